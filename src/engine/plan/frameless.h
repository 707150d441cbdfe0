/* The built-ins that run in place (in_place.h), on the patterns of their node. */
#ifndef ENGINE_PLAN_FRAMELESS_H
#define ENGINE_PLAN_FRAMELESS_H

#include "engine/in_place.h"
#include "engine/plan/calculate.h"

ALWAYS_INLINE bool accepts_order(const Node *node, int order)
{
    return node->accepted & (order < 0 ? LESS : order == 0 ? EQUAL : GREATER);
}

/* 8.2.1 */
ALWAYS_INLINE bool run_unify(Engine *engine, const Node *node, Frame *frame)
{
    Store *store = &engine->store;
    return match(store, frame, &node->arguments[1], make_rarely(store, frame, &node->arguments[0]));
}

/* 8.3 */
ALWAYS_INLINE bool run_type_test(Engine *engine, const Node *node, Frame *frame)
{
    Value term = resolve(make_rarely(&engine->store, frame, node->arguments));
    return node->accepted >> (is_compound(term) ? TAG_COUNT : term.tag) & 1;
}

/* 8.4.1 */
ALWAYS_INLINE bool run_order(Engine *engine, const Node *node, Frame *frame)
{
    Store *store = &engine->store;
    Value left = resolve(make_rarely(store, frame, &node->arguments[0]));
    Value right = resolve(make_rarely(store, frame, &node->arguments[1]));
    if (same_value(left, right))
        return node->accepted & EQUAL;
    bool asks_only_identity = node->accepted == EQUAL || node->accepted == (LESS | GREATER);
    if (asks_only_identity && !is_compound(left) && left.tag != TAG_BIGNUM)
        return node->accepted & LESS;
    return accepts_order(node, compare_terms(store, left, right));
}

/* 8.5.2 */
bool run_arg(Engine *engine, const Node *node, Frame *frame);

/* 8.6.1 */
ALWAYS_INLINE bool run_is(Engine *engine, const Node *node, Frame *frame)
{
    Store *store = &engine->store;
    const Pattern *result = node->arguments;
    Value number = calculate(engine, frame, node->expressions);
    if (LIKELY(result->kind == PATTERN_FIRST)) {
        put(slot_at(frame, result->slot), number);
        return true;
    }
    Value term = resolve(make_rarely(store, frame, result));
    return number.tag == TAG_BIGNUM ? unify(store, number, term) : match_constant(store, number, term);
}

/* 8.7.1 */
ALWAYS_INLINE bool run_compare(Engine *engine, const Node *node, Frame *frame)
{
    Value left = calculate(engine, frame, &node->expressions[0]);
    Value right = calculate(engine, frame, &node->expressions[1]);
    if (LIKELY(is_small_integer(left) && is_small_integer(right)))
        return accepts_integers(node->accepted, left.integer, right.integer);
    return node->accepted & relate_numbers(&engine->store, left, right);
}

ALWAYS_INLINE bool run_frameless(Engine *engine, const Node *node, Frame *frame)
{
    NodeKind kind = node->goal.kind;
    if (kind == NODE_COMPARE)
        return run_compare(engine, node, frame);
    if (kind == NODE_TYPE_TEST)
        return run_type_test(engine, node, frame);
    if (kind == NODE_IS)
        return run_is(engine, node, frame);
    if (kind == NODE_UNIFY)
        return run_unify(engine, node, frame);
    return kind == NODE_ORDER ? run_order(engine, node, frame) : run_arg(engine, node, frame);
}

#endif
