/* The common operations on small integers and floats. Any other case, and any error, is left to the
 * evaluable. */
#include "engine/calculate.h"

#include <math.h>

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

ALWAYS_INLINE double on_floats(ExpressionKind kind, double x, double y)
{
    if (kind == EXPRESSION_MULTIPLY)
        return x * y;
    if (kind == EXPRESSION_ADD)
        return x + y;
    if (kind == EXPRESSION_SUBTRACT)
        return x - y;
    return kind == EXPRESSION_DIVIDE && y != 0 ? x / y : NAN;
}

/* NOLINTNEXTLINE(misc-no-recursion): expressions are only a few levels deep */
Value calculate_operation(Engine *engine, Frame *frame, const Expression *expression)
{
    Value x = calculate(engine, frame, &expression->operands[0]);
    Value y = calculate(engine, frame, &expression->operands[1]);
    if (LIKELY(is_small_integer(x) && is_small_integer(y))) {
        int64_t result;
        if (LIKELY(on_integers(expression->kind, x.integer, y.integer, &result)))
            return integer_value(result);
    } else if (is_float(x) && is_float(y)) {
        double result = on_floats(expression->kind, x.real, y.real);
        if (LIKELY(isfinite(result)))
            return float_value(result);
    }
    return expression->evaluable->function(&engine->store, x, y);
}
