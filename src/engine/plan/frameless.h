/* The standard built-ins that the lean mode runs on the patterns of their goal, with no frame of their own.
 */
#ifndef ENGINE_FRAMELESS_H
#define ENGINE_FRAMELESS_H

#include "engine/plan/calculate.h"

ALWAYS_INLINE bool accepts_order(const Goal *goal, int order)
{
    return goal->accepted & (order < 0 ? ACCEPT_LESS : order == 0 ? ACCEPT_EQUAL : ACCEPT_GREATER);
}

/* 8.2.1 */
ALWAYS_INLINE bool run_unify(Engine *engine, const Goal *goal, Frame *frame)
{
    Store *store = &engine->store;
    return match(store, frame, &goal->arguments[1], make_rarely(store, frame, &goal->arguments[0]));
}

/* 8.3 */
ALWAYS_INLINE bool run_type_test(Engine *engine, const Goal *goal, Frame *frame)
{
    Value term = resolve(make_rarely(&engine->store, frame, goal->arguments));
    return goal->accepted >> (is_compound(term) ? TAG_COUNT : term.tag) & 1;
}

/* 8.4.1 */
ALWAYS_INLINE bool run_order(Engine *engine, const Goal *goal, Frame *frame)
{
    Store *store = &engine->store;
    Value left = resolve(make_rarely(store, frame, &goal->arguments[0]));
    Value right = resolve(make_rarely(store, frame, &goal->arguments[1]));
    if (same_value(left, right))
        return goal->accepted & ACCEPT_EQUAL;
    bool asks_only_identity =
        goal->accepted == ACCEPT_EQUAL || goal->accepted == (ACCEPT_LESS | ACCEPT_GREATER);
    if (asks_only_identity && !is_compound(left) && left.tag != TAG_BIGNUM)
        return goal->accepted & ACCEPT_LESS;
    return accepts_order(goal, compare_terms(store, left, right));
}

/* 8.5.2 */
bool run_arg(Engine *engine, const Goal *goal, Frame *frame);

/* 8.6.1 */
ALWAYS_INLINE bool run_is(Engine *engine, const Goal *goal, Frame *frame)
{
    Store *store = &engine->store;
    const Pattern *result = goal->arguments;
    Value number = calculate(engine, frame, goal->expressions);
    if (LIKELY(result->kind == PATTERN_FIRST)) {
        put(slot_at(frame, result->slot), number);
        return true;
    }
    Value term = resolve(make_rarely(store, frame, result));
    return number.tag == TAG_BIGNUM ? unify(store, number, term) : match_constant(store, number, term);
}

/* 8.7.1 */
ALWAYS_INLINE bool run_compare(Engine *engine, const Goal *goal, Frame *frame)
{
    Value left = calculate(engine, frame, &goal->expressions[0]);
    Value right = calculate(engine, frame, &goal->expressions[1]);
    if (LIKELY(is_small_integer(left) && is_small_integer(right)))
        return goal->accepted >> ((left.integer >= right.integer) + (left.integer > right.integer)) & 1;
    return accepts_order(goal, compare_numbers(&engine->store, left, right));
}

ALWAYS_INLINE bool run_frameless(Engine *engine, const Goal *goal, Frame *frame)
{
    GoalKind kind = goal->kind;
    if (kind == GOAL_COMPARE)
        return run_compare(engine, goal, frame);
    if (kind == GOAL_TYPE_TEST)
        return run_type_test(engine, goal, frame);
    if (kind == GOAL_IS)
        return run_is(engine, goal, frame);
    if (kind == GOAL_UNIFY)
        return run_unify(engine, goal, frame);
    return kind == GOAL_ORDER ? run_order(engine, goal, frame) : run_arg(engine, goal, frame);
}

/* The goal as a term, for the context of an error. */
Value frameless_goal(Engine *engine, const Goal *goal, Frame *frame);

#endif
