/* The second argument of error/2 as SWI-Prolog has it, which names only the predicate at fault:
 *
 *     context(system:see/1, 'No such file or directory')
 *
 * An error is always raised with the long form of context.h, which the loader and the messages need. While
 * the flag error_context is `predicate`, it is shortened as a catch of the program receives it. */
#ifndef ENGINE_SHORT_CONTEXT_H
#define ENGINE_SHORT_CONTEXT_H

#include "engine/engine.h"

/* The ball that was thrown last, as the program is to see it. */
Value ball_for_program(Engine *engine, Value ball);

/* The reverse, for the last ball that was shortened, so that it gets the same message if the program prints
 * it or throws it again. Any other ball stays as it is. */
Value ball_for_message(Engine *engine, Value ball);

#endif
