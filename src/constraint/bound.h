/* Bounds: the integers, of any size, with the atoms inf below them and sup above.
 *
 * Each operation first tries 64 bits, so a propagator is written once and serves all sizes. */
#ifndef CONSTRAINT_BOUND_H
#define CONSTRAINT_BOUND_H

#include "term/integer.h"

typedef Value Bound;

/* The atoms inf and sup. */
extern Bound no_lower_bound;
extern Bound no_upper_bound;

void start_bounds(void);

ALWAYS_INLINE bool is_finite(Bound bound)
{
    return !is_atom(bound);
}

ALWAYS_INLINE bool both_small(Bound x, Bound y)
{
    return LIKELY(is_small_integer(x) && is_small_integer(y));
}

__attribute__((pure)) int compare_large_bounds(Bound x, Bound y);
Bound add_large_bounds(Bound x, Bound y);
Bound subtract_large_bounds(Bound x, Bound y);
Bound multiply_large_bounds(Bound x, Bound y);

/* x < y */
ALWAYS_INLINE bool is_below(Bound x, Bound y)
{
    return both_small(x, y) ? x.integer < y.integer : compare_large_bounds(x, y) < 0;
}

ALWAYS_INLINE bool are_equal(Bound x, Bound y)
{
    return UNLIKELY(x.tag == TAG_BIGNUM) ? compare_large_bounds(x, y) == 0 : same_value(x, y);
}

/* For qsort(), on bounds or on structures that begin with one. */
int compare_leading_bounds(const void *left, const void *right);

ALWAYS_INLINE Bound lesser(Bound x, Bound y)
{
    return is_below(y, x) ? y : x;
}

ALWAYS_INLINE Bound greater(Bound x, Bound y)
{
    return is_below(x, y) ? y : x;
}

ALWAYS_INLINE bool is_negative_bound(Bound x)
{
    return is_finite(x) ? is_negative_integer(x) : x.atom == no_lower_bound.atom;
}

ALWAYS_INLINE bool is_positive_bound(Bound x)
{
    return is_below(integer_value(0), x);
}

/* -1, 0 or 1 */
ALWAYS_INLINE int sign_of_bound(Bound x)
{
    return is_negative_bound(x) ? -1 : !same_value(x, integer_value(0));
}

/* The sum of inf and sup has no meaning, so add lower bounds to lower bounds and upper to upper. */
ALWAYS_INLINE Bound plus(Bound x, Bound y)
{
    int64_t sum;
    bool fits = both_small(x, y) && !__builtin_add_overflow(x.integer, y.integer, &sum);
    return fits ? integer_value(sum) : add_large_bounds(x, y);
}

ALWAYS_INLINE Bound minus(Bound x, Bound y)
{
    int64_t difference;
    bool fits = both_small(x, y) && !__builtin_sub_overflow(x.integer, y.integer, &difference);
    return fits ? integer_value(difference) : subtract_large_bounds(x, y);
}

/* Zero times inf or sup is zero. */
ALWAYS_INLINE Bound product_of(Bound x, Bound y)
{
    int64_t product;
    bool fits = both_small(x, y) && !__builtin_mul_overflow(x.integer, y.integer, &product);
    return fits ? integer_value(product) : multiply_large_bounds(x, y);
}

ALWAYS_INLINE Bound negated(Bound x)
{
    return minus(integer_value(0), x);
}

ALWAYS_INLINE Bound successor(Bound x)
{
    return plus(x, integer_value(1));
}

ALWAYS_INLINE Bound predecessor(Bound x)
{
    return minus(x, integer_value(1));
}

ALWAYS_INLINE Bound magnitude(Bound x)
{
    return is_negative_bound(x) ? negated(x) : x;
}

/* x / y, rounded down and up. The divisor is an integer other than zero. */
Bound quotient_down(Bound x, Value y);
Bound quotient_up(Bound x, Value y);

#endif
