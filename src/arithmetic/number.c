/* Numbers as operands: their signs and sizes, conversions (9.1.6), and the way to and from GMP. */
#include "arithmetic/operations.h"
#include "term/atom.h"

#include <limits.h>

enum {
    COPIES_OF_A_RESULT = 2, /* GMP's and the heap's */
    COPIES_OF_A_PRODUCT = 8
};

int sign_of(Value number)
{
    if (is_float(number))
        return (number.real > 0) - (number.real < 0);
    if (is_small_integer(number))
        return (number.integer > 0) - (number.integer < 0);
    return is_negative_integer(number) ? -1 : 1;
}

static void require_copies(double bits, int copies)
{
    const double most_bits_of_gmp = (double)(INT_MAX / 2) * GMP_NUMB_BITS;
    if (bits > NEGLIGIBLE_BITS)
        require_memory(bits < most_bits_of_gmp ? (size_t)(bits / CHAR_BIT) * copies : SIZE_MAX / 2);
}

void require_bits(double bits)
{
    require_copies(bits, COPIES_OF_A_RESULT);
}

void require_product_bits(double bits)
{
    require_copies(bits, COPIES_OF_A_PRODUCT);
}

Value apply_gmp(GmpOperation *operation, Value x, Value y)
{
    IntegerView left, right;
    begin_computation();
    operation(accumulator(), view_integer(x, &left), view_integer(y, &right));
    end_computation();
    return accumulated_integer();
}

Value integer_from_whole(double whole)
{
    if (whole >= -0x1p63 && whole < 0x1p63)
        return integer_value((int64_t)whole);
    mpz_set_d(accumulator(), whole);
    return accumulated_integer();
}

Value unusual_float_result(Store *store, double real)
{
    const Flags *flags = &store->flags;
    if (isnan(real) && !(flags->ieee_floats && flags->allows_undefined))
        evaluation_error(store, EXCEPTIONAL_UNDEFINED);
    if (isinf(real) && !(flags->ieee_floats && flags->allows_overflow))
        evaluation_error(store, EXCEPTIONAL_FLOAT_OVERFLOW);
    if (fpclassify(real) == FP_SUBNORMAL && flags->forbids_underflow)
        raise_error(store, MAKE("evaluation_error", named("float_underflow")));
    return unchecked_float(store, real);
}

Value result_at_pole(Store *store, double real)
{
    return float_result(store, isinf(real) && !store->flags.ieee_floats ? NAN : real);
}

Value quotient_by_zero(Store *store, double infinity)
{
    if (!(store->flags.ieee_floats && store->flags.allows_zero_divisor))
        evaluation_error(store, EXCEPTIONAL_ZERO_DIVISOR);
    return ieee_float_value(infinity);
}

double to_float(Store *store, Value number)
{
    if (is_float(number))
        return number.real;
    if (is_small_integer(number))
        return (double)number.integer;
    return float_result(store, nearest_float(number)).real;
}

void reject_as_integer(Store *store, Value x)
{
    (void)float_operand(store, x); /* infinity and NaN have errors of their own */
    type_error(store, TYPE_INTEGER, x);
}

/* 8.7 */
Relation relate_numbers(Store *store, Value left, Value right)
{
    if (are_small(left, right))
        return left.integer < right.integer ? LESS : left.integer > right.integer ? GREATER : EQUAL;
    if (are_integers(left, right)) {
        int order = compare_integers(left, right);
        return order < 0 ? LESS : order > 0 ? GREATER : EQUAL;
    }
    bool may_be_infinite = (left.tag == TAG_BIGNUM || right.tag == TAG_BIGNUM) && store->flags.ieee_floats;
    double x = may_be_infinite ? nearest_float(left) : to_float(store, left);
    double y = may_be_infinite ? nearest_float(right) : to_float(store, right);
    return x < y ? LESS : x > y ? GREATER : x == y ? EQUAL : UNORDERED;
}
