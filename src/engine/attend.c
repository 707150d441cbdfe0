/* Woken goals, signals, limits, and the change to another mode. */
#include "engine/attend.h"
#include "engine/control.h"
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

Subgoals attend(Engine *engine, Subgoals next)
{
    Store *store = &engine->store;
    unsigned reasons = pending_reasons(store);
    take_pending(store, PENDING_WOKEN | PENDING_GOAL | PENDING_TRAIL);
    if (reasons & PENDING_GOAL) {
        Value goal = engine->next_goal;
        engine->next_goal = NO_VALUE;
        /* Nothing may come between a GOAL_ENTER and its callee, so a goal that must wait stays a term. */
        next = is_nil(store->woken)
                   ? call_term(engine, goal, engine->next_module, next)
                   : push_goal(engine, make_term(functor_call, &goal), engine->next_module, next);
    }
    if (!is_nil(store->woken) && next.goal != &failure_node)
        next = push_goal(engine, MAKE("$wake", take_woken(store)), system_module, next);
    if (reasons & PENDING_TRAIL && is_nil(store->woken))
        tidy_trail(engine);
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
    return push_goal(engine, named("$interrupt"), system_module, next);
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
    GoalKind kind = node->kind == GOAL_ENTER ? GOAL_DIRECT : subgoal_kind(engine, node->module);
    bool changes_mode = kind == GOAL_LITERAL || kind == GOAL_TRACED;
    if (!changes_mode && !(pending_reasons(&engine->store) & ~(unsigned)PENDING_WATCH)) {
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
