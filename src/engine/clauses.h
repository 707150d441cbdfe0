/* Executing a user-defined procedure (7.7.10) in the lean mode. Only lean.c includes this. */
#ifndef ENGINE_CLAUSES_H
#define ENGINE_CLAUSES_H

#include "engine/attend.h"
#include "engine/frameless.h"

ALWAYS_INLINE bool match_head(Store *store, const Clause *clause, const Plan *plan, Frame *frame)
{
    if (UNLIKELY(plan->is_ground_fact))
        return match_ground_head(store, clause->head, frame->slots);
    for (const Pattern *pattern = plan->head; pattern != plan->head_end; pattern++)
        if (!match(store, frame, pattern, get(slot_at(frame, pattern->place))))
            return false;
    return true;
}

/* Returns the first goal that it has not run, or NULL if the guard fails. It stops early for a woken goal. */
ALWAYS_INLINE const Goal *run_guard(Engine *engine, const Plan *plan, Frame *frame)
{
    const Goal *goal = plan->body;
    for (; goal != plan->after_guard && LIKELY(!(pending_reasons(&engine->store) & PENDING_WOKEN));
         goal = goal->next) {
        engine->goal = goal;
        if (!run_frameless(engine, goal, frame))
            return NULL;
    }
    return goal;
}

/* The state that could have been pushed before the head was unified. */
ALWAYS_INLINE void leave_choice(Engine *engine, const Snapshot *snapshot, const Plan *plan, Frame *frame,
                                TrailEntry *mark)
{
    State *state = raise_top(engine);
    state->kind = STATE_CLAUSES;
    state->subgoals.frame = frame;
    state->substitution = mark;
    state->boundary = engine->store.boundary;
    state->frames_end = (char *)frame + plan->frame_size;
    state->clauses = *snapshot;
}

/* Whether a clause after the one taken may match. If that one commits, a rough answer is enough: it is never
 * observed. */
ALWAYS_INLINE bool has_later_clause(Snapshot *snapshot, Key key, const Plan *plan, const Frame *frame)
{
    for (; seek_key(snapshot, key); snapshot->next++)
        if (plan->commits || may_match(snapshot->next->clause, frame->slots))
            return true;
    return false;
}

/* Tries the clauses of a snapshot whose first is alive and agrees with `key`. While a later clause may match,
 * the head and the guard run as a trial, and a state is pushed only if they succeed and no cut follows. */
ALWAYS_INLINE Subgoals try_clauses(Engine *engine, Snapshot snapshot, Key key, Frame *frame)
{
    Store *store = &engine->store;
    for (;;) {
        Clause *clause = take_clause(&snapshot);
        const Plan *plan = LIKELY(clause->plan) ? clause->plan : make_plan(engine, clause);
        if (!has_later_clause(&snapshot, key, plan, frame))
            return match_head(store, clause, plan, frame) ? poll(engine, (Subgoals){plan->body, frame})
                                                          : failure(engine);

        TrailEntry *mark = store->trail_top;
        store->boundary = store->births;
        const Goal *goal = match_head(store, clause, plan, frame) ? run_guard(engine, plan, frame) : NULL;
        if (!goal) {
            undo_to(store, mark);
            store->boundary = engine->top->boundary;
        } else if (plan->commits && LIKELY(!(pending_reasons(store) & PENDING_WOKEN))) {
            store->boundary = engine->top->boundary;
            if (store->trail_top != mark)
                store->trail_top = keep_needed_entries(mark, mark, store->trail_top, store->boundary);
            return (Subgoals){goal->next, frame};
        } else {
            leave_choice(engine, &snapshot, plan, frame, mark);
            return poll(engine, (Subgoals){goal, frame});
        }
    }
}

/* The key of the first argument, which is left resolved. */
ALWAYS_INLINE Key first_key(const Procedure *procedure, Frame *frame)
{
    if (!(procedure->keyed_arguments & 1))
        return 0;
    Value first = get(&frame->slots[0]);
    if (is_variable(first)) {
        first = resolve(first);
        put(&frame->slots[0], first);
    }
    return key_of(first);
}

#endif
