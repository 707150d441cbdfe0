/* Starting and ending a run of literal steps, and having lean code do what the standard leaves to it. */
#include "engine/handover.h"
#include "engine/attend.h"
#include "engine/backtrace.h"
#include "engine/control.h"
#include "engine/direct.h"
#include "engine/observer.h"

/* Whether the subgoals of the new top state are not for the literal steps, or must wait for a woken goal or a
 * signal. */
static bool needs_direct_loop(const Engine *engine)
{
    return engine->top->subgoals.goal->kind != GOAL_LITERAL || engine->mode != MODE_LITERAL ||
           pending_reasons(&engine->store) & ~(unsigned)PENDING_WATCH;
}

/* The direct way does not keep its current state on S. */
static Subgoals leave_steps(Engine *engine)
{
    Subgoals subgoals = engine->top->subgoals;
    engine->frame = subgoals.frame;
    pop_state(engine);
    return subgoals.goal->kind == GOAL_LITERAL ? attend_to_signals(engine, subgoals) : poll(engine, subgoals);
}

/* The standard never says when to test for success and failure (7.7.4, 7.7.5), so we do before each step
 * (D5). Both are then the business of whatever lies below the literal subgoals and states. */
static Subgoals take_steps(Engine *engine, Next next)
{
    for (;; next = take_step(engine, next)) {
        if (next == AT_BACKTRACKING && !is_literal_state(engine->top))
            return failure(engine);
        if (next == AT_SELECTION && needs_direct_loop(engine))
            return leave_steps(engine);
    }
}

Subgoals run_literally(Engine *engine, Subgoals subgoals)
{
    if (engine->mode != MODE_LITERAL)
        return run_subgoal(engine, subgoals);
    mark_entry_for_observer(engine, subgoals);
    push_copy(engine, subgoals);
    observe(engine, (Step){STEP_RESUME});
    return take_steps(engine, AT_SELECTION);
}

Subgoals backtrack_literally(Engine *engine)
{
    return take_steps(engine, AT_BACKTRACKING);
}

/* Subgoals for the direct loop. They pass through a state that no observer sees. */
static Next go_on_unseen(Engine *engine, Subgoals subgoals)
{
    push_copy(engine, subgoals);
    return AT_SELECTION;
}

static Subgoals end_builtin(Engine *engine, Frame *marker)
{
    return take_steps(engine, builtin_succeeds(engine, marker->cutparent, rest_of(marker)));
}

const Goal end_of_builtin_node = RESUME_NODE(end_builtin, 0);

/* Only bindings of variables that are older than the built-in need to be recorded while it runs. */
Next activate_builtin(const Current *current, Subgoals success)
{
    Engine *engine = current->engine;
    current->state->boundary = engine->store.boundary = engine->store.births;
    Subgoal activation = current->subgoal;
    activation.kind = GOAL_UNSEEN;
    Subgoals marked = {&end_of_builtin_node, push_frame(engine, success, current->state)};
    return go_on_unseen(engine, push_subgoal(engine, activation, marked));
}

Next clean_up_after_cut(const Current *cut)
{
    Engine *engine = cut->engine;
    if (engine->cleanup <= cut->subgoal.cutparent)
        return AT_SELECTION;
    Subgoals after = engine->top->subgoals;
    pop_state(engine);
    return go_on_unseen(engine, clean_up_above(engine, cut->subgoal.cutparent, after));
}

Next hand_over_ball(Engine *engine, Value ball)
{
    record_backtrace(engine, ball);
    Subgoals recovery = throw_copy(engine, ball);
    push_copy(engine, recovery);
    if (recovery.goal->kind == GOAL_LITERAL)
        observe(engine, (Step){STEP_RESUME});
    return AT_SELECTION;
}

Subgoal in_module(Subgoal subgoal, Module *module)
{
    subgoal.module = module;
    subgoal.kind = module->system ? GOAL_TERM : GOAL_LITERAL;
    return subgoal;
}

Next execute_qualified(const Current *current)
{
    Engine *engine = current->engine;
    push_copy(engine, push_subgoal(engine, enter_module(engine, current->subgoal), current->rest));
    observe(engine, (Step){STEP_MODULE});
    return AT_SELECTION;
}
