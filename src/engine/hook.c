/* The traced mode. */
#include "engine/traced.h"
#include "engine/attend.h"
#include "engine/control.h"
#include "engine/profile.h"
#include "term/list.h"
#include "term/require.h"
#include "term/unify.h"

#include <string.h>

/* One use of a clause under the debugger. Its subgoals point to the copy, and so lead to their variables. */
typedef struct {
    Clause copy; /* its `reference` is IN_USE */
    const Clause *original;
    Renamed renamed;
} Use;

enum {
    IN_USE = -1
};

static const Clause *use_of(const Clause *clause, Renamed renamed)
{
    Use *use = allocate(sizeof(Use));
    *use = (Use){*clause, clause, renamed};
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

static Value site_of(const Engine *engine, Subgoal subgoal)
{
    if (!subgoal.clause)
        return named("none");
    const Use *use = subgoal.clause->reference == IN_USE ? (const Use *)subgoal.clause : NULL;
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

enum {
    TRACED_GOAL,
    TRACED_UNIFIED,  /* NO_VALUE if nothing is to be called */
    TRACED_SNAPSHOT, /* the clauses still to be tried */
    TRACED_SLOTS = TRACED_SNAPSHOT + (sizeof(Snapshot) + sizeof(Value) - 1) / sizeof(Value)
};

static Subgoals try_traced_clause(Engine *engine, Frame *frame);
static const Goal next_clause_node = RESUME_NODE(try_traced_clause, TRACED_SLOTS);

/* The first clause of the snapshot may match. */
static Subgoals try_traced_clause(Engine *engine, Frame *frame)
{
    Value goal = frame->slots[TRACED_GOAL];
    Value unified = frame->slots[TRACED_UNIFIED];
    Snapshot snapshot;
    memcpy(&snapshot, &frame->slots[TRACED_SNAPSHOT], sizeof snapshot);
    const Clause *clause = take_clause(&snapshot);
    State *cutparent = engine->top;
    if (seek_match(&snapshot, arguments_of(goal))) {
        memcpy(&frame->slots[TRACED_SNAPSHOT], &snapshot, sizeof snapshot);
        push_state(engine, STATE_BRANCH, (Subgoals){&next_clause_node, frame});
    }
    Renamed renamed = rename_to_run(&engine->store, clause);
    if (!unify(&engine->store, goal, renamed.head))
        return failure(engine);
    Subgoals next = rest_of(frame);
    if (!is_fact(clause)) {
        const Clause *used = is_debugging(engine) ? use_of(clause, renamed) : clause;
        next = push_subgoal(engine, body_subgoal(GOAL_TRACED, used, renamed.body, cutparent), next);
    }
    return is_none(unified) ? next : push_goal(engine, unified, system_module, next);
}

static Subgoals run_predication(Engine *engine, Value goal, Module *module, Value unified, Subgoals rest)
{
    Procedure *procedure = visible_procedure(&engine->store, module, principal_functor(goal));
    if (procedure && is_profiling())
        rest = profile_call(engine, procedure, rest);
    if (!procedure || !has_clauses(procedure) || procedure->module->system)
        return enter_term(engine, goal, module, rest);
    engine->inferences++;
    check_inference_limit(engine);
    goal = goal_with_modules(procedure, goal, module);
    const Value *arguments = arguments_of(goal);
    Snapshot snapshot = snapshot_for(procedure, arguments);
    if (!seek_match(&snapshot, arguments))
        return failure(engine);
    Frame *frame = push_frame(engine, rest, engine->top);
    frame->slots[TRACED_GOAL] = goal;
    frame->slots[TRACED_UNIFIED] = unified;
    memcpy(&frame->slots[TRACED_SNAPSHOT], &snapshot, sizeof snapshot);
    return try_traced_clause(engine, frame);
}

static Subgoals run_qualified(Engine *engine, Frame *frame, Value unified)
{
    Module *module = system_module;
    Value goal = strip_module(frame->slots[0], &module);
    require_callable(&engine->store, goal);
    return run_predication(engine, goal, module, unified, rest_of(frame));
}

Subgoals run_traced_goal(Engine *engine, Frame *frame)
{
    return run_qualified(engine, frame, NO_VALUE);
}

Subgoals run_traced_goal_with_port(Engine *engine, Frame *frame)
{
    require_callable(&engine->store, frame->slots[1]);
    return run_qualified(engine, frame, frame->slots[1]);
}

Subgoals rethrow(Engine *engine, Frame *frame)
{
    return throw_copy(engine, frame->slots[0]);
}

static Subgoals refute(Engine *engine, Frame *frame)
{
    return cut_to(engine, frame->cutparent, (Subgoals){&failure_node, frame});
}

static const Goal refute_node = RESUME_NODE(refute, 0);

/* 8.15.1, for an argument that needs no conversion. */
static Subgoals run_negation(Engine *engine, Subgoal negation, Subgoals rest)
{
    State *cutparent = engine->top;
    push_state(engine, STATE_BRANCH, rest);
    Subgoals refutation = {&refute_node, push_frame(engine, rest, cutparent)};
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

Subgoals trace_subgoal(Engine *engine, Subgoal subgoal, Subgoals rest)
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
    return poll(engine, run_predication(engine, goal, subgoal.module, NO_VALUE, rest));
}
