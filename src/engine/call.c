/* Selecting a procedure, and executing those that are written in C. */
#include "engine/call.h"
#include "engine/builtin.h"
#include "engine/control.h"
#include "engine/handover.h"
#include "engine/library_call.h"

ALWAYS_INLINE void resolve_arguments(const Procedure *procedure, Frame *call)
{
    for (size_t index = procedure->functor->arity; index-- > 0;)
        if (is_variable(call->slots[index]))
            put(&call->slots[index], resolve(get(&call->slots[index])));
}

Subgoals execute_builtin(Engine *engine, const Procedure *procedure, Frame *call)
{
    resolve_arguments(procedure, call);
    engine->builtin = procedure;
    bool succeeded = procedure->builtin->function(engine, call->slots);
    engine->builtin = NULL;
    return succeeded ? poll(engine, rest_of(call)) : failure(engine);
}

/* 7.7.12 d for the re-executable built-in of the newest state. */
static Subgoals execute_again(Engine *engine, State *state)
{
    Frame *call = state->subgoals.frame;
    Progress *progress = &state->progress;
    bool resumed = progress->resumed;
    progress->more = false;
    engine->goal = state->subgoals.goal;
    engine->builtin = state->builtin;
    bool succeeded = state->builtin->builtin->re_executable(engine, call->slots, progress);
    engine->builtin = NULL;
    engine->inferences += resumed;
    progress->resumed = true;
    if (!progress->more)
        pop_state(engine);
    if (LIKELY(!pending_reasons(&engine->store)))
        return succeeded ? rest_of(call) : failure(engine);
    check_inference_limit(engine);
    if (succeeded && resumed)
        return attend_to_signals(engine, after_further_solution(engine, call));
    if (succeeded)
        return poll(engine, rest_of(call));
    check_interrupt(&engine->store);
    return failure(engine);
}

/* The engine's `current` node is used again by the next goal, so a state needs a copy. */
static const Goal *lasting_goal(const Engine *engine)
{
    if (engine->goal != &engine->current.node)
        return engine->goal;
    Goal *copy = allocate(sizeof(Goal));
    *copy = *engine->goal;
    return copy;
}

static NEVER_INLINE Subgoals execute_re_executable(Engine *engine, const Procedure *procedure, Frame *call)
{
    resolve_arguments(procedure, call);
    State *state = push_state(engine, STATE_PROGRESS, (Subgoals){lasting_goal(engine), call});
    state->frames_end = (char *)&call->slots[procedure->functor->arity];
    state->progress = (Progress){0};
    state->builtin = procedure;
    return execute_again(engine, state);
}

Subgoals execute_control(Engine *engine, const Procedure *procedure, Frame *call)
{
    resolve_arguments(procedure, call);
    engine->builtin = procedure;
    Subgoals next = procedure->control->function(engine, call);
    engine->builtin = NULL;
    return poll(engine, next);
}

/* The goal that makes the call wait, or NO_VALUE if no block declaration asks for that. */
static NEVER_INLINE Value suspension_of(const Procedure *procedure, const Frame *call)
{
    Value goal = make_term(procedure->functor, call->slots);
    Value variables = awaited_variables(procedure, goal);
    return is_nil(variables) ? NO_VALUE : BOOT_GOAL(BOOT_BLOCK, variables, qualify(procedure->module, goal));
}

static Subgoals execute_clauses(Engine *engine, Procedure *procedure, Frame *call)
{
    if (procedure->kind != PROCEDURE_CLAUSES) {
        qualify_arguments(procedure, call->slots, engine->goal->module);
        Value suspension = procedure->kind == PROCEDURE_BLOCKING ? suspension_of(procedure, call) : NO_VALUE;
        if (!is_none(suspension))
            return push_goal(engine, suspension, system_module, rest_of(call));
    }
    if (uses_plans(engine))
        return call_with_plans(engine, procedure, call);
    return find_clauses(engine, procedure, call) ? try_clause(engine, call) : failure(engine);
}

Subgoals call_procedure(Engine *engine, const Procedure *record, Frame *call)
{
    count_call(engine, call);
    if (call_needs_attention(engine)) {
        Subgoals instead = attend_to_call(engine, record, call);
        if (instead.goal)
            return instead;
    }
    Procedure *procedure = target_of(&engine->store, record);
    if (has_clauses(procedure))
        return execute_clauses(engine, procedure,
                               enters_library(record) ? note_library_call(engine, procedure, call) : call);
    if (procedure->kind == PROCEDURE_BUILTIN)
        return execute_builtin(engine, procedure, call);
    if (procedure->kind == PROCEDURE_CONTROL)
        return execute_control(engine, procedure, call);
    if (procedure->kind == PROCEDURE_RE_EXECUTABLE)
        return execute_re_executable(engine, procedure, call);
    return unknown_procedure(engine, make_term(record->functor, call->slots), record->module, rest_of(call));
}

Subgoals re_execute_rare_state(Engine *engine, State *state)
{
    if (state->kind == STATE_PROGRESS)
        return execute_again(engine, state);
    if (is_literal_state(state))
        return backtrack_literally(engine);
    if (state->kind == STATE_CLEANUP)
        return clean_up_after_failure(engine);
    pop_state(engine);
    return failure(engine);
}
