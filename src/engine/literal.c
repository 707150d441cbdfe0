/* The execution model of 7.7 and 7.8, step by step. D1 to D16 are the repairs that isopl-conformance(7)
 * lists.
 */
#include "engine/literal.h"
#include "engine/attend.h"
#include "engine/backtrace.h"
#include "engine/builtin.h"
#include "engine/control.h"
#include "engine/step.h"

/* Where execution continues. */
typedef enum {
    AT_SELECTION,   /* 7.7.7 */
    AT_BACKTRACKING /* 7.7.8 */
} Next;

/* currstate, taken apart. */
typedef struct {
    Engine *engine;
    State *state;
    State *choicepoint;
    Subgoal subgoal; /* currdecsgl */
    Subgoals rest;   /* the decorated subgoals below it */
} Current;

static Current current_of(Engine *engine)
{
    State *state = engine->top;
    engine->goal = state->subgoals.goal;
    engine->frame = state->subgoals.frame;
    return (Current){engine, state, state - 1, top_subgoal(state->subgoals), rest_of(state->subgoals.frame)};
}

/* Pushes CCS with BI nil. Every binding is recorded from here on, so that the substitution of each state can
 * be shown. */
static void push_copy(Engine *engine, Subgoals subgoals)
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

/* Subgoals that the lean loop has to look at first. They pass through a state that no observer sees. */
static Next go_on_unseen(Engine *engine, Subgoals subgoals)
{
    push_copy(engine, subgoals);
    return AT_SELECTION;
}

/* The look-ahead that both modes share. An observer is shown every clause, so for it the snapshot stays
 * whole. */
static bool may_match_later(const Engine *engine, State *state, const Value *arguments)
{
    Snapshot copy = state->clauses;
    return seek_match(engine->observer ? &copy : &state->clauses, arguments);
}

/* D8 makes a chain of the variables that a recursion passes down, which is only worth its cost to an
 * observer. */
static bool unify_with_head(Engine *engine, Value goal, Value head)
{
    return (engine->observer ? unify_toward_renamed : unify)(&engine->store, goal, head);
}

/* 7.7.10 and 7.7.11, with D7 and D8. */
static Next execute_user_procedure(const Current *current)
{
    Engine *engine = current->engine;
    Store *store = &engine->store;
    State *state = current->state;
    Value goal = current->subgoal.activator;
    while (seek_key(&state->clauses, 0)) {
        const Clause *clause = state->running = take_clause(&state->clauses);
        Value meant = goal_with_modules(clause->procedure, goal, current->subgoal.module);
        state->has_alternative = may_match_later(engine, state, arguments_of(meant));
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
    current->state->clauses = snapshot_for(procedure, engine->observer ? NULL : arguments_of(meant));
    current->state->running = NULL;
    may_match_later(engine, current->state, arguments_of(meant));
    set_backtrack_information(current, STATE_UP, false);
    observe(engine, (Step){STEP_PROCEDURE, .procedure = procedure});
    return execute_user_procedure(current);
}

/* 7.7.12, with D3, D4 and D15. The built-in runs lean, and keeps its progress in lean states above this one.
 * The copy whose activator is `true` is pushed each time that it succeeds. */
static Next execute_builtin(const Current *current, StepKind step)
{
    Engine *engine = current->engine;
    set_backtrack_information(current, STATE_BIP, false);
    current->state->boundary = engine->store.boundary = engine->store.births;
    observe(engine, (Step){step});
    Subgoal activation = current->subgoal;
    activation.kind = GOAL_DIRECT;
    Subgoals success = push(current, constant_subgoal(current, atom_true), current->rest);
    Subgoals marked = {&end_of_builtin_node, push_frame(engine, success, current->state)};
    return go_on_unseen(engine, push(current, activation, marked));
}

static Subgoals take_steps(Engine *engine, Next next);

/* 7.7.12 e */
static Subgoals end_builtin(Engine *engine, Frame *marker)
{
    const State *state = marker->cutparent;
    push_copy(engine, rest_of(marker));
    observe(engine, (Step){STEP_BUILTIN_SUCCEEDS, .state = state});
    return take_steps(engine, AT_SELECTION);
}

const Goal end_of_builtin_node = RESUME_NODE(end_builtin, 0);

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

/* 7.8.3, with D11. */
static Next execute_call(const Current *current)
{
    Store *store = &current->engine->store;
    Subgoal goal = with_cutparent(part_of_subgoal(current->subgoal, 0), current->choicepoint);
    Module *module = goal.module;
    Value term = strip_module(goal.activator, &module);
    require_instantiated(store, term);
    goal.activator = convert_to_body(store, term, module->strict);
    goal.module = module;
    goal.kind = module->system ? GOAL_TERM : GOAL_LITERAL;
    return go_on(current, push(current, goal, current->rest), STEP_CALL);
}

/* 7.8.4.1 a to e, with D16: the dead states stay, but their cleanup goals run now. */
static Next execute_cut(const Current *current)
{
    set_backtrack_information(current, STATE_CTRL_CUT, false);
    current->state->next_to_ask = current->subgoal.cutparent;
    Subgoals truth = push(current, constant_subgoal(current, atom_true), current->rest);
    Next next = go_on(current, truth, STEP_CUT);
    if (current->engine->cleanup <= current->subgoal.cutparent)
        return next;
    pop_state(current->engine);
    return go_on_unseen(current->engine, clean_up_above(current->engine, current->subgoal.cutparent, truth));
}

/* 7.8.4.1 f to i, with D6. */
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

/* 7.8.8.1 k to q, with D9. */
static Next re_execute_if_then_else(const Current *current)
{
    set_backtrack_information(current, STATE_CTRL, false);
    Subgoals otherwise = push(current, part_of_subgoal(current->subgoal, 1), current->rest);
    Subgoal cut = with_cutparent(constant_subgoal(current, atom_cut), current->choicepoint);
    return go_on(current, push(current, cut, otherwise), STEP_ELSE);
}

/* 7.8.9, with D13, and the end marker of D16. */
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

/* 7.8.10, with D14. The search for the catch is that of the lean mode, in throw.c. */
static Next execute_throw(const Current *current)
{
    Engine *engine = current->engine;
    Value ball = argument(current->subgoal.activator, 0);
    require_instantiated(&engine->store, ball);
    record_backtrace(engine, ball);
    observe(engine, (Step){STEP_THROW, .ball = ball});
    Subgoals next = throw_copy(engine, ball);
    return next.goal->kind == GOAL_LITERAL ? go_on(current, next, STEP_RESUME) : go_on_unseen(engine, next);
}

static Next execute_qualified(const Current *current)
{
    return go_on(current, push(current, enter_module(current->engine, current->subgoal), current->rest),
                 STEP_MODULE);
}

typedef Next Construct(const Current *current);

/* Table 9, with D10. */
static Construct *control_construct(Subgoal subgoal)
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
    return functor == functor_colon && !subgoal.module->strict ? execute_qualified : NULL;
}

/* 7.7.7 */
static Next select_activator(const Current *current)
{
    Engine *engine = current->engine;
    observe(engine, (Step){STEP_SELECT});
    Construct *construct = control_construct(current->subgoal);
    if (construct) {
        set_backtrack_information(current, STATE_CTRL, false);
        return construct(current);
    }
    Procedure *procedure = visible_procedure(&engine->store, current->subgoal.module,
                                             principal_functor(current->subgoal.activator));
    if (procedure && has_clauses(procedure) && !procedure->module->system)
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

/* D5: success and failure are those of whatever lies below the literal subgoals and states. */
static Subgoals take_steps(Engine *engine, Next next)
{
    for (;;) {
        State *state = engine->top;
        if (next == AT_BACKTRACKING && !is_literal_state(state))
            return failure(engine);
        bool must_attend = pending_reasons(&engine->store) & ~(unsigned)PENDING_WATCH;
        if (next == AT_SELECTION &&
            (state->subgoals.goal->kind != GOAL_LITERAL || must_attend || engine->mode != MODE_LITERAL)) {
            Subgoals subgoals = state->subgoals;
            engine->frame = subgoals.frame;
            pop_state(engine);
            return subgoals.goal->kind == GOAL_LITERAL ? attend_to_signals(engine, subgoals)
                                                       : poll(engine, subgoals);
        }
        Current current = current_of(engine);
        next = next == AT_SELECTION ? select_activator(&current) : backtrack(&current);
    }
}

Subgoals run_literally(Engine *engine, Subgoals subgoals)
{
    if (engine->mode != MODE_LITERAL)
        return run_subgoal(engine, subgoals);
    /* An observer can then tell the cutparent of a built-in's goal (D15) from the choicepoint of its state.
     */
    if (engine->observer && subgoals.frame->cutparent == engine->top)
        push_state(engine, STATE_SPENT, subgoals);
    push_copy(engine, subgoals);
    observe(engine, (Step){STEP_RESUME});
    return take_steps(engine, AT_SELECTION);
}

Subgoals backtrack_literally(Engine *engine)
{
    return take_steps(engine, AT_BACKTRACKING);
}
