/* Arithmetic on bounds: division, and the cases that do not fit 64 bits. */
#include "constraint/bound.h"
#include "arithmetic/evaluate.h"
#include "term/atom.h"

Bound no_lower_bound;
Bound no_upper_bound;

void start_bounds(void)
{
    no_lower_bound = named("inf");
    no_upper_bound = named("sup");
}

/* -1 for inf, 1 for sup, and 0 for an integer. */
static int side_of(Bound bound)
{
    return same_value(bound, no_upper_bound) - same_value(bound, no_lower_bound);
}

static Bound infinity_with_sign(int sign)
{
    return sign < 0 ? no_lower_bound : no_upper_bound;
}

int compare_large_bounds(Bound x, Bound y)
{
    return is_finite(x) && is_finite(y) ? compare_integers(x, y) : side_of(x) - side_of(y);
}

int compare_leading_bounds(const void *left, const void *right)
{
    Bound x = *(const Bound *)left;
    Bound y = *(const Bound *)right;
    return is_below(y, x) - is_below(x, y);
}

Bound add_large_bounds(Bound x, Bound y)
{
    if (is_finite(x) && is_finite(y))
        return add_integers(x, y);
    return is_finite(x) ? y : x;
}

Bound subtract_large_bounds(Bound x, Bound y)
{
    if (is_finite(x) && is_finite(y))
        return subtract_integers(x, y);
    return is_finite(x) ? infinity_with_sign(-side_of(y)) : x;
}

Bound multiply_large_bounds(Bound x, Bound y)
{
    if (is_finite(x) && is_finite(y))
        return multiply_integers(x, y);
    int sign = sign_of_bound(x) * sign_of_bound(y);
    return sign ? infinity_with_sign(sign) : integer_value(0);
}

Bound quotient_down(Bound x, Value y)
{
    if (both_small(x, y) && y.integer > 0)
        return integer_value(x.integer / y.integer - (x.integer % y.integer < 0));
    return is_finite(x) ? floor_of_quotient(x, y) : product_of(x, y);
}

Bound quotient_up(Bound x, Value y)
{
    return negated(quotient_down(negated(x), y));
}
