/* Unbounded integers (7.1.2). GMP computes in memory of its own; terms hold a copy of the result. */
#ifndef TERM_INTEGER_H
#define TERM_INTEGER_H

#include "term/accumulator.h"

enum {
    NEGLIGIBLE_BITS = 1 << 16 /* a result this small is neither asked for in advance nor given back after */
};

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

/* What GMP has computed, as a term. */
Value accumulated_integer(void);

/* Negative, zero or positive. */
int compare_integers(Value left, Value right);

/* Of the magnitude. */
size_t bit_length(Value integer);

/* The float nearest to any number. It is infinite if an integer lies beyond the floats. */
double nearest_float(Value number);

static inline bool is_negative_integer(Value integer)
{
    return is_small_integer(integer) ? integer.integer < 0 : integer.bignum->size < 0;
}

#endif
