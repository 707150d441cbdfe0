/* Integers between terms and GMP. */
#include "term/integer.h"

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
