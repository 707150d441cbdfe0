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
extern const Evaluable ieee_evaluables[];
extern const Evaluable special_evaluables[];

/* For an evaluable's `on_term`. */
Store *store_of(const Evaluation *evaluation);
Value evaluate_operand(Evaluation *evaluation, Value operand);

static inline bool are_small(Value x, Value y)
{
    return is_small_integer(x) && is_small_integer(y);
}

static inline bool are_integers(Value x, Value y)
{
    return is_integer(x) && is_integer(y);
}

_Noreturn void reject_as_integer(Store *store, Value x);

static inline void require_integer_operand(Store *store, Value x)
{
    if (!is_integer(x))
        reject_as_integer(store, x);
}

static inline void require_integer_operands(Store *store, Value x, Value y)
{
    require_integer_operand(store, x);
    require_integer_operand(store, y);
}

void require_count_operand(Store *store, Value x);
void require_positive_operand(Store *store, Value x);

/* For an operation that cannot overflow. Without the flag ieee_floats, -0.0 becomes 0.0. */
static inline Value unchecked_float(const Store *store, double real)
{
    return store->flags.ieee_floats ? ieee_float_value(real) : float_value(real);
}

Value unusual_float_result(Store *store, double real);

/* 9.1.4.2. Infinity and NaN are errors, and a subnormal result is kept, unless the flags say otherwise. */
static inline Value float_result(Store *store, double real)
{
    return LIKELY(is_usual_float(real)) ? float_value(real) : unusual_float_result(store, real);
}

/* For a function such as log/1, whose infinite values are poles. The standard calls those undefined, while
 * with the flag ieee_floats they are overflows. */
Value result_at_pole(Store *store, double real);

/* evaluation_error(zero_divisor), or the given infinity if the flags allow it. */
Value quotient_by_zero(Store *store, double infinity);

/* The operand of a function on floats. Infinity and NaN raise the errors that they would as results. */
static inline double float_operand(Store *store, Value x)
{
    double real = to_float(store, x);
    return isfinite(real) ? real : unusual_float_result(store, real).real;
}

/* -1, 0 or 1, for any number; 0 for NaN. */
int sign_of(Value number);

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

/* The integer that `rounding` makes of a number. Infinity and NaN stay as they are. */
Value rounded_by(double (*rounding)(double), Value number);

/* Of the magnitude of an integer, which may lie beyond the floats. */
double binary_logarithm(Value integer);

#endif
