/* Trying the clauses of a call in turn, without pushing a choice that a cut would remove at once.
 *
 * In max(X, Y, X) :- X >= Y, !. the direct way pushes a state for the next clause, and the cut pops it again.
 * Here the head and the guard run first, as a trial in which every binding is recorded. If they fail the
 * bindings are undone and the next clause is tried. A state is pushed only if they succeed and no cut
 * follows. */
#include "engine/plan/clauses.h"
#include "engine/plan/frameless.h"
#include "engine/plan/known.h"

ALWAYS_INLINE bool has_woken(const Engine *engine)
{
    return UNLIKELY(pending_reasons(&engine->store) & PENDING_WOKEN);
}

/* Constraints on known operands can prolong a guard. */
static NEVER_INLINE const Node *run_known_guard(Engine *engine, const Node *node, Frame *frame)
{
    while (node && node->goal.kind == NODE_KNOWN)
        node = run_known(engine, node, frame);
    return node;
}

/* Returns the first node that it has not run, or NULL if the guard fails. It stops early for a woken goal,
 * and does not start if arithmetic may be a call. */
ALWAYS_INLINE const Node *run_guard(Engine *engine, const Plan *plan, Frame *frame)
{
    const Node *node = plan->body;
    for (; node != plan->after_guard && !has_woken(engine) && LIKELY(!has_arithmetic_functions);
         node = node->next) {
        engine->goal = &node->goal;
        if (!run_frameless(engine, node, frame))
            return NULL;
    }
    return UNLIKELY(node->goal.kind == NODE_KNOWN) ? run_known_guard(engine, node, frame) : node;
}

/* Whether a clause after the one taken may match. If that one commits, a rough answer is enough: it is never
 * observed. */
ALWAYS_INLINE bool has_later_clause(Snapshot *snapshot, bool commits, const Frame *frame)
{
    for (const Entry *next = snapshot->next; next != snapshot->end; next = ++snapshot->next) {
        if (UNLIKELY(next->clause->died != ALIVE))
            return seek_match(snapshot, frame->slots);
        if (commits || may_match(next, frame->slots))
            return true;
    }
    return UNLIKELY(snapshot->merge) && seek_match(snapshot, frame->slots);
}

/* Pushes the state as it would have been before the head was unified. */
ALWAYS_INLINE void leave_choice(Engine *engine, uint32_t frame_size, Frame *frame)
{
    State *state = raise_top(engine);
    state->kind = STATE_CLAUSES;
    state->subgoals.frame = frame;
    state->boundary = engine->store.boundary;
    state->frames_end = (char *)frame + frame_size;
}

ALWAYS_INLINE void commit(Engine *engine, TrailEntry *mark)
{
    Store *store = &engine->store;
    store->boundary = engine->top->boundary;
    if (store->trail_top != mark)
        store->trail_top = keep_needed_entries(mark, mark, store->trail_top, store->boundary);
}

/* try_clause(), for a fact that has no variables. */
ALWAYS_INLINE Subgoals try_table_entry(Engine *engine, Frame *call)
{
    State *state = engine->top + 1;
    const Clause *clause = take_clause(&state->clauses);
    size_t arity = clause->procedure->functor->arity;
    bool has_choice = has_later_clause(&state->clauses, false, call);
    engine->store.boundary = has_choice ? engine->store.births : engine->top->boundary;
    if (has_choice)
        leave_choice(engine, SLOT_OFFSET(arity), call);
    for (size_t index = 0; index < arity; index++)
        if (!match_ground(&engine->store, get(&clause->head->nodes[index]),
                          resolve(get(&call->slots[index]))))
            return failure(engine);
    return end_fact(engine, &(Use){call, clause, &call->slots[arity]});
}

/* NULL until the clause's plan is due. From then on its frames are smaller, and will not overwrite all that
 * the direct way has left there. */
static const Plan *count_clause(Engine *engine, Clause *clause, Frame *call)
{
    if (clause->is_unplannable || ++clause->calls < engine->plan_at)
        return NULL;
    wipe_margin(engine, &call->slots[clause->procedure->functor->arity]);
    return make_plan(engine, clause);
}

Subgoals try_with_plans(Engine *engine, Frame *call)
{
    Store *store = &engine->store;
    State *state = engine->top + 1;
    state->substitution = store->trail_top;
    for (;;) {
        Clause *clause = state->clauses.next->clause;
        if (!clause->plan && is_table_entry(clause))
            return UNLIKELY(all_terms_are_flat) ? try_clause(engine, call) : try_table_entry(engine, call);
        const Plan *plan = LIKELY(clause->plan) ? clause->plan : count_clause(engine, clause, call);
        if (!plan)
            return try_clause(engine, call);
        take_clause(&state->clauses);
        bool is_trial = has_later_clause(&state->clauses, plan->commits && may_try_in_vain(store), call);
        store->boundary = is_trial ? store->births : state[-1].boundary;
        bool matches = match_patterns(store, plan, call);
        if (!is_trial)
            return matches ? poll(engine, at_node(plan->body, call)) : failure(engine);
        const Node *node = matches ? run_guard(engine, plan, call) : NULL;
        if (!node) {
            undo_to(store, state->substitution);
            if (!may_try_in_vain(store)) /* an error in the next head is not the guard's */
                engine->goal = &failure_node;
        } else if (node->goal.kind == NODE_CUT && !has_woken(engine)) {
            commit(engine, state->substitution);
            return at_node(node->next, call);
        } else {
            leave_choice(engine, plan->frame_size, call);
            return poll(engine, at_node(node, call));
        }
    }
}

Subgoals search_clauses(Engine *engine, Procedure *procedure, Frame *frame)
{
    if (!procedure->selection)
        consider_selection(engine, procedure);
    return find_clauses(engine, procedure, frame) ? try_with_plans(engine, frame) : failure(engine);
}

Subgoals call_with_plans(Engine *engine, Procedure *procedure, Frame *call)
{
    return procedure->selection ? execute_selection(engine, procedure, call)
                                : search_clauses(engine, procedure, call);
}
