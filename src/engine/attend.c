/* Woken goals, signals, limits, and the change to another mode. */
#include "engine/attend.h"
#include "engine/boot_calls.h"
#include "engine/constraints.h"
#include "engine/control.h"
#include "engine/dead_slots.h"
#include "term/error.h"
#include "term/list.h"

static Value take_woken(Store *store)
{
    Value oldest_first = empty_list();
    for (Value rest = store->woken; is_cons(rest); rest = tail_of(rest))
        oldest_first = cons(head_of(rest), oldest_first);
    store->woken = empty_list();
    return oldest_first;
}

/* Drops what would keep garbage alive: on the trail, in the frames, and on the C stack. With a `callee`, the
 * node of `next` is about to call that, and the frame is the call's. It may go on with them instead of
 * returning. */
static void tidy(Engine *engine, Subgoals next, const Procedure *callee)
{
    tidy_trail(engine);
    if (next.goal == &failure_node)
        return;
    char *end = callee ? (char *)&next.frame->slots[callee->functor->arity] : end_of_frames(engine, next);
    if (!is_clearing_due(engine)) {
        wipe_margin(engine, end);
        return;
    }
    engine->goal = next.goal;
    engine->frame = next.frame;
    wipe_margin(engine, end);
    clear_dead_slots(engine, next, callee, end);
    restart_loop(engine, callee);
}

Subgoals attend(Engine *engine, Subgoals next)
{
    Store *store = &engine->store;
    unsigned reasons = pending_reasons(store);
    take_pending(store, PENDING_WOKEN | PENDING_GOAL | PENDING_TIDY);
    if (reasons & PENDING_GOAL) {
        Value goal = engine->next_goal;
        engine->next_goal = NO_VALUE;
        /* Nothing may come between a GOAL_ENTER and its callee, so a goal that must wait stays a term. */
        next = is_nil(store->woken)
                   ? call_term(engine, goal, engine->next_module, next)
                   : push_goal(engine, make_term(functor_call, &goal), engine->next_module, next);
    }
    if (!is_nil(store->woken) && next.goal != &failure_node) {
        /* The last woken goal is a last call, but the steps are to show where it ends. */
        if (engine->mode == MODE_LITERAL)
            next = push_goal(engine, atom_value(atom_true), system_module, next);
        Value woken = take_woken(store);
        BootCall call = wakes_constraints && wakes_constraints(woken) ? BOOT_WAKE_CONSTRAINTS : BOOT_WAKE;
        next = push_goal(engine, BOOT_GOAL(call, woken), system_module, next);
    }
    if (reasons & PENDING_TIDY && is_nil(store->woken))
        tidy(engine, next, next.goal->kind == GOAL_ENTER ? engine->callee : NULL);
    return next;
}

Subgoals attend_to_signals(Engine *engine, Subgoals next)
{
    Store *store = &engine->store;
    next = poll(engine, next);
    check_interrupt(store);
    if (next.goal->kind == GOAL_ENTER || !is_due(store, PENDING_INTERRUPT))
        return next;
    forget_signals(store, PENDING_INTERRUPT);
    return push_goal(engine, boot_goal(BOOT_INTERRUPT, 0, NULL), system_module, next);
}

static bool exceeds_inference_limit(const Engine *engine, uint64_t grace)
{
    return engine->inference_limit && engine->inferences > engine->inference_limit + grace;
}

void set_inference_limit(Engine *engine, uint64_t limit)
{
    bool exceeded = exceeds_inference_limit(engine, 0);
    engine->inference_limit = exceeded ? 0 : limit;
    update_watch(engine);
    if (exceeded)
        throw_ball(&engine->store, named("inference_limit_exceeded"));
}

void check_inference_limit(Engine *engine)
{
    enum {
        GRACE = 1000 /* for a setup or cleanup goal */
    };
    if (exceeds_inference_limit(engine, 0) &&
        (exceeds_inference_limit(engine, GRACE) || !runs_setup_or_cleanup(&engine->store)))
        set_inference_limit(engine, 0);
}

Subgoals attend_to_call(Engine *engine, const Procedure *record, Frame *frame)
{
    const Goal *node = engine->goal;
    GoalKind kind = node->kind == GOAL_ENTER ? GOAL_UNSEEN : subgoal_kind(engine, node->module);
    bool changes_mode = kind == GOAL_LITERAL || kind == GOAL_TRACED;
    if (!changes_mode && !(pending_reasons(&engine->store) & ~(unsigned)(PENDING_WATCH | PENDING_TIDY))) {
        /* The direct way will tidy after the head, where a plan that commits does not. */
        if (node->kind >= GOAL_PLANNED && pending_reasons(&engine->store) & PENDING_TIDY) {
            take_pending(&engine->store, PENDING_TIDY);
            engine->inferences--; /* a restart counts the call again */
            tidy(engine, (Subgoals){node, frame}, record);
            engine->inferences++;
        }
        check_inference_limit(engine);
        return (Subgoals){NULL, NULL};
    }
    /* The call is made again, as a term, and counted then. */
    engine->inferences--;
    Value goal = make_term(record->functor, frame->slots);
    Subgoal subgoal = {kind, goal, engine->top, node->module, node->clause, node->layout};
    return attend_to_signals(engine, push_subgoal(engine, subgoal, rest_of(frame)));
}

void update_watch(Engine *engine)
{
    if (engine->mode != MODE_LEAN || engine->inference_limit)
        set_pending(&engine->store, PENDING_WATCH);
    else
        take_pending(&engine->store, PENDING_WATCH);
}
