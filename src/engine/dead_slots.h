/* Clearing what the frames hold but no goal will ever need. In
 *
 *     main :- new_stream(List), consume(List), write(done).
 *
 * the frame of main/0 waits for consume/1, and still has List. The collector cannot know that write/1 does
 * not use it, and would keep the whole list however little of it consume/1 needs. */
#ifndef ENGINE_DEAD_SLOTS_H
#define ENGINE_DEAD_SLOTS_H

#include "engine/engine.h"

/* From now on the engine is asked to tidy each time that a megabyte or more has been allocated. */
void watch_for_dead_slots(Engine *engine);

bool is_clearing_due(const Engine *engine);

/* Between two goals, before `next`. With a `callee`, the frame of `next` holds the arguments of a call to
 * that. The frames that are in use reach up to `end`, and the engine's own must be one of them. */
void clear_dead_slots(Engine *engine, Subgoals next, const Procedure *callee, const void *end);

#endif
