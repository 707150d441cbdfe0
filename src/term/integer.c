/* Integers between terms and GMP. */
#include "term/integer.h"

#include <float.h>
#include <math.h>
#include <string.h>

_Static_assert(GMP_NUMB_BITS == 64 && sizeof(long) == sizeof(int64_t), "isopl needs a 64-bit machine");

mpz_srcptr view_integer(Value integer, IntegerView *view)
{
    if (is_small_integer(integer)) {
        view->limb = integer.integer < 0 ? -integer.bits : integer.bits;
        *view->number = *(mpz_t)MPZ_ROINIT_N(&view->limb, (integer.integer > 0) - (integer.integer < 0));
    } else {
        *view->number = *(mpz_t)MPZ_ROINIT_N((mp_limb_t *)integer.bignum->limbs, (int)integer.bignum->size);
    }
    return view->number;
}

Value accumulated_integer(void)
{
    mpz_ptr number = accumulator();
    if (mpz_fits_slong_p(number))
        return integer_value(mpz_get_si(number));
    size_t count = mpz_size(number);
    Bignum *bignum = allocate_bytes(sizeof(Bignum) + count * sizeof(mp_limb_t));
    bignum->size = mpz_sgn(number) * (mp_size_t)count;
    memcpy(bignum->limbs, mpz_limbs_read(number), count * sizeof(mp_limb_t));
    if (count * GMP_NUMB_BITS > NEGLIGIBLE_BITS)
        mpz_realloc2(number, NEGLIGIBLE_BITS);
    return (Value){.tag = TAG_BIGNUM, .bignum = bignum};
}

int compare_integers(Value left, Value right)
{
    if (is_small_integer(left) && is_small_integer(right))
        return (left.integer > right.integer) - (left.integer < right.integer);
    IntegerView left_view;
    IntegerView right_view;
    return mpz_cmp(view_integer(left, &left_view), view_integer(right, &right_view));
}

size_t bit_length(Value integer)
{
    IntegerView view;
    mpz_srcptr number = view_integer(integer, &view);
    size_t size = mpz_size(number);
    return size ? size * GMP_NUMB_BITS - (size_t)__builtin_clzl(mpz_getlimbn(number, (mp_size_t)size - 1))
                : 1;
}

/* mpz_get_d truncates. Converting the top 64 bits rounds to nearest, if the lowest tells whether more follow.
 */
static double nearest_magnitude(Value bignum)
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
    return ldexp((double)top, (int)dropped);
}

double nearest_float(Value number)
{
    if (is_float(number))
        return number.real;
    if (is_small_integer(number))
        return (double)number.integer;
    return is_negative_integer(number) ? -nearest_magnitude(number) : nearest_magnitude(number);
}
