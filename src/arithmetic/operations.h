/* What the tables of evaluable functors share. Private to this folder. */
#ifndef ARITHMETIC_OPERATIONS_H
#define ARITHMETIC_OPERATIONS_H

#include "arithmetic/evaluate.h"
#include "term/error.h"
#include "term/integer.h"

#include <float.h>
#include <math.h>

/* A row of zeros ends each. */
extern const Evaluable simple_evaluables[];
extern const Evaluable other_evaluables[];
extern const Evaluable bitwise_evaluables[];
extern const Evaluable extension_evaluables[];
extern const Evaluable random_evaluables[];

static inline bool are_small(Value x, Value y)
{
    return is_small_integer(x) && is_small_integer(y);
}

static inline bool are_integers(Value x, Value y)
{
    return is_integer(x) && is_integer(y);
}

static inline void require_integer_operand(Store *store, Value x)
{
    if (!is_integer(x))
        type_error(store, TYPE_INTEGER, x);
}

static inline void require_integer_operands(Store *store, Value x, Value y)
{
    require_integer_operand(store, x);
    require_integer_operand(store, y);
}

void require_positive_operand(Store *store, Value x);

/* 9.1.4.2. A subnormal result is kept. */
static inline Value float_result(Store *store, double real)
{
    if (UNLIKELY(!isfinite(real)))
        evaluation_error(store, isnan(real) ? EXCEPTIONAL_UNDEFINED : EXCEPTIONAL_FLOAT_OVERFLOW);
    return float_value(real);
}

/* -1, 0 or 1, for any number. */
int sign_of(Value number);

/* Of the magnitude. */
size_t bit_length(Value integer);

/* Whether the number is an integer that may be too large for a float. */
static inline bool exceeds_floats(Value number)
{
    return is_integer(number) && bit_length(number) >= DBL_MAX_EXP;
}

/* The integer equal to a float that has no fraction. */
Value integer_from_whole(double whole);

/* GMP's memory counts against the limit, so ask first: these raise the resource error unless a result of so
 * many bits fits. Products, quotients and powers need work space of several times their size. */
void require_bits(double bits);
void require_product_bits(double bits);

typedef void GmpOperation(mpz_ptr result, mpz_srcptr x, mpz_srcptr y);
Value apply_gmp(GmpOperation *operation, Value x, Value y);

/* The standard's operations that extensions offer under other names, or build on. */
Value float_power(Store *store, Value x, Value y);
Value arc_tangent2(Store *store, Value x, Value y);
Value exclusive_or(Store *store, Value x, Value y);
double natural_logarithm(Store *store, Value x);

/* Of the magnitude of an integer, which may lie beyond the floats. */
double binary_logarithm(Value integer);

#endif
