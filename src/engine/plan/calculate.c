/* Evaluating an expression of a plan in the general case. */
#include "engine/plan/calculate.h"

#include <math.h>

/* NAN where the evaluable has to decide. It also does for any other result that the flags may affect. */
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

/* NOLINTBEGIN(misc-no-recursion): expressions are only a few levels deep */
ALWAYS_INLINE Value operand_of(Engine *engine, Frame *frame, const Expression *operand)
{
    if (operand->kind <= EXPRESSION_NUMBER) {
        Value term = resolve(leaf_of(frame, operand));
        if (LIKELY(is_number(term)))
            return term;
    }
    return calculate_fully(engine, frame, operand);
}

Value calculate_fully(Engine *engine, Frame *frame, const Expression *expression)
{
    if (UNLIKELY(expression->kind <= EXPRESSION_NUMBER))
        return evaluate(&engine->store, resolve(leaf_of(frame, expression)), engine->goal->module->strict);
    Value x, y;
    if (engine->store.flags.operands_first) {
        y = operand_of(engine, frame, &expression->operands[1]);
        x = operand_of(engine, frame, &expression->operands[0]);
    } else {
        x = operand_of(engine, frame, &expression->operands[0]);
        y = operand_of(engine, frame, &expression->operands[1]);
    }
    if (LIKELY(is_small_integer(x) && is_small_integer(y))) {
        int64_t result;
        if (LIKELY(on_integers(expression->kind, x.integer, y.integer, &result)))
            return integer_value(result);
    } else if (x.tag <= TAG_INTEGER && y.tag <= TAG_INTEGER) {
        double result = on_floats(expression->kind, is_float(x) ? x.real : (double)x.integer,
                                  is_float(y) ? y.real : (double)y.integer);
        if (LIKELY(is_usual_float(result)))
            return float_value(result);
    }
    return expression->evaluable->function(&engine->store, x, y);
}
/* NOLINTEND(misc-no-recursion) */
