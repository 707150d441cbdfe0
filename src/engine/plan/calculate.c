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
typedef Value Calculator(Engine *engine, Frame *frame, const Expression *expression);

ALWAYS_INLINE Value operand_of(Engine *engine, Frame *frame, const Expression *operand,
                               Calculator *calculator)
{
    if (operand->kind > EXPRESSION_NUMBER)
        return calculator(engine, frame, operand);
    Value term = resolve(leaf_of(frame, operand));
    return LIKELY(is_number(term)) ? term : evaluate(&engine->store, term, engine->goal->module->strict);
}

ALWAYS_INLINE Value operate(Engine *engine, const Expression *expression, Value x, Value y)
{
    if (LIKELY(is_small_integer(x) && is_small_integer(y))) {
        int64_t result;
        if (LIKELY(on_integers(expression->kind, x.integer, y.integer, &result)))
            return integer_value(result);
    } else if (x.tag <= TAG_INTEGER && y.tag <= TAG_INTEGER) {
        double result = on_floats(expression->kind, is_float(x) ? x.real : (double)x.integer,
                                  is_float(y) ? y.real : (double)y.integer);
        if (LIKELY(is_usual_float(result)))
            return (Value){.tag = TAG_FLOAT, .real = result};
    }
    return expression->evaluable->function(&engine->store, x, y);
}

static Value from_left(Engine *engine, Frame *frame, const Expression *expression)
{
    Value x = operand_of(engine, frame, &expression->operands[0], from_left);
    return operate(engine, expression, x, operand_of(engine, frame, &expression->operands[1], from_left));
}

static Value from_right(Engine *engine, Frame *frame, const Expression *expression)
{
    Value y = operand_of(engine, frame, &expression->operands[1], from_right);
    return operate(engine, expression, operand_of(engine, frame, &expression->operands[0], from_right), y);
}

/* The flag is looked at once for the whole expression. */
Value calculate_fully(Engine *engine, Frame *frame, const Expression *expression)
{
    if (UNLIKELY(engine->store.flags.operands_first))
        return operand_of(engine, frame, expression, from_right);
    return operand_of(engine, frame, expression, from_left);
}
/* NOLINTEND(misc-no-recursion) */
