/* Narrowing the operands of Z #= f(X, Y), whatever their signs.
 *
 * On natural numbers a product or a quotient rises or falls with each operand, so its bounds follow from
 * theirs. So we take each choice of signs as a case of its own, narrow the magnitudes in it, and keep what
 * any case leaves. With X*Y #= 12, X in -3..20 and Y in -9..2:
 *
 *     X     Y      |X|     |Y|
 *     +     +      6..12   1..2
 *     -     -      2..3    4..6         So X is in -3.. -2\/6..12, and Y in -6.. -4\/1..2. */
#ifndef CONSTRAINT_PROPAGATOR_SIGNS_H
#define CONSTRAINT_PROPAGATOR_SIGNS_H

#include "constraint/parts.h"

/* The magnitudes, and the signs that go with them. A zero counts as positive, but Z may be a negative one. */
typedef struct {
    Interval x;
    Interval y;
    Interval z;
    bool x_is_negative;
    bool y_is_negative;
    bool z_is_negative;
} Case;

/* It narrows the three intervals, and returns false if the case has no solution. */
typedef bool CaseRule(Case *given);

/* False if nothing is left. */
ALWAYS_INLINE bool keep_within(Interval *range, Bound low, Bound high)
{
    *range = (Interval){greater(range->low, low), lesser(range->high, high)};
    return !is_below(range->high, range->low);
}

ALWAYS_INLINE bool keep_from(Interval *range, Bound low)
{
    return keep_within(range, low, range->high);
}

ALWAYS_INLINE bool keep_up_to(Interval *range, Bound high)
{
    return keep_within(range, range->low, high);
}

ALWAYS_INLINE bool is_exactly(Value term, int64_t integer)
{
    return same_value(term, integer_value(integer));
}

/* Bounds can creep: for a prime P, X*Y #= P raises X by one in each round, up to the root of P. So one
 * propagation has only so many rounds. After those the constraints just wait for their operands. */
bool take_round(void);

bool narrow_with_any_signs(Value x, Value y, Value z, CaseRule *rule);

ALWAYS_INLINE bool narrow_if_changed(Value x, Interval old, Interval new)
{
    return (same_value(old.low, new.low) && same_value(old.high, new.high)) ||
           narrow_between(x, new.low, new.high);
}

/* Most programs have only the one case of natural numbers. */
ALWAYS_INLINE bool narrow_by_cases(Value x, Value y, Value z, CaseRule *rule)
{
    if (!take_round())
        return true;
    Interval xs = range_of(x);
    Interval ys = range_of(y);
    Interval zs = range_of(z);
    if (is_negative_bound(xs.low) || is_negative_bound(ys.low) || is_negative_bound(zs.low))
        return narrow_with_any_signs(x, y, z, rule);
    Case only = {xs, ys, zs};
    return rule(&only) && narrow_if_changed(x, xs, only.x) && narrow_if_changed(y, ys, only.y) &&
           narrow_if_changed(z, zs, only.z);
}

/* ---- Arithmetic on magnitudes, which may be sup
 *
 * X #> X*X would double the length of a bound in each round. So a result that is very long is not computed:
 * a `least` one is then too small, and a `most` one is sup. */

bool is_long(Bound bound);

ALWAYS_INLINE Bound least_product(Bound x, Bound y)
{
    return !both_small(x, y) && is_long(x) && is_long(y) ? greater(x, y) : product_of(x, y);
}

ALWAYS_INLINE Bound most_product(Bound x, Bound y)
{
    return !both_small(x, y) && is_long(x) && is_long(y) ? no_upper_bound : product_of(x, y);
}

Bound least_power(Bound base, Bound exponent);
Bound most_power(Bound base, Bound exponent);

/* Bounds of x / y for a positive y. If y is sup, they hold for every y that is great enough. */
ALWAYS_INLINE Bound ratio_down(Bound x, Bound y)
{
    return is_finite(y) ? quotient_down(x, y) : integer_value(0);
}

ALWAYS_INLINE Bound ratio_up(Bound x, Bound y)
{
    return is_positive_bound(x) ? successor(ratio_down(predecessor(x), y)) : x;
}

/* The greatest N with base^N =< x, and the least with base^N >= x, for x >= 1 and an integer base >= 2. */
Bound logarithm_down(Bound x, Value base);
Bound logarithm_up(Value x, Value base);

/* The greatest N with N^degree =< x, and the least with N^degree >= x, for an integer degree >= 1. */
Bound root_down(Bound x, Value degree);
Bound root_up(Value x, Value degree);

/* ---- The rules that the shifts share with * and div */

bool product_rule(Case *given);
bool floored_quotient_rule(Case *given);

#endif
