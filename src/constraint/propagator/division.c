/* Quotients and remainders. // and rem round toward zero, and div and mod round down. */
#include "constraint/propagator/signs.h"

typedef enum {
    TOWARD_ZERO,
    DOWNWARD
} Rounding;

static Bound rounded_quotient(Bound x, Value y, Rounding rounding)
{
    return rounding == TOWARD_ZERO && is_negative_bound(x) != is_negative_bound(y) ? quotient_up(x, y)
                                                                                   : quotient_down(x, y);
}

static Value remainder_of(Value x, Value y, Rounding rounding)
{
    return minus(x, product_of(rounded_quotient(x, y, rounding), y));
}

/* ---- Quotients */

/* For magnitudes: Z is X / Y, rounded down. */
static bool narrow_rounded_down(Interval *x, Interval *y, Interval *z)
{
    return keep_within(z, ratio_down(x->low, y->high), ratio_down(x->high, y->low)) &&
           keep_within(x, least_product(z->low, y->low),
                       predecessor(most_product(successor(z->high), y->high))) &&
           keep_from(y, successor(ratio_down(x->low, successor(z->high)))) &&
           (!is_positive_bound(z->low) || keep_up_to(y, ratio_down(x->high, z->low)));
}

/* The same, rounded up. */
static bool narrow_rounded_up(Interval *x, Interval *y, Interval *z)
{
    if (!keep_within(z, ratio_up(x->low, y->high), ratio_up(x->high, y->low)) ||
        !keep_up_to(x, most_product(z->high, y->high)))
        return false;
    if (!is_positive_bound(z->low))
        return true;
    Bound fewer = predecessor(z->low);
    return keep_from(x, successor(least_product(fewer, y->low))) && keep_from(y, ratio_up(x->low, z->high)) &&
           (!is_positive_bound(fewer) || keep_up_to(y, ratio_down(predecessor(x->high), fewer)));
}

static bool has_signs_of_quotient(Case *given)
{
    return given->z_is_negative == (given->x_is_negative != given->y_is_negative) &&
           keep_from(&given->y, integer_value(1));
}

static bool truncated_quotient_rule(Case *given)
{
    return has_signs_of_quotient(given) && narrow_rounded_down(&given->x, &given->y, &given->z);
}

bool floored_quotient_rule(Case *given)
{
    return has_signs_of_quotient(given) &&
           (given->z_is_negative ? narrow_rounded_up : narrow_rounded_down)(&given->x, &given->y, &given->z);
}

static Domain quotients_of(Domain dividends, Value y, Rounding rounding)
{
    Intervals each;
    view_intervals(&each, dividends);
    DomainBuilder quotients;
    begin_domain(&quotients);
    for (size_t index = 0; index < each.count; index++) {
        Bound first = rounded_quotient(each.items[index].low, y, rounding);
        Bound last = rounded_quotient(each.items[index].high, y, rounding);
        add_interval(&quotients, lesser(first, last), greater(first, last));
    }
    return finish_domain(&quotients);
}

/* X / -Y is -X / Y, in either rounding. */
static Domain dividends_of(Domain quotients, Value y, Rounding rounding)
{
    Value step = magnitude(y);
    Intervals each;
    view_intervals(&each, quotients);
    DomainBuilder builder;
    begin_domain(&builder);
    for (size_t index = 0; index < each.count; index++) {
        Interval next = each.items[index];
        Bound low = product_of(next.low, step);
        Bound high = product_of(next.high, step);
        if (rounding == TOWARD_ZERO && !is_positive_bound(next.low))
            low = minus(low, predecessor(step));
        if (rounding == DOWNWARD || !is_negative_bound(next.high))
            high = plus(high, predecessor(step));
        add_interval(&builder, low, high);
    }
    Domain dividends = finish_domain(&builder);
    return is_negative_integer(y) ? mirrored(dividends) : dividends;
}

static bool narrow_quotient(Constraint *constraint, Rounding rounding)
{
    Value x = operand(constraint, 0);
    Value y = operand(constraint, 1);
    Value z = operand(constraint, 2);
    if (!exclude(y, integer_value(0)))
        return false;
    if (same_value(x, y))
        return finish(constraint) && fix(z, integer_value(1));
    if (is_variable(y))
        return narrow_by_cases(x, y, z,
                               rounding == DOWNWARD ? floored_quotient_rule : truncated_quotient_rule);
    if (!is_variable(x))
        return finish(constraint) && fix(z, rounded_quotient(x, y, rounding));
    if (is_exactly(y, 1))
        return finish(constraint) && equate(x, z);
    if (!is_variable(z))
        finish(constraint);
    return narrow(z, quotients_of(domain_of(x), y, rounding)) &&
           narrow(x, dividends_of(domain_of(z), y, rounding));
}

/* ---- Remainders */

/* For magnitudes: Z is what X / Y leaves over. */
static bool narrow_left_over(Interval *x, Interval *y, Interval *z)
{
    if (!keep_up_to(z, x->high) || !keep_from(x, z->low))
        return false;
    if (is_below(x->high, y->low))
        return keep_from(z, x->low) && keep_up_to(x, z->high);
    return !is_below(z->high, x->low) || keep_up_to(y, minus(x->high, z->low));
}

static bool keep_below_divisor(Case *given)
{
    return keep_from(&given->y, successor(given->z.low)) && keep_up_to(&given->z, predecessor(given->y.high));
}

static bool truncated_remainder_rule(Case *given)
{
    return given->z_is_negative == given->x_is_negative && keep_below_divisor(given) &&
           narrow_left_over(&given->x, &given->y, &given->z);
}

static bool floored_remainder_rule(Case *given)
{
    return given->z_is_negative == given->y_is_negative && keep_below_divisor(given) &&
           (given->x_is_negative != given->y_is_negative ||
            narrow_left_over(&given->x, &given->y, &given->z));
}

/* The nearest integer to `start`, in the direction 1 or -1, whose mod by `y` is among the remainders. */
static Bound nearest_dividend(Value start, int direction, Value y, Domain remainders)
{
    Value remainder = remainder_of(start, y, DOWNWARD);
    if (contains(remainders, remainder))
        return start;
    Value multiple = minus(start, remainder);
    Domain ahead = direction > 0 ? clipped(remainders, remainder, no_upper_bound)
                                 : clipped(remainders, no_lower_bound, remainder);
    if (is_empty(ahead)) {
        multiple = plus(multiple, product_of(integer_value(direction), magnitude(y)));
        ahead = remainders;
    }
    return plus(multiple, direction > 0 ? lowest(ahead) : highest(ahead));
}

/* Moves a bound of X inward until its remainder is possible. On either side of zero, rem is mod by a divisor
 * with the sign of that side, so such a move must stop when it has crossed zero. */
static Bound settled_bound(Bound bound, int direction, Value y, Domain remainders, Rounding rounding)
{
    if (!is_finite(bound))
        return bound;
    if (rounding == DOWNWARD)
        return nearest_dividend(bound, direction, y, remainders);
    int side = sign_of_bound(bound) ? sign_of_bound(bound) : direction;
    remainders = side > 0 ? clipped(remainders, integer_value(0), no_upper_bound)
                          : clipped(remainders, no_lower_bound, integer_value(0));
    if (is_empty(remainders))
        return bound;
    Bound found =
        nearest_dividend(bound, direction, product_of(integer_value(side), magnitude(y)), remainders);
    return sign_of_bound(found) == -side ? integer_value(direction) : found;
}

static bool narrow_remainder(Constraint *constraint, Rounding rounding)
{
    Value x = operand(constraint, 0);
    Value y = operand(constraint, 1);
    Value z = operand(constraint, 2);
    if (!exclude(y, integer_value(0)))
        return false;
    if (!is_variable(x) && !is_variable(y))
        return finish(constraint) && fix(z, remainder_of(x, y, rounding));
    if (same_value(x, y) || is_exactly(x, 0) || is_exactly(y, 1) || is_exactly(y, -1))
        return finish(constraint) && fix(z, integer_value(0));
    if (same_value(y, z) ||
        !narrow_by_cases(x, y, z, rounding == DOWNWARD ? floored_remainder_rule : truncated_remainder_rule))
        return false;
    if (is_variable(y) || !take_round())
        return true;
    Interval range = range_of(x);
    return narrow_between(x, settled_bound(range.low, 1, y, domain_of(z), rounding),
                          settled_bound(range.high, -1, y, domain_of(z), rounding));
}

static bool truncated_quotient(Constraint *constraint)
{
    return narrow_quotient(constraint, TOWARD_ZERO);
}

static bool floored_quotient(Constraint *constraint)
{
    return narrow_quotient(constraint, DOWNWARD);
}

static bool truncated_remainder(Constraint *constraint)
{
    return narrow_remainder(constraint, TOWARD_ZERO);
}

static bool floored_remainder(Constraint *constraint)
{
    return narrow_remainder(constraint, DOWNWARD);
}

Propagator division_propagators[] = {
    [FLOORED_QUOTIENT] = {"div", "dbd", floored_quotient},
    {"mod", "bbd", floored_remainder},
    {"//", "dbd", truncated_quotient},
    {"rem", "bbd", truncated_remainder},
    {0},
};
