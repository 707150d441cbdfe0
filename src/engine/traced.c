/* The traced mode. */
#include "engine/traced.h"
#include "term/list.h"
#include "term/require.h"
#include "term/unify.h"

#include <string.h>

static Value site_of(Subgoal subgoal)
{
    const Clause *clause = subgoal.clause;
    if (!clause)
        return named("none");
    const Procedure *procedure = clause->procedure;
    const Source *source = clause->source;
    return MAKE("site", qualify(procedure->module, indicator_of(procedure->functor)),
                source && source->file ? atom_value(source->file) : empty_list(),
                integer_value(source ? source->line : 0), subgoal.layout,
                integer_value((int64_t)clause_number(clause)));
}

Subgoals trace_subgoal(Engine *engine, Subgoal subgoal, Subgoals rest)
{
    Value hook =
        MAKE("call", engine->trace_hook, qualify(subgoal.module, subgoal.activator), site_of(subgoal));
    return enter_term(engine, hook, system_module, rest);
}

/* The frame holds the goal, and then the rest of its snapshot. */
enum {
    TRACED_SLOTS = 1 + sizeof(Snapshot) / sizeof(Value)
};

static Subgoals try_traced_clause(Engine *engine, Frame *frame);
static const Goal next_clause_node = RESUME_NODE(try_traced_clause, TRACED_SLOTS);

/* The first clause of the snapshot may match. */
static Subgoals try_traced_clause(Engine *engine, Frame *frame)
{
    Value goal = frame->slots[0];
    Snapshot snapshot;
    memcpy(&snapshot, &frame->slots[1], sizeof snapshot);
    const Clause *clause = take_clause(&snapshot);
    State *cutparent = engine->top;
    if (seek_match(&snapshot, arguments_of(goal))) {
        memcpy(&frame->slots[1], &snapshot, sizeof snapshot);
        push_state(engine, STATE_BRANCH, (Subgoals){&next_clause_node, frame});
    }
    Renamed renamed = rename_to_run(&engine->store, clause);
    if (!unify(&engine->store, goal, renamed.head))
        return failure(engine);
    if (is_fact(clause))
        return rest_of(frame);
    return push_subgoal(engine, body_subgoal(GOAL_TRACED, clause, renamed.body, cutparent), rest_of(frame));
}

Subgoals run_traced_goal(Engine *engine, Frame *frame)
{
    Module *module = system_module;
    Value goal = strip_module(resolve(frame->slots[0]), &module);
    require_callable(&engine->store, goal);
    Procedure *procedure = visible_procedure(&engine->store, module, principal_functor(goal));
    if (!procedure || !has_clauses(procedure) || procedure->module->system)
        return enter_term(engine, goal, module, rest_of(frame));
    goal = goal_with_modules(procedure, goal, module);
    const Value *arguments = arguments_of(goal);
    Snapshot snapshot = snapshot_for(procedure, arguments);
    if (!seek_match(&snapshot, arguments))
        return failure(engine);
    frame->slots[0] = goal;
    memcpy(&frame->slots[1], &snapshot, sizeof snapshot);
    return try_traced_clause(engine, frame);
}
