/* The table of functions, and the value of an expression whose operands are known. */
#include "constraint/functions.h"
#include "arithmetic/evaluate.h"
#include "constraint/solver.h"

enum {
    DEEPEST_EXPRESSION = 32 /* more than a plan has, so that we know all that it does */
};

typedef enum {
    ANY_OPERANDS,
    NONZERO_DIVISOR,
    EXACT_DIVISOR,
    WHOLE_POWER,
    POSITIVE_OPERAND,
    NATURAL_OPERAND
} Condition;

static struct {
    const char *name;
    size_t arity;
    Condition condition;
    Functor *functor;
} functions[] = {
    {"+", 2},
    {"-", 2},
    {"*", 2},
    {"mod", 2, NONZERO_DIVISOR},
    {"//", 2, NONZERO_DIVISOR},
    {"div", 2, NONZERO_DIVISOR},
    {"rem", 2, NONZERO_DIVISOR},
    {"rdiv", 2, EXACT_DIVISOR},
    {"-", 1},
    {"abs", 1},
    {"min", 2},
    {"max", 2},
    {"^", 2, WHOLE_POWER},
    {"/\\", 2},
    {"\\/", 2},
    {"xor", 2},
    {"\\", 1},
    {"<<", 2},
    {">>", 2},
    {"msb", 1, POSITIVE_OPERAND},
    {"lsb", 1, POSITIVE_OPERAND},
    {"popcount", 1, NATURAL_OPERAND},
};

LinearFunctors linear_functors;

void start_functions(void)
{
    for (size_t row = 0; row < COUNT_OF(functions); row++)
        functions[row].functor = functor_named(atom_named(functions[row].name), functions[row].arity);
    linear_functors = (LinearFunctors){functor_named(atom_plus, 2), functor_named(atom_minus, 2),
                                       functor_named(atom_minus, 1), functor_named(atom_named("*"), 2)};
}

/* The count of rows if there is none. */
static size_t row_of(const Functor *functor)
{
    size_t row = 0;
    while (row < COUNT_OF(functions) && functions[row].functor != functor)
        row++;
    return row;
}

bool is_function(const Functor *functor)
{
    return row_of(functor) < COUNT_OF(functions);
}

static bool meets(Condition condition, Value x, Value y)
{
    switch (condition) {
    case NONZERO_DIVISOR:
        return sign_of_bound(y) != 0;
    case EXACT_DIVISOR:
        return sign_of_bound(y) != 0 && are_equal(product_of(quotient_down(x, y), y), x);
    case WHOLE_POWER:
        return sign_of_bound(y) >= 0 || are_equal(magnitude(x), integer_value(1));
    case POSITIVE_OPERAND:
        return sign_of_bound(x) > 0;
    case NATURAL_OPERAND:
        return sign_of_bound(x) >= 0;
    default:
        return true;
    }
}

Value apply_function(const Functor *functor, Value x, Value y)
{
    size_t row = row_of(functor);
    if (row == COUNT_OF(functions) || !meets(functions[row].condition, x, y))
        return NO_VALUE;
    if (functions[row].condition == EXACT_DIVISOR)
        return quotient_down(x, y);
    if (functions[row].condition == WHOLE_POWER)
        y = magnitude(y);
    return functor->evaluable->function(solver.store, x, y);
}

/* NOLINTBEGIN(misc-no-recursion): the depth is bounded */
ALWAYS_INLINE Value known_operand(Value expression, size_t index, int depth)
{
    Value operand = argument(expression, index);
    if (is_compound(operand) && depth < DEEPEST_EXPRESSION)
        return known_value_of_compound(operand, depth + 1);
    return is_integer(operand) ? operand : NO_VALUE;
}

Value known_value_of_compound(Value expression, int depth)
{
    /* Shared subterms can make a small term a huge expression. */
    if (UNLIKELY(depth == DEEPEST_EXPRESSION / 2))
        check_interrupt(solver.store);
    const Functor *functor = functor_of(expression);
    Value x = known_operand(expression, 0, depth);
    Value y = functor->arity == 2 && !is_none(x) ? known_operand(expression, 1, depth) : x;
    if (is_none(y))
        return NO_VALUE;
    if (functor == linear_functors.add)
        return plus(x, y);
    return functor == linear_functors.subtract ? minus(x, y) : apply_function(functor, x, y);
}
/* NOLINTEND(misc-no-recursion) */
