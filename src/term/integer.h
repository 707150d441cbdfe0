/* Unbounded integers (7.1.2). GMP computes in memory of its own; terms hold a copy of the result. */
#ifndef TERM_INTEGER_H
#define TERM_INTEGER_H

#include "term/value.h"

#include <gmp.h>

struct Bignum {
    mp_size_t size; /* in limbs, with the sign of the number */
    mp_limb_t limbs[];
};

typedef struct {
    mpz_t number;
    mp_limb_t limb;
} IntegerView;

/* Any integer as a read-only operand for GMP, valid while `view` and the term are. */
mpz_srcptr view_integer(Value integer, IntegerView *view);

/* This can raise a resource error, so keep `number` in a static variable rather than on the C stack. */
Value integer_from_mpz(mpz_srcptr number);

/* Negative, zero or positive. */
int compare_integers(Value left, Value right);

static inline bool is_negative_integer(Value integer)
{
    return is_small_integer(integer) ? integer.integer < 0 : integer.bignum->size < 0;
}

#endif
