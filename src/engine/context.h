/* The second argument of error/2, which 7.12.1 leaves to us: the first again, with the goal and the number of
 * the argument at fault, as in 4.15.4 of the SICStus manual. For see(nofile) that is
 *
 *     existence_error(see(nofile), 1, source_sink, nofile, 0)
 *
 * The goal is the one that the program called, even if the error was found deep inside a library. */
#ifndef ENGINE_CONTEXT_H
#define ENGINE_CONTEXT_H

#include "engine/engine.h"

/* The long form of `formal`, or NO_VALUE if it has none. The goal may be 0, for "unknown". `reason` is for
 * the last argument of an existence error or a permission error, and may be 0 too. */
Value long_form(Store *store, Value formal, Value goal, Value reason);

/* The ball, with what it leaves open filled in from the goal being executed. Its second argument is unbound,
 * or because(Reason), or that of a syntax error without its goal. Any other ball stays as it is. */
Value with_context(Engine *engine, Value ball);

#endif
