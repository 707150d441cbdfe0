/* The functions that a constraint may use, and their values for known operands.
 *
 * They mean what they do in is/2. But where that would raise an error or give a float, as in 1 // 0 or
 * 2 ^ -1, a function has no value, and a constraint that uses it does not hold. X rdiv Y has one
 * only if Y divides X. */
#ifndef CONSTRAINT_FUNCTIONS_H
#define CONSTRAINT_FUNCTIONS_H

#include "constraint/bound.h"

typedef struct {
    Functor *add;
    Functor *subtract;
    Functor *negate;
    Functor *multiply;
} LinearFunctors;

extern LinearFunctors linear_functors;

void start_functions(void);

bool is_function(const Functor *functor);

/* NO_VALUE if it has none, or is no such function. `y` counts only if the arity is 2. */
Value apply_function(const Functor *functor, Value x, Value y);

Value known_value_of_compound(Value expression, int depth);

/* The value of a resolved expression if that is quickly found, or else NO_VALUE. */
ALWAYS_INLINE Value known_value(Value expression)
{
    if (is_compound(expression))
        return known_value_of_compound(expression, 0);
    return is_integer(expression) ? expression : NO_VALUE;
}

#endif
