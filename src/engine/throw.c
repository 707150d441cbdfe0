/* catch/3, throw/1 and errors (7.8.9, 7.8.10, 7.12.1).
 *
 * A ball goes to the innermost catch whose goal is still running. 7.8.10.1 looks for it among the states, by
 * their cutparents. As printed that never finds one (D1), could choose a catch that has not started (D2), and
 * goes wrong once a cut has removed states (D16). So we look among the subgoals instead: a marker follows the
 * goal of each catch, and the catch is active while its marker is still to come. */
#include "engine/attend.h"
#include "engine/backtrace.h"
#include "engine/builtin.h"
#include "engine/context.h"
#include "engine/control.h"
#include "engine/observer.h"
#include "engine/short_context.h"
#include "term/copy.h"
#include "term/residue.h"

const Goal uncaught_node = {.kind = GOAL_STOP};

static Subgoals end_catch(Engine *engine, Frame *marker)
{
    if (engine->top == marker->cutparent && engine->top->kind == STATE_CATCH)
        pop_state(engine);
    return rest_of(marker);
}

const Goal end_of_catch_node = RESUME_NODE(end_catch, CATCH_SLOTS);

/* 7.8.9. The frame of the call serves as the marker, and points to the state by its cutparent. */
Subgoals control_catch(Engine *engine, Frame *frame)
{
    Subgoals marked = {&end_of_catch_node, frame};
    frame->slots[CATCH_MODULE] = opaque_value(calling_module(engine));
    frame->cutparent = push_state(engine, STATE_CATCH, marked);
    frame->cutparent->marker = frame;
    return call_argument(engine, &frame->slots[CATCH_GOAL], calling_module(engine), marked);
}

static bool is_marker(const Frame *frame)
{
    const State *state = frame->cutparent;
    return (state->kind == STATE_CATCH || state->kind == STATE_CTRL_CATCH) && state->marker == frame;
}

/* 7.8.10.1 f to i. The catch's state has been popped, and is pushed again as the recovery starts. */
static Subgoals recover(Engine *engine, const State *state, Frame *marker, Value recovery)
{
    Value goal = make_term(functor_call, &recovery);
    if (!is_literal_state(state))
        return push_goal(engine, goal, marker->slots[CATCH_MODULE].opaque, rest_of(marker));
    Subgoal subgoal = with_activator(top_subgoal(state->subgoals), goal);
    return push_subgoal(engine, subgoal, rest_of(marker));
}

/* A program that catches everything does not mean to stop abort/0, which goes on after the recovery. */
static Value recovery_for(const Frame *marker, Value ball)
{
    const Module *module = marker->slots[CATCH_MODULE].opaque;
    Value recovery = marker->slots[CATCH_RECOVERY];
    if (!is_named(ball, "$aborted", 0) || module->system ||
        !is_variable(resolve(marker->slots[CATCH_CATCHER])))
        return recovery;
    Value again = MAKE("throw", ball);
    Value recovered = make_binary(functor_if_then, make_term(functor_call, &recovery), again);
    return make_binary(functor_semicolon, recovered, again);
}

/* 7.8.10.1 b to d. */
static Subgoals try_catch(Engine *engine, Frame *marker, Value ball)
{
    Store *store = &engine->store;
    State *state = marker->cutparent;
    pop_to(engine, state);
    undo_to(store, state->substitution);
    engine->frame = marker;
    /* From here on an error belongs to the catches further out. */
    state->marker = NULL;
    Value recovery = recovery_for(marker, ball);
    const Module *module = marker->slots[CATCH_MODULE].opaque;
    if (!module->system)
        ball = ball_for_program(engine, ball);
    /* The goal in the second argument of error/2 is a record, and leaves nothing waiting. */
    noted_copy(store, has_functor(ball, functor_error) ? argument(ball, 0) : ball);
    Trial trial = begin_trial(store);
    if (!unify(store, marker->slots[CATCH_CATCHER], ball)) {
        undo_trial(store, trial);
        observe(engine, (Step){STEP_CATCHER_DIFFERS, .ball = ball});
        return (Subgoals){NULL, NULL};
    }
    observe(engine, (Step){STEP_CAUGHT, .ball = ball});
    pop_state(engine);
    return recover(engine, state, marker, recovery);
}

bool is_memory_error(Value ball)
{
    Value formal = has_functor(ball, functor_error) ? argument(ball, 0) : NO_VALUE;
    return is_named(formal, "resource_error", 1) && is_named(argument(formal, 0), "memory", 0);
}

Subgoals unwind(Engine *engine, Value ball)
{
    engine->builtin = NULL;
    engine->goal = &failure_node;
    let_signals_pass(&engine->store);
    for (Frame *frame = engine->frame; frame; frame = frame->parent) {
        if (!is_marker(frame))
            continue;
        if (is_memory_error(ball))
            discard_instances_above(engine,
                                    engine->cleanup > frame->cutparent ? engine->cleanup : frame->cutparent);
        if (engine->cleanup > frame->cutparent)
            return clean_up_for_ball(engine, ball, frame);
        Subgoals recovery = try_catch(engine, frame, ball);
        if (recovery.goal)
            return recovery;
    }
    engine->store.ball = ball;
    return (Subgoals){&uncaught_node, engine->frame};
}

Subgoals throw_copy(Engine *engine, Value ball)
{
    return unwind(engine, renamed_copy(&engine->store, ball, COPY_ATTRIBUTES));
}

/* 7.8.10 */
Subgoals control_throw(Engine *engine, Frame *frame)
{
    require_instantiated(&engine->store, frame->slots[0]);
    record_backtrace(engine, frame->slots[0]);
    return throw_copy(engine, frame->slots[0]);
}

/* The ball holds no goal, since that may be what has filled the memory. */
static Subgoals raise_memory_error(Engine *engine, Value ball)
{
    allow_overdraft(true);
    record_runaway(engine);
    Value context = MAKE("resource_error", integer_value(0), named("memory"));
    Subgoals next = unwind(engine, make_binary(functor_error, argument(ball, 0), context));
    release_frames(engine, next);
    allow_overdraft(false);
    return next;
}

/* Ctrl-C has broken off a built-in that was waiting for input. It is called anew if the user goes on. */
static Subgoals pause_builtin(Engine *engine)
{
    Value goal = make_term(engine->builtin->functor, engine->frame->slots);
    Subgoal again = {GOAL_UNSEEN, goal, engine->top, calling_module(engine), NULL, empty_list()};
    engine->builtin = NULL;
    Subgoals rest = push_subgoal(engine, again, rest_of(engine->frame));
    return push_goal(engine, boot_goal(BOOT_INTERRUPT_READING, 0, NULL), system_module, rest);
}

static Value goal_in_context(Value ball)
{
    Value context = has_functor(ball, functor_error) ? argument(ball, 1) : NO_VALUE;
    return is_compound(context) ? argument(context, 0) : NO_VALUE;
}

Subgoals raise_ball(Engine *engine)
{
    Store *store = &engine->store;
    Value ball = store->ball;
    store->ball = engine->next_goal = NO_VALUE;
    store->work_top = (Value *)store->work.base;
    store->boundary = engine->top->boundary;
    take_pending(store, PENDING_GOAL);
    allow_overdraft(false);
    if (is_named(ball, "$interrupted", 0) && engine->builtin)
        return pause_builtin(engine);
    record_backtrace(engine, is_memory_error(ball) ? NO_VALUE : ball);
    if (is_memory_error(ball))
        return poll(engine, raise_memory_error(engine, ball));

    ball = renamed_copy(store, with_context(engine, ball), COPY_ATTRIBUTES);
    if (is_none(engine->backtrace->goal))
        engine->backtrace->goal = goal_in_context(ball);
    return poll(engine, unwind(engine, ball));
}
