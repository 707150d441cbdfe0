/* The second argument of error/2, which 7.12.1 leaves to us: the first again, with the goal and the number of
 * the argument at fault, as in the SICStus manual. */
#ifndef ENGINE_CONTEXT_H
#define ENGINE_CONTEXT_H

#include "engine/engine.h"

/* The ball, with what it leaves open filled in from the goal being executed. */
Value with_context(Engine *engine, Value ball);

#endif
