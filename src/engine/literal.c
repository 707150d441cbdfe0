/* The execution model of 7.7 and 7.8, step by step, with one function for each subclause.
 *
 * A step looks at the top state of S, notes in its BI how it is to be re-executed, and pushes a copy with
 * other subgoals. No state is left out, so S is at every moment what the standard's tables show.
 *
 * As printed, a few of the steps do not work. Each repair is explained where it is made, under the number, D1
 * to D16, that it has in isopl-conformance(7). */
#include "engine/literal.h"
#include "engine/attend.h"
#include "engine/control.h"
#include "engine/handover.h"
#include "engine/if.h"
#include "engine/observer.h"
#include "term/require.h"

static Current current_of(Engine *engine)
{
    State *state = engine->top;
    engine->goal = state->subgoals.goal;
    engine->frame = state->subgoals.frame;
    return (Current){engine, state, state - 1, top_subgoal(state->subgoals), rest_of(state->subgoals.frame)};
}

/* Every binding is recorded from here on, so that each state has its whole substitution. */
void push_copy(Engine *engine, Subgoals subgoals)
{
    State *state = push_state(engine, STATE_NIL, subgoals);
    state->has_alternative = true;
    state->next_to_ask = state - 1;
    state->boundary = engine->store.boundary = INT64_MAX;
}

static void set_backtrack_information(const Current *current, StateKind kind, bool has_alternative)
{
    current->state->kind = kind;
    current->state->has_alternative = has_alternative;
}

static Subgoals push(const Current *current, Subgoal subgoal, Subgoals rest)
{
    return push_subgoal(current->engine, subgoal, rest);
}

static Subgoal constant_subgoal(const Current *current, Atom *activator)
{
    return with_activator(current->subgoal, atom_value(activator));
}

static Next go_on(const Current *current, Subgoals subgoals, StepKind step)
{
    push_copy(current->engine, subgoals);
    observe(current->engine, (Step){step});
    return AT_SELECTION;
}

static Next pop_and_backtrack(const Current *current, State *new_top, StepKind step)
{
    pop_to(current->engine, new_top);
    undo_to(&current->engine->store, new_top->substitution);
    observe(current->engine, (Step){step});
    return AT_BACKTRACKING;
}

/* 7.7.10 and 7.7.11. Step c tests the clause's own head, but it must be that of the renamed copy (D8). The
 * cutparent of the body is the state below the call's, or a cut would not remove the later clauses (D7). */
static Next execute_user_procedure(const Current *current)
{
    Engine *engine = current->engine;
    Store *store = &engine->store;
    State *state = current->state;
    Value goal = current->subgoal.activator;
    while (seek_key(&state->clauses, 0)) {
        Clause *clause = take_clause(&state->clauses);
        state->running = clause;
        Value meant = goal_with_modules(clause->procedure, goal, current->subgoal.module);
        state->has_alternative = may_match_later(engine, &state->clauses, meant);
        Renamed renamed = rename_to_run(store, clause);
        observe(engine, (Step){STEP_RENAMED, clause, renamed});
        if (unify_with_head(engine, meant, renamed.head)) {
            Subgoal body = body_subgoal(GOAL_LITERAL, clause, renamed.body, current->choicepoint);
            push_copy(engine, push(current, body, current->rest));
            observe(engine, (Step){STEP_CLAUSE, clause, renamed});
            return AT_SELECTION;
        }
        undo_to(store, state->substitution);
        state->running = NULL;
        observe(engine, (Step){STEP_HEAD_DIFFERS, clause, renamed});
    }
    return pop_and_backtrack(current, current->choicepoint, STEP_NO_MORE_CLAUSES);
}

/* 7.7.7 e */
static Next select_user_procedure(const Current *current, Procedure *procedure)
{
    Engine *engine = current->engine;
    Value meant = goal_with_modules(procedure, current->subgoal.activator, current->subgoal.module);
    engine->inferences++;
    check_inference_limit(engine);
    current->state->clauses = clauses_to_try(engine, procedure, meant);
    current->state->running = NULL;
    may_match_later(engine, &current->state->clauses, meant);
    set_backtrack_information(current, STATE_UP, false);
    observe(engine, (Step){STEP_PROCEDURE, .procedure = procedure});
    return execute_user_procedure(current);
}

/* 7.7.12. As printed, a built-in that fails is run again for ever, so its state is popped instead (D3). The
 * step also leaves open how far a re-executable one has got: it keeps that itself (D4). */
static Next execute_builtin(const Current *current, StepKind step)
{
    set_backtrack_information(current, STATE_BIP, false);
    observe(current->engine, (Step){step});
    return activate_builtin(current, push(current, constant_subgoal(current, atom_true), current->rest));
}

Next builtin_succeeds(Engine *engine, const State *state, Subgoals success)
{
    push_copy(engine, success);
    observe(engine, (Step){STEP_BUILTIN_SUCCEEDS, .state = state});
    return AT_SELECTION;
}

/* 7.8.1 */
static Next execute_true(const Current *current)
{
    pop_state(current->engine);
    return go_on(current, current->rest, STEP_TRUE);
}

/* 7.8.2 */
static Next execute_fail(const Current *current)
{
    return pop_and_backtrack(current, current->choicepoint, STEP_FAIL);
}

/* 7.8.3. The whole term is converted first, so call((write(a), 1)) is an error and writes nothing (D11). */
static Next execute_call(const Current *current)
{
    Store *store = &current->engine->store;
    Subgoal goal = with_cutparent(part_of_subgoal(current->subgoal, 0), current->choicepoint);
    Module *module = goal.module;
    Value term = strip_module(goal.activator, &module);
    require_instantiated(store, term);
    goal.activator = convert_to_body(store, term, module->strict);
    return go_on(current, push(current, in_module(goal, module), current->rest), STEP_CALL);
}

/* 7.8.4.1 a to e. The cut removes no state yet: backtracking will pass over them. */
static Next execute_cut(const Current *current)
{
    set_backtrack_information(current, STATE_CTRL_CUT, false);
    current->state->next_to_ask = current->subgoal.cutparent;
    go_on(current, push(current, constant_subgoal(current, atom_true), current->rest), STEP_CUT);
    return clean_up_after_cut(current);
}

/* 7.8.4.1 f to i. A cut in the query has the cutparent 0, which is the empty stack (D6). */
static Next re_execute_cut(const Current *current)
{
    return pop_and_backtrack(current, current->subgoal.cutparent, STEP_CUT_POPPED);
}

/* 7.8.5 */
static Next execute_conjunction(const Current *current)
{
    Subgoals second = push(current, part_of_subgoal(current->subgoal, 1), current->rest);
    return go_on(current, push(current, part_of_subgoal(current->subgoal, 0), second), STEP_CONJUNCTION);
}

/* 7.8.6 */
static Next execute_disjunction(const Current *current)
{
    push_copy(current->engine, push(current, part_of_subgoal(current->subgoal, 1), current->rest));
    return go_on(current, push(current, part_of_subgoal(current->subgoal, 0), current->rest),
                 STEP_DISJUNCTION);
}

/* (If, cutparent), (!, NN), (Then, CP). For (*->)/2 the cut is replaced by a mark that this state has no Else
 * left. */
static Subgoals conditional(const Current *current, Subgoal if_then, State *cutparent)
{
    Subgoals subgoals = push(current, part_of_subgoal(if_then, 1), current->rest);
    if (has_functor(if_then.activator, functor_if_then))
        subgoals = push(current, with_cutparent(constant_subgoal(current, atom_cut), current->choicepoint),
                        subgoals);
    else
        subgoals = (Subgoals){&soft_commit_node, push_frame(current->engine, subgoals, current->state)};
    return push(current, with_cutparent(part_of_subgoal(if_then, 0), cutparent), subgoals);
}

/* 7.8.7 */
static Next execute_if_then(const Current *current)
{
    return go_on(current, conditional(current, current->subgoal, current->choicepoint), STEP_IF_THEN);
}

/* 7.8.8.1 a to j */
static Next execute_if_then_else(const Current *current)
{
    set_backtrack_information(current, STATE_CTRL, true);
    Subgoal if_then = part_of_subgoal(current->subgoal, 0);
    return go_on(current, conditional(current, if_then, current->state), STEP_IF_THEN_ELSE);
}

/* 7.8.8.1 k to q. Step o uses NN, which only the first execution defines: it is the choicepoint again (D9).
 */
static Next re_execute_if_then_else(const Current *current)
{
    set_backtrack_information(current, STATE_CTRL, false);
    Subgoals otherwise = push(current, part_of_subgoal(current->subgoal, 1), current->rest);
    Subgoal cut = with_cutparent(constant_subgoal(current, atom_cut), current->choicepoint);
    return go_on(current, push(current, cut, otherwise), STEP_ELSE);
}

/* 7.8.9. The goal runs through call/1, so this very catch may take the errors of 7.8.9.3 (D13). A marker
 * follows the goal: throw.c tells by it whether the goal has exited. */
static Next execute_catch(const Current *current)
{
    Value goal = current->subgoal.activator;
    Frame *marker = push_frame(current->engine, current->rest, current->state);
    for (size_t slot = CATCH_GOAL; slot <= CATCH_RECOVERY; slot++)
        marker->slots[slot] = argument(goal, slot);
    marker->slots[CATCH_MODULE] = opaque_value(current->subgoal.module);
    current->state->marker = marker;
    current->state->frames_end = (char *)&marker->slots[CATCH_SLOTS];
    set_backtrack_information(current, STATE_CTRL_CATCH, false);
    Subgoal call = with_activator(current->subgoal, make_term(functor_call, &marker->slots[CATCH_GOAL]));
    return go_on(current, push(current, call, (Subgoals){&end_of_catch_node, marker}), STEP_CATCH);
}

/* 7.8.10. No step checks for an unbound ball, though 7.8.10.3 makes that an error (D14). */
static Next execute_throw(const Current *current)
{
    Value ball = argument(current->subgoal.activator, 0);
    require_instantiated(&current->engine->store, ball);
    observe(current->engine, (Step){STEP_THROW, .ball = ball});
    return hand_over_ball(current->engine, ball);
}

/* Not the standard's: see if.h. */
static Next execute_if(const Current *current)
{
    return go_on(current, push(current, construct_for_if(current->engine, current->subgoal), current->rest),
                 STEP_IF);
}

typedef Next Construct(const Current *current);

/* Table 9. A disjunction is an if-then-else if its left side *is* an if-then, not if it only unifies with one
 * (D10). */
static Construct *control_construct(Store *store, Subgoal subgoal)
{
    Value goal = subgoal.activator;
    if (is_atom(goal)) {
        if (goal.atom == atom_true)
            return execute_true;
        if (goal.atom == atom_fail)
            return execute_fail;
        return goal.atom == atom_cut ? execute_cut : NULL;
    }
    const Functor *functor = functor_of(goal);
    if (functor == functor_comma)
        return execute_conjunction;
    if (functor == functor_semicolon)
        return is_conditional(argument(goal, 0), subgoal.module->strict) ? execute_if_then_else
                                                                         : execute_disjunction;
    if (is_conditional(goal, subgoal.module->strict))
        return execute_if_then;
    if (functor == functor_call)
        return execute_call;
    if (functor == functor_catch)
        return execute_catch;
    if (functor == functor_throw)
        return execute_throw;
    if (is_soft_if(store, goal, subgoal.module))
        return execute_if;
    return functor == functor_colon && !subgoal.module->strict ? execute_qualified : NULL;
}

/* 7.7.7 */
static Next select_activator(const Current *current)
{
    Engine *engine = current->engine;
    observe(engine, (Step){STEP_SELECT});
    Construct *construct = control_construct(&engine->store, current->subgoal);
    if (construct) {
        set_backtrack_information(current, STATE_CTRL, false);
        return construct(current);
    }
    Procedure *procedure = visible_procedure(&engine->store, current->subgoal.module,
                                             principal_functor(current->subgoal.activator));
    if (has_visible_clauses(procedure) &&
        !must_wait(procedure, current->subgoal.activator, current->subgoal.module))
        return select_user_procedure(current, procedure);
    return execute_builtin(current, procedure ? STEP_BUILTIN : STEP_UNKNOWN);
}

/* 7.7.8 */
static Next backtrack(const Current *current)
{
    observe(current->engine, (Step){STEP_BACKTRACK});
    switch (current->state->kind) {
    case STATE_UP:
        return execute_user_procedure(current);
    case STATE_NIL:
        return AT_SELECTION;
    case STATE_CTRL_CUT:
        return re_execute_cut(current);
    default:
        if (current->state->has_alternative)
            return re_execute_if_then_else(current);
        return pop_and_backtrack(current, current->choicepoint, STEP_POPPED);
    }
}

Next take_step(Engine *engine, Next next)
{
    Current current = current_of(engine);
    return next == AT_SELECTION ? select_activator(&current) : backtrack(&current);
}
