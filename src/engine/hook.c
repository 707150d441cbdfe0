/* Passing goals to the hook, and running them when it asks. */
#include "engine/hook.h"
#include "engine/boot_calls.h"
#include "engine/call.h"
#include "engine/control.h"
#include "engine/profile.h"
#include "term/list.h"
#include "term/require.h"
#include "term/unify.h"

/* A clause as the debugger has renamed it. Its subgoals point to the copy, and so lead to their variables. */
typedef struct {
    Clause copy; /* its `reference` is IN_USE */
    const Clause *original;
    Renamed renamed;
} ClauseInUse;

enum {
    IN_USE = -1
};

static const Clause *in_use(const Clause *clause, Renamed renamed)
{
    ClauseInUse *use = allocate(sizeof(ClauseInUse));
    *use = (ClauseInUse){*clause, clause, renamed};
    use->copy.reference = IN_USE;
    return &use->copy;
}

bool is_debugging(const Engine *engine)
{
    static Functor *debugger;
    if (!debugger)
        debugger = functor_named(atom_named("debugger"), 2);
    return engine->mode == MODE_TRACED && has_functor(engine->trace_hook, debugger);
}

Subgoals after_further_solution(Engine *engine, Frame *call)
{
    const State *state = engine->top;
    Module *module = engine->goal->module;
    if (!is_debugging(engine) || module->system || state->kind != STATE_PROGRESS ||
        state->subgoals.frame != call)
        return rest_of(call);
    Value goal = qualify(module, make_term(state->builtin->functor, call->slots));
    return push_goal(engine, BOOT_GOAL(BOOT_FURTHER_SOLUTION, goal), system_module, rest_of(call));
}

static Value site_of(const Engine *engine, Subgoal subgoal)
{
    if (!subgoal.clause)
        return named("none");
    const ClauseInUse *use = subgoal.clause->reference == IN_USE ? (const ClauseInUse *)subgoal.clause : NULL;
    const Clause *clause = use ? use->original : subgoal.clause;
    const Source *source = clause->source;
    Value parent = qualify(clause->procedure->module, indicator_of(clause->procedure->functor));
    Value file = source && source->file ? atom_value(source->file) : empty_list();
    Value line = integer_value(source ? source->line : 0);
    Value number = integer_value((int64_t)clause_number(clause));
    if (!is_debugging(engine))
        return MAKE("site", parent, file, line, subgoal.layout, number);
    Value renamed = use ? MAKE("renamed", make_binary(functor_neck, use->renamed.head, use->renamed.body),
                               source ? source->body_layout : empty_list())
                        : named("none");
    return MAKE("site", parent, file, line, subgoal.layout, number, renamed);
}

/* It never runs, since the body of the clause goes on with what follows it. */
const Goal hooked_call_node = {GOAL_STOP, SLOT_OFFSET(SLOTS_FOR(HookedCall))};

Subgoals enter_hooked_clause(Engine *engine, Clause *clause, Frame *call)
{
    HookedCall hooked = *(HookedCall *)call->parent->slots;
    Subgoals next = rest_of(call->parent);
    Renamed renamed = rename_to_run(&engine->store, clause);
    if (is_none(hooked.before_head) && !unify(&engine->store, hooked.goal, renamed.head))
        return failure(engine);
    if (!is_fact(clause)) {
        const Clause *used = is_debugging(engine) ? in_use(clause, renamed) : clause;
        next = push_subgoal(engine, body_subgoal(GOAL_TRACED, used, renamed.body, call->cutparent), next);
    }
    if (!is_none(hooked.after_head))
        next = push_goal(engine, hooked.after_head, system_module, next);
    if (!is_none(hooked.before_head)) {
        Value look = MAKE("call", hooked.before_head, renamed.head, origin_of_clause(clause, &renamed));
        next = push_goal(engine, make_binary(functor_equal, hooked.goal, renamed.head), system_module, next);
        next = push_goal(engine, look, system_module, next);
    }
    return poll(engine, next);
}

static Subgoals run_predication(Engine *engine, HookedCall hooked, Module *module, Subgoals rest)
{
    Procedure *procedure = visible_procedure(&engine->store, module, principal_functor(hooked.goal));
    if (procedure && is_profiling())
        rest = profile_call(engine, procedure, rest);
    if (!has_visible_clauses(procedure) || must_wait(procedure, hooked.goal, module))
        return enter_term(engine, hooked.goal, module, rest);
    engine->inferences++;
    check_inference_limit(engine);
    hooked.goal = goal_with_modules(procedure, hooked.goal, module);
    Frame *marker = push_frame(engine, rest, engine->top);
    *(HookedCall *)marker->slots = hooked;
    Frame *call = push_call(engine, procedure->functor, hooked.goal, (Subgoals){&hooked_call_node, marker});
    if (is_none(hooked.before_head))
        return find_clauses(engine, procedure, call) ? try_clause(engine, call) : failure(engine);
    engine->top[1].clauses = whole_snapshot(procedure);
    return seek_match(&engine->top[1].clauses, NULL) ? try_clause(engine, call) : failure(engine);
}

static Subgoals run_first_argument(Engine *engine, Frame *frame, HookedCall hooked)
{
    Module *module = system_module;
    hooked.goal = strip_module(frame->slots[0], &module);
    require_callable(&engine->store, hooked.goal);
    return run_predication(engine, hooked, module, rest_of(frame));
}

/* '$run_goal'(+Goal): runs a predication, given as Module:Goal, without passing it to the hook. */
Subgoals run_hooked_goal(Engine *engine, Frame *frame)
{
    return run_first_argument(engine, frame, (HookedCall){NO_VALUE});
}

/* '$run_goal'(+Goal, +Port): the same, and calls Port after each head that unifies. */
Subgoals run_goal_with_port(Engine *engine, Frame *frame)
{
    require_callable(&engine->store, frame->slots[1]);
    return run_first_argument(engine, frame, (HookedCall){.after_head = frame->slots[1]});
}

/* '$run_every_clause'(+Goal, +Look): skips no clause, and calls call(Look, Head, Origin) before it tries
 * each. */
Subgoals run_every_clause(Engine *engine, Frame *frame)
{
    require_callable(&engine->store, frame->slots[1]);
    return run_first_argument(engine, frame, (HookedCall){.before_head = frame->slots[1]});
}

/* '$rethrow'(+Ball): passes on a ball that was caught, and keeps the backtrace of its throw. */
Subgoals rethrow(Engine *engine, Frame *frame)
{
    return throw_copy(engine, frame->slots[0]);
}

/* 8.15.1, for an argument that needs no conversion. */
static Subgoals run_negation(Engine *engine, Subgoal negation, Subgoals rest)
{
    State *cutparent = engine->top;
    push_state(engine, STATE_BRANCH, rest);
    Subgoals refutation = {&commit_and_fail_node, push_frame(engine, rest, cutparent)};
    return push_subgoal(engine, with_cutparent(part_of_subgoal(negation, 0), engine->top), refutation);
}

static bool is_selected(Value selection, Value goal)
{
    const Functor *functor = principal_functor(goal);
    for (; is_cons(selection); selection = tail_of(selection))
        if (principal_functor(head_of(selection)) == functor)
            return true;
    return !is_nil(selection);
}

/* An error names the clauses that have goals left to run, so one more goal follows a goal that may raise one
 * and that cannot be the last call of a loop. */
static Subgoals keep_clause_in_sight(Engine *engine, Subgoal subgoal, Subgoals rest)
{
    const Procedure *procedure =
        visible_procedure(&engine->store, subgoal.module, principal_functor(subgoal.activator));
    if (!subgoal.clause || (procedure && procedure->kind != PROCEDURE_BUILTIN))
        return rest;
    return push_subgoal(engine, with_activator(subgoal, atom_value(atom_true)), rest);
}

static Subgoals call_hook(Engine *engine, Value hook, Subgoal subgoal, Subgoals rest)
{
    Value call = MAKE("call", hook, qualify(subgoal.module, subgoal.activator), site_of(engine, subgoal));
    return enter_term(engine, call, system_module, rest);
}

Subgoals pass_to_hook(Engine *engine, Subgoal subgoal, Subgoals rest)
{
    if (!is_debugging(engine))
        return call_hook(engine, engine->trace_hook, subgoal, rest);
    Value goal = subgoal.activator;
    if (is_this_atom(goal, atom_true))
        return rest;
    if (UNLIKELY(pending_reasons(&engine->store) & ~(unsigned)PENDING_WATCH))
        return attend_to_signals(engine, push_subgoal(engine, subgoal, rest));
    if (has_functor(goal, functor_not) &&
        is_converted_body(&engine->store, argument(goal, 0), subgoal.module->strict))
        return run_negation(engine, subgoal, rest);
    rest = keep_clause_in_sight(engine, subgoal, rest);
    if (is_selected(argument(engine->trace_hook, 1), goal))
        return call_hook(engine, argument(engine->trace_hook, 0), subgoal, rest);
    return poll(engine, run_predication(engine, (HookedCall){goal}, subgoal.module, rest));
}
