/* Executing a user-defined procedure (7.7.10) in the lean mode. */
#ifndef ENGINE_CLAUSES_H
#define ENGINE_CLAUSES_H

#include "engine/attend.h"
#include "engine/plan/match.h"
#include "engine/plan/selection.h"

ALWAYS_INLINE bool match_patterns(Store *store, const Plan *plan, Frame *frame)
{
    for (const Pattern *pattern = plan->head; pattern->place; pattern++)
        if (UNLIKELY(!match(store, frame, pattern, get(slot_at(frame, pattern->place)))))
            return false;
    return true;
}

/* Tries the clauses of the snapshot that waits in the state just above the top of S. Its first must be alive.
 */
Subgoals try_clauses(Engine *engine, Frame *frame);

/* For a call that no selection narrows down. */
Subgoals search_clauses(Engine *engine, Procedure *procedure, Frame *frame);

/* The argument is left resolved. */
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
        return match_patterns(&engine->store, plan, frame) ? poll(engine, (Subgoals){plan->body, frame})
                                                           : failure(engine);
    if (found->first == found->end)
        return found->first ? failure(engine) : search_clauses(engine, procedure, frame);
    engine->top[1].clauses = (Snapshot){found->first, found->end, procedure->generation, NULL};
    return try_clauses(engine, frame);
}

#endif
