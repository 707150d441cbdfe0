/* What the engine does between goals when the store's one flag is raised. */
#ifndef ENGINE_ATTEND_H
#define ENGINE_ATTEND_H

#include "engine/stack.h"

/* Puts woken goals, and the goal of continue_with, in front of `next`. */
RARE Subgoals attend(Engine *engine, Subgoals next);

ALWAYS_INLINE Subgoals poll(Engine *engine, Subgoals next)
{
    return UNLIKELY(pending_reasons(&engine->store) & (PENDING_WOKEN | PENDING_GOAL | PENDING_TIDY))
               ? attend(engine, next)
               : next;
}

/* The same, and signals too. They are seen only where a goal starts or is re-executed, so that none comes
 * between the setup of setup_call_cleanup/3 and its cleanup. */
Subgoals attend_to_signals(Engine *engine, Subgoals next);

/* For a call that has been counted. */
void check_inference_limit(Engine *engine);

/* Whether attend_to_call() may have anything to do. The system's own calls are the same in every mode. */
ALWAYS_INLINE bool call_needs_attention(const Engine *engine)
{
    unsigned reasons = pending_reasons(&engine->store);
    return UNLIKELY(reasons) &&
           (reasons != PENDING_WATCH || engine->inference_limit || !engine->goal->module->system);
}

/* Before a lean call whose arguments are in `frame`. Returns the subgoals to run in its place, or a NULL
 * goal. */
Subgoals attend_to_call(Engine *engine, const Procedure *record, Frame *frame);

#endif
