/* setup_call_cleanup/3. A cleanup goal waits in a state of its own; those states form a chain, newest first.
 */
#include "engine/attend.h"
#include "engine/builtin.h"
#include "engine/control.h"

enum {
    CLEANUP_SETUP,
    CLEANUP_CALL,
    CLEANUP_GOAL,
    CLEANUP_MODULE,
    CLEANUP_SLOTS
};

Value take_cleanup(Engine *engine)
{
    State *state = engine->cleanup;
    if (state == bottom_state(engine))
        return NO_VALUE;
    const Value *slots = state->subgoals.frame->slots;
    Value goal = qualify(slots[CLEANUP_MODULE].opaque, slots[CLEANUP_GOAL]);
    engine->cleanup = state->previous_cleanup;
    state->kind = STATE_SPENT;
    return goal;
}

static Subgoals end_cleaning(Engine *engine, Frame *frame)
{
    let_signals_pass(&engine->store);
    return rest_of(frame);
}

static const Goal end_cleaning_node = RESUME_NODE(end_cleaning, 0);

/* Takes the newest cleanup goal and puts `runner`(Goal) in front of `rest`. The limit is lifted meanwhile, so
 * that the goal cannot be lost between the two. */
static Subgoals push_cleanup(Engine *engine, BootCall runner, Subgoals rest)
{
    bool overdraft = allow_overdraft(true);
    Value goal = BOOT_GOAL(runner, take_cleanup(engine));
    rest = push_goal(engine, goal, system_module,
                     (Subgoals){&end_cleaning_node, push_frame(engine, rest, engine->top)});
    allow_overdraft(overdraft);
    return rest;
}

static Subgoals exit_call(Engine *engine, Frame *frame)
{
    State *state = frame->cutparent;
    if (engine->cleanup != state || has_choice_above(engine, state))
        return rest_of(frame);
    if (engine->top == state)
        pop_state(engine);
    return push_cleanup(engine, BOOT_CLEAN_UP, rest_of(frame));
}

static const Goal exit_call_node = RESUME_NODE(exit_call, CLEANUP_SLOTS);

static Subgoals install(Engine *engine, Frame *frame)
{
    Module *module = frame->slots[CLEANUP_MODULE].opaque;
    Module *unused = module;
    let_signals_pass(&engine->store);
    require_callable(&engine->store, strip_module(resolve(frame->slots[CLEANUP_GOAL]), &unused));
    Subgoals marked = {&exit_call_node, frame};
    bool overdraft = allow_overdraft(true);
    State *state = frame->cutparent = push_state(engine, STATE_CLEANUP, marked);
    allow_overdraft(overdraft);
    state->previous_cleanup = engine->cleanup;
    engine->cleanup = state;
    return call_argument(engine, &frame->slots[CLEANUP_CALL], module, marked);
}

static const Goal install_node = RESUME_NODE(install, CLEANUP_SLOTS);

Value goal_being_installed(const Engine *engine)
{
    if (engine->goal != &install_node)
        return NO_VALUE;
    const Value *slots = engine->frame->slots;
    return is_none(slots[CLEANUP_SETUP]) ? make_named("call_cleanup", 2, &slots[CLEANUP_CALL])
                                         : make_named("setup_call_cleanup", 3, slots);
}

static Subgoals commit_setup(Engine *engine, Frame *frame)
{
    return cut_to(engine, frame->cutparent, (Subgoals){&install_node, frame});
}

static const Goal commit_setup_node = RESUME_NODE(commit_setup, CLEANUP_SLOTS);

/* Like a catch, the shelter lasts while the node that ends it is among the subgoals. */
bool runs_setup_or_cleanup(const Store *store)
{
    const Engine *engine = (const Engine *)store;
    for (const Frame *frame = engine->frame; frame; frame = frame->parent)
        if (frame->next == &commit_setup_node || frame->next == &end_cleaning_node)
            return true;
    return false;
}

static Subgoals fail_setup(Engine *engine, Frame *frame)
{
    let_signals_pass(&engine->store);
    return failure(engine);
}

static const Goal fail_setup_node = RESUME_NODE(fail_setup, CLEANUP_SLOTS);

Subgoals control_setup_call_cleanup(Engine *engine, Frame *frame)
{
    push_state(engine, STATE_BRANCH, (Subgoals){&fail_setup_node, frame});
    frame->slots[CLEANUP_MODULE] = opaque_value(calling_module(engine));
    return call_term(engine, frame->slots[CLEANUP_SETUP], calling_module(engine),
                     (Subgoals){&commit_setup_node, frame});
}

Subgoals control_call_cleanup(Engine *engine, Frame *frame)
{
    frame->slots[CLEANUP_MODULE] = opaque_value(calling_module(engine));
    frame->slots[CLEANUP_GOAL] = frame->slots[1];
    frame->slots[CLEANUP_CALL] = frame->slots[0];
    frame->slots[CLEANUP_SETUP] = NO_VALUE;
    return (Subgoals){&install_node, frame};
}

static Subgoals fail_now(Engine *engine, Frame *frame)
{
    return failure(engine);
}

static const Goal fail_node = RESUME_NODE(fail_now, 0);

Subgoals clean_up_after_failure(Engine *engine)
{
    Frame *frame = engine->top->subgoals.frame;
    pop_state(engine);
    return push_cleanup(engine, BOOT_CLEAN_UP, (Subgoals){&fail_node, frame});
}

/* One goal runs at a time, so that if it throws, the older ones are still there for its ball to pass. */
static Subgoals push_cleanups(Engine *engine, const Goal *again, State *cutparent, Subgoals rest)
{
    if (rest.goal == &failure_node)
        rest.goal = &fail_node;
    Frame *frame = push_frame(engine, rest, cutparent);
    return push_cleanup(engine, BOOT_CLEAN_UP, (Subgoals){again, frame});
}

Subgoals cut_with_cleanup(Engine *engine, State *cutparent, Subgoals rest)
{
    pop_to(engine, engine->cleanup);
    return push_cleanups(engine, &commit_node, cutparent, rest);
}

static Subgoals clean_up_again(Engine *engine, Frame *frame)
{
    return clean_up_above(engine, frame->cutparent, rest_of(frame));
}

static const Goal clean_up_again_node = RESUME_NODE(clean_up_again, 0);

Subgoals clean_up_above(Engine *engine, State *cutparent, Subgoals rest)
{
    return engine->cleanup > cutparent ? push_cleanups(engine, &clean_up_again_node, cutparent, rest) : rest;
}

static Subgoals unwind_again(Engine *engine, Frame *frame)
{
    return unwind(engine, frame->slots[0]);
}

static const Goal unwind_again_node = RESUME_NODE(unwind_again, 1);

Subgoals clean_up_for_ball(Engine *engine, Value ball, Frame *marker)
{
    pop_to(engine, engine->cleanup);
    undo_to(&engine->store, engine->top->substitution);
    Frame *frame = push_frame(engine, (Subgoals){&end_of_catch_node, marker}, engine->top);
    frame->slots[0] = ball;
    return push_cleanup(engine, BOOT_CLEAN_UP_QUIETLY, (Subgoals){&unwind_again_node, frame});
}

Value ball_being_passed(const Engine *engine)
{
    const Frame *frame = engine->frame;
    while (frame && frame->next != &end_cleaning_node)
        frame = frame->parent;
    return frame && frame->parent->next == &unwind_again_node ? frame->parent->parent->slots[0] : NO_VALUE;
}
