/* Trying the clauses of a call in turn. While a later clause may match, the head and the guard run as a
 * trial, and a state is pushed only if they succeed and no cut follows. */
#include "engine/plan/clauses.h"
#include "engine/plan/frameless.h"

ALWAYS_INLINE bool has_woken(const Engine *engine)
{
    return UNLIKELY(pending_reasons(&engine->store) & PENDING_WOKEN);
}

/* Returns the first goal that it has not run, or NULL if the guard fails. It stops early for a woken goal. */
ALWAYS_INLINE const Goal *run_guard(Engine *engine, const Plan *plan, Frame *frame)
{
    const Goal *goal = plan->body;
    for (; goal != plan->after_guard && !has_woken(engine); goal = goal->next) {
        engine->goal = goal;
        if (!run_frameless(engine, goal, frame))
            return NULL;
    }
    return goal;
}

/* Whether a clause after the one taken may match. If that one commits, a rough answer is enough: it is never
 * observed. */
ALWAYS_INLINE bool has_later_clause(Snapshot *snapshot, const Plan *plan, const Frame *frame)
{
    for (const Entry *next = snapshot->next; next != snapshot->end; next = ++snapshot->next) {
        if (UNLIKELY(next->clause->died != ALIVE))
            return seek_match(snapshot, frame->slots);
        if (plan->commits || may_match(next, frame->slots))
            return true;
    }
    return UNLIKELY(snapshot->merge) && seek_match(snapshot, frame->slots);
}

/* Pushes the state as it would have been before the head was unified. */
ALWAYS_INLINE void leave_choice(Engine *engine, const Plan *plan, Frame *frame)
{
    State *state = raise_top(engine);
    state->kind = STATE_CLAUSES;
    state->subgoals.frame = frame;
    state->boundary = engine->store.boundary;
    state->frames_end = (char *)frame + plan->frame_size;
}

ALWAYS_INLINE void commit(Engine *engine, TrailEntry *mark)
{
    Store *store = &engine->store;
    store->boundary = engine->top->boundary;
    if (store->trail_top != mark)
        store->trail_top = keep_needed_entries(mark, mark, store->trail_top, store->boundary);
}

Subgoals try_clauses(Engine *engine, Frame *frame)
{
    Store *store = &engine->store;
    State *state = engine->top + 1;
    state->substitution = store->trail_top;
    for (;;) {
        Clause *clause = take_clause(&state->clauses);
        const Plan *plan = plan_of(engine, clause);
        bool is_trial = has_later_clause(&state->clauses, plan, frame);
        store->boundary = is_trial ? store->births : state[-1].boundary;
        bool matches = UNLIKELY(plan->is_ground_fact) ? match_ground_head(store, clause->head, frame->slots)
                                                      : match_patterns(store, plan, frame);
        if (!is_trial)
            return matches ? poll(engine, (Subgoals){plan->body, frame}) : failure(engine);
        const Goal *goal = matches ? run_guard(engine, plan, frame) : NULL;
        if (!goal) {
            undo_to(store, state->substitution);
        } else if (plan->commits && !has_woken(engine)) {
            commit(engine, state->substitution);
            return (Subgoals){goal->next, frame};
        } else {
            leave_choice(engine, plan, frame);
            return poll(engine, (Subgoals){goal, frame});
        }
    }
}

Subgoals search_clauses(Engine *engine, Procedure *procedure, Frame *frame)
{
    if (!procedure->selection)
        consider_selection(engine, procedure);
    Snapshot *snapshot = &engine->top[1].clauses;
    *snapshot = snapshot_for(procedure, frame->slots);
    return seek_match(snapshot, frame->slots) ? try_clauses(engine, frame) : failure(engine);
}
