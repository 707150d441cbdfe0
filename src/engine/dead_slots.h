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

/* Clears them if that is due, and tells whether it was. Call it between two goals: before `next`, which is
 * neither a GOAL_ENTER nor a failure; */
bool clear_dead_slots(Engine *engine, Subgoals next);

/* or before a call, whose frame has its arguments. */
bool clear_dead_slots_at_call(Engine *engine, Frame *call, size_t arity);

#endif
