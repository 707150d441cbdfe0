/* Evaluating the expressions of a plan (7.9) without making them as terms. */
#ifndef ENGINE_PLAN_CALCULATE_H
#define ENGINE_PLAN_CALCULATE_H

#include "engine/plan/match.h"

/* The common operations on small integers. Any other case, and any error, is left to the evaluable. */
ALWAYS_INLINE bool on_integers(ExpressionKind kind, int64_t x, int64_t y, int64_t *result)
{
    if (kind == EXPRESSION_ADD)
        return !__builtin_add_overflow(x, y, result);
    if (kind == EXPRESSION_SUBTRACT)
        return !__builtin_sub_overflow(x, y, result);
    if (kind == EXPRESSION_MULTIPLY)
        return !__builtin_mul_overflow(x, y, result);
    if (kind == EXPRESSION_MODULO && y > 0)
        *result = x % y + (x % y < 0 ? y : 0);
    else if (kind == EXPRESSION_QUOTIENT && y > 0)
        *result = x / y;
    else if (kind == EXPRESSION_AND)
        *result = x & y;
    else if (kind == EXPRESSION_SHIFT_RIGHT && (uint64_t)y < 64)
        *result = x >> y;
    else
        return false;
    return true;
}

/* `accepted` is a set of Relations. */
ALWAYS_INLINE bool accepts_integers(uint32_t accepted, int64_t left, int64_t right)
{
    return accepted >> ((left >= right) + (left > right)) & 1;
}

/* A variable's term, unresolved, or a number. */
ALWAYS_INLINE Value leaf_of(Frame *frame, const Expression *leaf)
{
    return get(leaf->kind == EXPRESSION_VARIABLE ? slot_at(frame, leaf->slot) : &leaf->number);
}

Value calculate_fully(Engine *engine, Frame *frame, const Expression *expression);

/* An integer, and one operation on two, need no call. NOLINTNEXTLINE(misc-no-recursion): the depth is bounded
 */
ALWAYS_INLINE Value calculate(Engine *engine, Frame *frame, const Expression *expression)
{
    if (expression->kind <= EXPRESSION_NUMBER) {
        Value term = leaf_of(frame, expression);
        if (LIKELY(is_small_integer(term)))
            return term;
        term = resolve(term);
        if (LIKELY(is_number(term)))
            return term;
    } else if (expression->has_only_leaves) {
        Value x = leaf_of(frame, &expression->operands[0]);
        Value y = leaf_of(frame, &expression->operands[1]);
        int64_t result;
        if (LIKELY(is_small_integer(x) && is_small_integer(y) &&
                   on_integers(expression->kind, x.integer, y.integer, &result)))
            return integer_value(result);
    }
    return calculate_fully(engine, frame, expression);
}

#endif
