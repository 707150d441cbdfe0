/* The simple arithmetic functors (9.1). Each tries 64 bits first, and turns to GMP on overflow. */
#include "arithmetic/operations.h"
#include "term/hindsight.h"

Value add_integers(Value x, Value y)
{
    int64_t sum;
    if (are_small(x, y) && !__builtin_add_overflow(x.integer, y.integer, &sum))
        return integer_value(sum);
    require_bits(fmax(bit_length(x), bit_length(y)));
    return apply_gmp(mpz_add, x, y);
}

Value subtract_integers(Value x, Value y)
{
    int64_t difference;
    if (are_small(x, y) && !__builtin_sub_overflow(x.integer, y.integer, &difference))
        return integer_value(difference);
    require_bits(fmax(bit_length(x), bit_length(y)));
    return apply_gmp(mpz_sub, x, y);
}

Value multiply_integers(Value x, Value y)
{
    require_product_bits(bit_length(x) + bit_length(y));
    return apply_gmp(mpz_mul, x, y);
}

static Value add(Store *store, Value x, Value y)
{
    if (are_integers(x, y))
        return add_integers(x, y);
    return float_result(store, to_float(store, x) + to_float(store, y));
}

static Value subtract(Store *store, Value x, Value y)
{
    if (are_integers(x, y))
        return subtract_integers(x, y);
    return float_result(store, to_float(store, x) - to_float(store, y));
}

static Value multiply(Store *store, Value x, Value y)
{
    int64_t product;
    if (are_small(x, y) && !__builtin_mul_overflow(x.integer, y.integer, &product))
        return integer_value(product);
    if (!are_integers(x, y))
        return float_result(store, to_float(store, x) * to_float(store, y));
    return multiply_integers(x, y);
}

/* The one quotient of small integers that overflows has the divisor -1. */
static bool is_small_division(Value x, Value y)
{
    return are_small(x, y) && y.integer != 0 && y.integer != -1;
}

static Value divide_with_gmp(Store *store, GmpOperation *operation, Value x, Value y)
{
    require_integer_operands(store, x, y);
    if (sign_of(y) == 0)
        evaluation_error(store, EXCEPTIONAL_ZERO_DIVISOR);
    require_product_bits(bit_length(x));
    return apply_gmp(operation, x, y);
}

/* Whether the quotient toward zero lies above the floor of the exact one. */
static bool rounds_up(int64_t x, int64_t y)
{
    return x % y != 0 && (x < 0) != (y < 0);
}

static Value truncated_quotient(Store *store, Value x, Value y)
{
    if (is_small_division(x, y))
        return integer_value(x.integer / y.integer);
    return divide_with_gmp(store, mpz_tdiv_q, x, y);
}

static Value truncated_remainder(Store *store, Value x, Value y)
{
    if (is_small_division(x, y))
        return integer_value(x.integer % y.integer);
    return divide_with_gmp(store, mpz_tdiv_r, x, y);
}

static Value floored_quotient(Store *store, Value x, Value y)
{
    if (is_small_division(x, y))
        return integer_value(x.integer / y.integer - rounds_up(x.integer, y.integer));
    return divide_with_gmp(store, mpz_fdiv_q, x, y);
}

Value floor_of_quotient(Value x, Value y)
{
    return floored_quotient(NULL, x, y);
}

static Value floored_remainder(Store *store, Value x, Value y)
{
    if (is_small_division(x, y))
        return integer_value(x.integer % y.integer + (rounds_up(x.integer, y.integer) ? y.integer : 0));
    return divide_with_gmp(store, mpz_fdiv_r, x, y);
}

Parts floored_division(Store *store, Value x, Value y)
{
    return (Parts){floored_quotient(store, x, y), floored_remainder(store, x, y)};
}

static Value divide_by_zero(Store *store, Value x, Value y)
{
    if (!store->flags.ieee_floats ||
        (are_integers(x, y) && sign_of(x) == 0 && !store->flags.allows_undefined))
        evaluation_error(store, EXCEPTIONAL_ZERO_DIVISOR);
    double quotient = (is_float(x) ? float_operand(store, x) : sign_of(x)) / to_float(store, y);
    return isnan(quotient) ? float_result(store, quotient) : quotient_by_zero(store, quotient);
}

/* The quotient of an integer and a number where it needs no float, or else NO_VALUE. */
static Value exact_quotient(Store *store, Value x, Value y)
{
    if (is_small_division(x, y))
        return x.integer % y.integer == 0 ? integer_value(x.integer / y.integer) : NO_VALUE;
    if (is_float(y))
        return isinf(y.real) ? integer_value(0) : NO_VALUE;
    if (sign_of(y) == 0)
        return divide_by_zero(store, x, y);
    return sign_of(truncated_remainder(store, x, y)) == 0 ? truncated_quotient(store, x, y) : NO_VALUE;
}

/* 9.1.5: integers too are converted first, unless the flag prefer_integers is set. */
static Value divide(Store *store, Value x, Value y)
{
    if (store->flags.prefer_integers && is_integer(x)) {
        Value quotient = exact_quotient(store, x, y);
        if (!is_none(quotient))
            return quotient;
    }
    double dividend = to_float(store, x);
    double divisor = to_float(store, y);
    if (divisor == 0)
        return divide_by_zero(store, x, y);
    double quotient = dividend / divisor;
    made_whole_float |= are_integers(x, y) && quotient == trunc(quotient);
    return float_result(store, quotient);
}

static Value identity(Store *store, Value x, Value y)
{
    return x;
}

static Value negate(Store *store, Value x, Value y)
{
    return is_float(x) ? unchecked_float(store, -x.real) : subtract_integers(integer_value(0), x);
}

static Value absolute(Store *store, Value x, Value y)
{
    if (is_float(x))
        return ieee_float_value(fabs(x.real));
    return is_negative_integer(x) ? negate(store, x, y) : x;
}

static Value sign(Store *store, Value x, Value y)
{
    if (is_float(x))
        return isnan(x.real) ? x : float_value(sign_of(x));
    return integer_value(sign_of(x));
}

/* The standard has the functions below for floats only. The flag prefer_integers opens them to integers. */
static void require_roundable(Store *store, Value x)
{
    if (!is_float(x) && !store->flags.prefer_integers)
        type_error(store, TYPE_FLOAT, x);
}

static Value float_integer_part(Store *store, Value x, Value y)
{
    require_roundable(store, x);
    return is_float(x) ? float_result(store, trunc(x.real)) : x;
}

static Value float_fractional_part(Store *store, Value x, Value y)
{
    require_roundable(store, x);
    double whole;
    return is_float(x) ? float_result(store, modf(x.real, &whole)) : integer_value(0);
}

static Value convert_to_float(Store *store, Value x, Value y)
{
    return float_result(store, to_float(store, x));
}

Value rounded_by(double (*rounding)(double), Value number)
{
    return is_float(number) && isfinite(number.real) ? integer_from_whole(rounding(number.real)) : number;
}

static Value round_down(Store *store, Value x, Value y)
{
    require_roundable(store, x);
    return rounded_by(floor, x);
}

static Value round_toward_zero(Store *store, Value x, Value y)
{
    require_roundable(store, x);
    return rounded_by(trunc, x);
}

/* 9.1.6.1. Adding one half in floating point would round twice. */
static double round_half_up(double real)
{
    double nearest = round(real);
    return real - nearest == 0.5 ? nearest + 1 : nearest;
}

/* With the flag prefer_integers it is integer/1, so halves go away from zero. */
static Value round_to_nearest(Store *store, Value x, Value y)
{
    require_roundable(store, x);
    return rounded_by(store->flags.prefer_integers ? round : round_half_up, x);
}

static Value round_up(Store *store, Value x, Value y)
{
    require_roundable(store, x);
    return rounded_by(ceil, x);
}

const Evaluable simple_evaluables[] = {
    {"+", 2, add, "9.1.1"},
    {"-", 2, subtract, "9.1.1"},
    {"*", 2, multiply, "9.1.1"},
    {"//", 2, truncated_quotient, "9.1.1"},
    {"/", 2, divide, "9.1.1"},
    {"rem", 2, truncated_remainder, "9.1.1"},
    {"div", 2, floored_quotient, "9.1.1"},
    {"mod", 2, floored_remainder, "9.1.1"},
    {"+", 1, identity, "9.1.1"},
    {"-", 1, negate, "9.1.1"},
    {"abs", 1, absolute, "9.1.1"},
    {"sign", 1, sign, "9.1.1"},
    {"float_integer_part", 1, float_integer_part, "9.1.1"},
    {"float_fractional_part", 1, float_fractional_part, "9.1.1"},
    {"float", 1, convert_to_float, "9.1.1"},
    {"floor", 1, round_down, "9.1.1"},
    {"truncate", 1, round_toward_zero, "9.1.1"},
    {"round", 1, round_to_nearest, "9.1.1"},
    {"ceiling", 1, round_up, "9.1.1"},
    {0},
};
