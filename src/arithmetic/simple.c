/* The simple arithmetic functors (9.1). Each tries 64 bits first, and turns to GMP on overflow. */
#include "arithmetic/operations.h"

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
    require_product_bits(bit_length(x) + bit_length(y));
    return apply_gmp(mpz_mul, x, y);
}

/* 9.1.5: integers too are converted first. */
static Value divide(Store *store, Value x, Value y)
{
    double dividend = to_float(store, x);
    double divisor = to_float(store, y);
    if (divisor == 0)
        evaluation_error(store, EXCEPTIONAL_ZERO_DIVISOR);
    return float_result(store, dividend / divisor);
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

static Value floored_remainder(Store *store, Value x, Value y)
{
    if (is_small_division(x, y))
        return integer_value(x.integer % y.integer + (rounds_up(x.integer, y.integer) ? y.integer : 0));
    return divide_with_gmp(store, mpz_fdiv_r, x, y);
}

static Value identity(Store *store, Value x, Value y)
{
    return x;
}

static Value negate(Store *store, Value x, Value y)
{
    return is_float(x) ? float_value(-x.real) : subtract_integers(integer_value(0), x);
}

static Value absolute(Store *store, Value x, Value y)
{
    return sign_of(x) < 0 ? negate(store, x, y) : x;
}

static Value sign(Store *store, Value x, Value y)
{
    return is_float(x) ? float_value(sign_of(x)) : integer_value(sign_of(x));
}

static double require_float_operand(Store *store, Value x)
{
    if (!is_float(x))
        type_error(store, TYPE_FLOAT, x);
    return x.real;
}

static Value float_integer_part(Store *store, Value x, Value y)
{
    return float_value(trunc(require_float_operand(store, x)));
}

static Value float_fractional_part(Store *store, Value x, Value y)
{
    double real = require_float_operand(store, x);
    return float_value(real - trunc(real));
}

static Value convert_to_float(Store *store, Value x, Value y)
{
    return float_value(to_float(store, x));
}

static Value round_down(Store *store, Value x, Value y)
{
    return integer_from_whole(floor(require_float_operand(store, x)));
}

static Value round_toward_zero(Store *store, Value x, Value y)
{
    return integer_from_whole(trunc(require_float_operand(store, x)));
}

/* 9.1.6.1. Adding one half in floating point would round twice. */
static Value round_half_up(Store *store, Value x, Value y)
{
    double real = require_float_operand(store, x);
    double nearest = round(real);
    return integer_from_whole(real - nearest == 0.5 ? nearest + 1 : nearest);
}

static Value round_up(Store *store, Value x, Value y)
{
    return integer_from_whole(ceil(require_float_operand(store, x)));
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
    {"round", 1, round_half_up, "9.1.1"},
    {"ceiling", 1, round_up, "9.1.1"},
    {0},
};
