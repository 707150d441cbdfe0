/* The bitwise functors (9.4). A negative integer is in two's complement, with its sign extended for ever. */
#include "arithmetic/operations.h"

/* The size of a shift; any bignum is as good as the largest. */
static uint64_t distance_of(Value places)
{
    if (!is_small_integer(places))
        return UINT64_MAX;
    return places.integer < 0 ? -places.bits : places.bits;
}

static Value move_right(Value x, uint64_t distance)
{
    if (is_small_integer(x))
        return integer_value(x.integer >> (distance < 63 ? distance : 63));
    if (distance > bit_length(x))
        return integer_value(is_negative_integer(x) ? -1 : 0);
    require_bits(bit_length(x) - distance);
    IntegerView view;
    mpz_fdiv_q_2exp(accumulator(), view_integer(x, &view), distance);
    return accumulated_integer();
}

static Value move_left(Value x, uint64_t distance)
{
    int64_t moved;
    if (is_small_integer(x) && distance < 63 &&
        !__builtin_mul_overflow(x.integer, INT64_C(1) << distance, &moved))
        return integer_value(moved);
    if (sign_of(x) == 0)
        return x;
    require_bits((double)bit_length(x) + (double)distance);
    IntegerView view;
    mpz_mul_2exp(accumulator(), view_integer(x, &view), distance);
    return accumulated_integer();
}

/* 9.4.1 */
static Value shift_right(Store *store, Value x, Value y)
{
    require_integer_operands(store, x, y);
    return is_negative_integer(y) ? move_left(x, distance_of(y)) : move_right(x, distance_of(y));
}

/* 9.4.2 */
static Value shift_left(Store *store, Value x, Value y)
{
    require_integer_operands(store, x, y);
    return is_negative_integer(y) ? move_right(x, distance_of(y)) : move_left(x, distance_of(y));
}

static Value combine_with_gmp(Store *store, GmpOperation *operation, Value x, Value y)
{
    require_integer_operands(store, x, y);
    require_bits(bit_length(x) + bit_length(y));
    return apply_gmp(operation, x, y);
}

/* 9.4.3 */
static Value bitwise_and(Store *store, Value x, Value y)
{
    return are_small(x, y) ? integer_value(x.integer & y.integer) : combine_with_gmp(store, mpz_and, x, y);
}

/* 9.4.4 */
static Value bitwise_or(Store *store, Value x, Value y)
{
    return are_small(x, y) ? integer_value(x.integer | y.integer) : combine_with_gmp(store, mpz_ior, x, y);
}

/* 9.4.5 */
static Value complement(Store *store, Value x, Value y)
{
    require_integer_operand(store, x);
    return subtract_integers(integer_value(-1), x);
}

/* 9.4.6 */
Value exclusive_or(Store *store, Value x, Value y)
{
    return are_small(x, y) ? integer_value(x.integer ^ y.integer) : combine_with_gmp(store, mpz_xor, x, y);
}

const Evaluable bitwise_evaluables[] = {
    {">>", 2, shift_right, "9.4.1"},
    {"<<", 2, shift_left, "9.4.2"},
    {"/\\", 2, bitwise_and, "9.4.3"},
    {"\\/", 2, bitwise_or, "9.4.4"},
    {"\\", 1, complement, "9.4.5"},
    {"xor", 2, exclusive_or, "9.4.6"},
    {0},
};
