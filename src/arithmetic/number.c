/* Numbers as operands: their signs and sizes, conversions (9.1.6), and the way to and from GMP. */
#include "arithmetic/operations.h"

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

size_t bit_length(Value integer)
{
    IntegerView view;
    mpz_srcptr number = view_integer(integer, &view);
    size_t size = mpz_size(number);
    return size ? size * GMP_NUMB_BITS - (size_t)__builtin_clzl(mpz_getlimbn(number, (mp_size_t)size - 1))
                : 1;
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

/* mpz_get_d truncates. Converting the top 64 bits rounds to nearest, if the lowest tells whether more follow.
 */
static double nearest_float(Value bignum)
{
    size_t length = bit_length(bignum);
    if (length > DBL_MAX_EXP)
        return HUGE_VAL;
    IntegerView view;
    mpz_srcptr number = view_integer(bignum, &view);
    size_t dropped = length - 64;
    uint64_t top = 0;
    mpz_tdiv_q_2exp(accumulator(), number, dropped);
    mpz_export(&top, NULL, 1, sizeof top, 0, 0, accumulator());
    top |= mpz_scan1(number, 0) < dropped;
    return sign_of(bignum) * ldexp((double)top, (int)dropped);
}

double to_float(Store *store, Value number)
{
    if (is_float(number))
        return number.real;
    if (is_small_integer(number))
        return (double)number.integer;
    return float_result(store, nearest_float(number)).real;
}

/* 8.7 */
int compare_numbers(Store *store, Value left, Value right)
{
    if (are_small(left, right))
        return (left.integer > right.integer) - (left.integer < right.integer);
    if (are_integers(left, right))
        return compare_integers(left, right);
    double x = to_float(store, left);
    double y = to_float(store, right);
    return (x > y) - (x < y);
}
