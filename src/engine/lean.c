/* The loop of the lean mode. The current state is not on S but in `at`; isopl-internals(7) gives the reason
 * for each shortcut. */
#include "engine/lean.h"
#include "engine/builtin.h"
#include "engine/plan/clauses.h"
#include "engine/control.h"
#include "engine/plan/frameless.h"
#include "engine/literal.h"
#include "engine/subgoal.h"

ALWAYS_INLINE void make_arguments(Store *store, Frame *frame, const Pattern *pattern, size_t count,
                                  Frame *callee)
{
    for (; count > 0; count--, pattern++)
        put(slot_at(callee, pattern->place), make(store, frame, pattern));
}

/* Makes the frame of a call, with its arguments. */
ALWAYS_INLINE Frame *call_frame(Engine *engine, const Goal *goal, Frame *frame)
{
    Frame *callee =
        frame_at(engine, end_of_frames(engine, (Subgoals){goal, frame}), (Subgoals){goal->next, frame});
    make_arguments(&engine->store, frame, goal->arguments, goal->argument_count, callee);
    return engine->frame = callee;
}

/* A last call takes over the caller's frame unless a state needs that. Only the first `moved` arguments
 * change it. */
ALWAYS_INLINE Frame *last_call_frame(Engine *engine, const Goal *goal, Frame *frame)
{
    if ((char *)frame < engine->top->frames_end) {
        Frame *callee = frame_at(engine, engine->top->frames_end, rest_of(frame));
        make_arguments(&engine->store, frame, goal->arguments, goal->argument_count, callee);
        return engine->frame = callee;
    }
    make_arguments(&engine->store, frame, goal->arguments, goal->moved, frame);
    return frame;
}

ALWAYS_INLINE void resolve_arguments(const Procedure *procedure, Frame *frame)
{
    for (size_t index = procedure->functor->arity; index-- > 0;)
        if (is_variable(frame->slots[index]))
            put(&frame->slots[index], resolve(get(&frame->slots[index])));
}

/* 7.7.12 for a built-in that is not re-executable. */
static NEVER_INLINE Subgoals execute_builtin(Engine *engine, const Procedure *procedure, Frame *frame)
{
    resolve_arguments(procedure, frame);
    engine->builtin = procedure;
    bool succeeded = procedure->builtin->function(engine, frame->slots);
    engine->builtin = NULL;
    return succeeded ? poll(engine, rest_of(frame)) : failure(engine);
}

/* 7.7.12 d for the re-executable built-in of the newest state. */
static Subgoals execute_again(Engine *engine, State *state)
{
    Frame *frame = state->subgoals.frame;
    Progress *progress = &state->progress;
    bool resumed = progress->resumed;
    progress->more = false;
    engine->goal = state->subgoals.goal;
    engine->builtin = state->builtin;
    bool succeeded = state->builtin->builtin->re_executable(engine, frame->slots, progress);
    engine->builtin = NULL;
    engine->inferences += resumed;
    progress->resumed = true;
    if (!progress->more)
        pop_state(engine);
    if (LIKELY(!pending_reasons(&engine->store)))
        return succeeded ? rest_of(frame) : failure(engine);
    check_inference_limit(engine);
    if (succeeded)
        return resumed ? attend_to_signals(engine, rest_of(frame)) : poll(engine, rest_of(frame));
    check_interrupt(&engine->store);
    return failure(engine);
}

static NEVER_INLINE Subgoals execute_re_executable(Engine *engine, const Procedure *procedure, Frame *frame)
{
    resolve_arguments(procedure, frame);
    State *state = push_state(engine, STATE_PROGRESS, (Subgoals){engine->goal, engine->frame});
    state->frames_end = (char *)&frame->slots[procedure->functor->arity];
    state->progress = (Progress){0};
    state->builtin = procedure;
    return execute_again(engine, state);
}

static NEVER_INLINE Subgoals execute_control(Engine *engine, const Procedure *procedure, Frame *frame)
{
    resolve_arguments(procedure, frame);
    engine->builtin = procedure;
    Subgoals next = procedure->control->function(engine, frame);
    engine->builtin = NULL;
    return poll(engine, next);
}

/* 7.7.7 in full. */
static NEVER_INLINE Subgoals select_slowly(Engine *engine, const Procedure *record, Frame *frame)
{
    if (UNLIKELY(pending_reasons(&engine->store))) {
        Subgoals instead = attend_to_call(engine, record, frame);
        if (instead.goal)
            return instead;
    }
    Procedure *procedure = record->target;
    if (UNLIKELY(!is_defined(procedure)))
        procedure = visible_procedure(&engine->store, record->module, record->functor);
    if (!procedure)
        return unknown_procedure(engine, make_term(record->functor, frame->slots), record->module,
                                 rest_of(frame));
    if (procedure->kind == PROCEDURE_BUILTIN)
        return execute_builtin(engine, procedure, frame);
    if (procedure->kind == PROCEDURE_CONTROL)
        return execute_control(engine, procedure, frame);
    if (procedure->kind == PROCEDURE_RE_EXECUTABLE)
        return execute_re_executable(engine, procedure, frame);
    if (procedure->kind == PROCEDURE_META)
        qualify_arguments(procedure, frame->slots, engine->goal->module);
    return procedure->selection ? execute_selection(engine, procedure, frame)
                                : search_clauses(engine, procedure, frame);
}

/* 7.7.7 */
ALWAYS_INLINE Subgoals select_procedure(Engine *engine, const Procedure *record, Frame *frame)
{
    Procedure *procedure = record->target;
    frame->cutparent = engine->top;
    engine->inferences++;
    if (UNLIKELY(pending_reasons(&engine->store)))
        return select_slowly(engine, record, frame);
    if (LIKELY(procedure->kind == PROCEDURE_CLAUSES))
        return LIKELY(procedure->selection) ? execute_selection(engine, procedure, frame)
                                            : search_clauses(engine, procedure, frame);
    if (procedure->kind == PROCEDURE_BUILTIN)
        return execute_builtin(engine, procedure, frame);
    if (procedure->kind == PROCEDURE_CONTROL)
        return execute_control(engine, procedure, frame);
    return select_slowly(engine, record, frame);
}

static NEVER_INLINE Subgoals re_execute_slowly(Engine *engine, State *state)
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

/* 7.7.8 */
ALWAYS_INLINE Subgoals backtrack(Engine *engine)
{
    State *state = engine->top;
    Frame *frame = engine->frame = state->subgoals.frame;
    undo_to(&engine->store, state->substitution);
    if (state->kind == STATE_CLAUSES) {
        engine->top--;
        return try_clauses(engine, frame);
    }
    if (state->kind != STATE_BRANCH)
        return re_execute_slowly(engine, state);
    pop_state(engine);
    return UNLIKELY(pending_reasons(&engine->store)) ? attend_to_signals(engine, state->subgoals)
                                                     : state->subgoals;
}

ALWAYS_INLINE Subgoals after_binding(Engine *engine, bool succeeded, Subgoals at)
{
    return succeeded ? poll(engine, (Subgoals){at.goal->next, at.frame}) : failure(engine);
}

ALWAYS_INLINE Subgoals after_test(bool succeeded, Subgoals at)
{
    if (succeeded)
        return (Subgoals){at.goal->next, at.frame};
    return (Subgoals){at.goal->otherwise ? at.goal->otherwise : &failure_node, at.frame};
}

ALWAYS_INLINE State *noted_state(Subgoals at)
{
    return slot_at(at.frame, at.goal->slot)->opaque;
}

ALWAYS_INLINE void branch(Engine *engine, Subgoals at)
{
    State *state = push_state(engine, STATE_BRANCH, (Subgoals){at.goal->otherwise, at.frame});
    if (at.goal->slot)
        slot_at(at.frame, at.goal->slot)->opaque = state;
}

static NEVER_INLINE void initialise(Store *store, Subgoals at)
{
    for (size_t index = 0; index < at.goal->argument_count; index++)
        put(slot_at(at.frame, at.goal->arguments[index].slot), new_variable(store));
}

static NEVER_INLINE Subgoals run_body(Engine *engine, Subgoals at)
{
    const Goal *goal = at.goal;
    Value body = make(&engine->store, at.frame, goal->arguments);
    State *cutparent = goal->slot ? noted_state(at) : at.frame->cutparent;
    Subgoals rest = goal->next->kind == GOAL_EXIT ? rest_of(at.frame) : (Subgoals){goal->next, at.frame};
    return push_subgoal(
        engine, (Subgoal){GOAL_TERM, body, cutparent, goal->module, goal->clause, goal->layout}, rest);
}

const Goal *run_lean(Engine *engine, Subgoals at)
{
    for (;;) {
        const Goal *goal = engine->goal = at.goal;
        Frame *frame = engine->frame = at.frame;
        const Procedure *record;
        switch (goal->kind) {
        case GOAL_ENTER:
            record = engine->callee;
            goto select;
        case GOAL_CALL:
            record = goal->procedure;
            frame = call_frame(engine, goal, frame);
            goto select;
        case GOAL_LAST_CALL:
            record = goal->procedure;
            frame = last_call_frame(engine, goal, frame);
        select:
            at = select_procedure(engine, record, frame);
            break;
        case GOAL_UNIFY:
            at = after_binding(engine, run_unify(engine, goal, frame), at);
            break;
        case GOAL_IS:
            at = after_binding(engine, run_is(engine, goal, frame), at);
            break;
        case GOAL_ARG:
            at = after_binding(engine, run_arg(engine, goal, frame), at);
            break;
        case GOAL_COMPARE:
            at = after_test(run_compare(engine, goal, frame), at);
            break;
        case GOAL_TYPE_TEST:
            at = after_test(run_type_test(engine, goal, frame), at);
            break;
        case GOAL_ORDER:
            at = after_test(run_order(engine, goal, frame), at);
            break;
        case GOAL_EXIT:
            at = rest_of(frame);
            break;
        case GOAL_FAIL:
            at = backtrack(engine);
            break;
        case GOAL_CUT:
            at = cut_to(engine, frame->cutparent, (Subgoals){goal->next, frame});
            break;
        case GOAL_BRANCH:
            branch(engine, at);
            at.goal = goal->next;
            break;
        case GOAL_CUT_TO:
            at = cut_to(engine, noted_state(at), (Subgoals){goal->next, frame});
            break;
        case GOAL_COMMIT:
            at = cut_to(engine, noted_state(at) - 1, (Subgoals){goal->next, frame});
            break;
        case GOAL_SOFT_COMMIT:
            spend_state(engine, noted_state(at));
            at.goal = goal->next;
            break;
        case GOAL_INITIALISE:
            initialise(&engine->store, at);
            at.goal = goal->next;
            break;
        case GOAL_BODY:
            at = run_body(engine, at);
            break;
        case GOAL_TERM:
        case GOAL_DIRECT:
        case GOAL_TRACED:
            at = run_subgoal(engine, at);
            break;
        case GOAL_LITERAL:
            at = run_literally(engine, at);
            break;
        case GOAL_RESUME:
            at = poll(engine, goal->resume(engine, frame));
            break;
        case GOAL_STOP:
            return goal;
        default:
            __builtin_unreachable();
        }
    }
}
