/* Executing a user-defined procedure (7.7.10) whose clauses may have plans. */
#ifndef ENGINE_PLAN_CLAUSES_H
#define ENGINE_PLAN_CLAUSES_H

#include "engine/call.h"
#include "engine/plan/match.h"
#include "engine/plan/selection.h"

ALWAYS_INLINE bool match_patterns(Store *store, const Plan *plan, Frame *frame)
{
    int64_t births = store->births;
    for (const Pattern *pattern = plan->head; pattern->place; pattern++) {
        if (UNLIKELY(!match(store, frame, pattern, get(slot_at(frame, pattern->place))))) {
            store->births = births; /* as in try_clause() */
            return false;
        }
    }
    return true;
}

/* For a call that no selection narrows down. */
Subgoals search_clauses(Engine *engine, Procedure *procedure, Frame *frame);

/* The argument is left resolved, as by find_clauses(). */
ALWAYS_INLINE const Case *case_of_call(const Selection *selection, Frame *frame)
{
    if (!selection->slot)
        return &selection->unbound;
    Value *slot = slot_at(frame, selection->slot);
    Value term = get(slot);
    if (is_variable(term)) {
        term = resolve(term);
        if (is_variable(term))
            return &selection->unbound;
        put(slot, term);
    }
    Key key = key_of(term);
    return LIKELY(key == selection->likely.key) ? &selection->likely : case_of_key(selection, key);
}

ALWAYS_INLINE Subgoals execute_selection(Engine *engine, Procedure *procedure, Frame *frame)
{
    const Case *found = case_of_call(procedure->selection, frame);
    const Plan *plan = found->only;
    if (LIKELY(plan))
        return match_patterns(&engine->store, plan, frame) ? poll(engine, at_node(plan->body, frame))
                                                           : failure(engine);
    if (found->first == found->end)
        return found->first ? failure(engine) : search_clauses(engine, procedure, frame);
    engine->top[1].clauses = (Snapshot){found->first, found->end, procedure->generation, NULL};
    return try_with_plans(engine, frame);
}

#endif
