/* Products and powers. */
#include "constraint/propagator/signs.h"

/* ---- X * Y #= Z */

ALWAYS_INLINE bool narrow_factor(Interval *factor, Interval other, Interval product)
{
    if (is_below(most_product(factor->low, other.high), product.low) &&
        !keep_from(factor, ratio_up(product.low, other.high)))
        return false;
    return !is_positive_bound(other.low) || !is_below(product.high, most_product(factor->high, other.low)) ||
           keep_up_to(factor, ratio_down(product.high, other.low));
}

bool product_rule(Case *given)
{
    Interval *x = &given->x;
    Interval *y = &given->y;
    Interval *z = &given->z;
    return given->z_is_negative == (given->x_is_negative != given->y_is_negative) &&
           keep_within(z, least_product(x->low, y->low), most_product(x->high, y->high)) &&
           narrow_factor(x, *y, *z) && narrow_factor(y, *x, *z);
}

/* With a factor of -1, 0 or 1, or one that leaves a single variable, a linear constraint does better. */
static bool restate_as_sum(Constraint *constraint, Value factor, Value x, Value z)
{
    Sum sum;
    begin_sum_of_two(&sum, factor, x, integer_value(-1), z, integer_value(0));
    return finish(constraint) && impose(&sum, IS_ZERO);
}

/* Each interval times the factor, or what is left of it after division. */
static Domain scaled(Domain domain, Value factor, bool divides)
{
    Intervals each;
    view_intervals(&each, is_negative_bound(factor) ? mirrored(domain) : domain);
    factor = magnitude(factor);
    DomainBuilder builder;
    begin_domain(&builder);
    for (const Interval *next = each.items; next != each.items + each.count; next++) {
        if (divides)
            add_interval(&builder, quotient_up(next->low, factor), quotient_down(next->high, factor));
        else
            add_interval(&builder, product_of(next->low, factor), product_of(next->high, factor));
    }
    return finish_domain(&builder);
}

static bool has_gaps(Value x)
{
    Domain domain = domain_of(x);
    return is_bit_set(domain) ? (domain.bits + (domain.bits & -domain.bits)) & domain.bits
                              : stored_intervals(domain) > 1;
}

/* Factor * X #= Z */
static bool narrow_multiple(Value factor, Value x, Value z)
{
    if (has_gaps(x) || has_gaps(z))
        return narrow(x, scaled(domain_of(z), factor, true)) &&
               narrow(z, scaled(domain_of(x), factor, false));
    Bound first = is_negative_bound(factor) ? max_of(z) : min_of(z);
    Bound last = is_negative_bound(factor) ? min_of(z) : max_of(z);
    if (!narrow_between(x, quotient_up(first, factor), quotient_down(last, factor)))
        return false;
    Interval multiples = range_of_product(factor, x);
    return narrow_between(z, multiples.low, multiples.high);
}

/* X * Y #= X */
static bool keep_own_value(Value x, Value y)
{
    return (may_be(x, integer_value(0)) || fix(y, integer_value(1))) &&
           (may_be(y, integer_value(1)) || fix(x, integer_value(0)));
}

static bool product(Constraint *constraint)
{
    Value x = operand(constraint, 0);
    Value y = operand(constraint, 1);
    Value z = operand(constraint, 2);
    if (!is_variable(x) && !is_variable(y))
        return finish(constraint) && fix(z, product_of(x, y));
    if (!is_variable(x) || !is_variable(y)) {
        Value factor = is_variable(x) ? y : x;
        Value other = is_variable(x) ? x : y;
        if (!is_variable(z) || same_value(other, z) || is_below(magnitude(factor), integer_value(2)))
            return restate_as_sum(constraint, factor, other, z);
        return narrow_multiple(factor, other, z);
    }
    if (same_value(x, y))
        return finish(constraint) && POST(&product_propagators[POWER], x, integer_value(2), z);
    if (same_value(x, z) || same_value(y, z))
        return keep_own_value(z, same_value(x, z) ? y : x);
    return narrow_by_cases(x, y, z, product_rule);
}

/* ---- X ^ Y #= Z */

static bool is_odd_integer(Value integer)
{
    return is_small_integer(integer) ? integer.bits & 1 : integer.bignum->limbs[0] & 1;
}

static bool keep_parity(Interval *range, bool is_odd)
{
    bool moves_low = is_odd_integer(range->low) != is_odd;
    bool moves_high = is_finite(range->high) && is_odd_integer(range->high) != is_odd;
    return keep_within(range, plus(range->low, integer_value(moves_low)),
                       minus(range->high, integer_value(moves_high)));
}

static bool narrow_base(Interval *base, Interval exponent, Interval power)
{
    if (is_positive_bound(exponent.low) &&
        !keep_within(base, integer_value(is_positive_bound(power.low)), root_down(power.high, exponent.low)))
        return false;
    return is_below(power.low, integer_value(2)) ||
           keep_from(base, is_finite(exponent.high) ? root_up(power.low, exponent.high) : integer_value(2));
}

static bool narrow_exponent(Interval *exponent, Interval base, Interval power)
{
    if (!is_positive_bound(base.high))
        return !is_positive_bound(power.low) || keep_up_to(exponent, integer_value(0));
    if (is_below(integer_value(1), base.low) && !keep_up_to(exponent, logarithm_down(power.high, base.low)))
        return false;
    return is_below(power.low, integer_value(2)) || !is_finite(base.high) ||
           keep_from(exponent, logarithm_up(power.low, base.high));
}

static bool power_rule(Case *given)
{
    const Value one = integer_value(1);
    Interval *x = &given->x;
    Interval *y = &given->y;
    Interval *z = &given->z;
    if (given->x_is_negative ? !keep_parity(y, given->z_is_negative) : given->z_is_negative)
        return false;
    if (given->y_is_negative)
        return keep_within(x, one, one) && keep_within(z, one, one);
    Bound least =
        is_positive_bound(x->low) ? least_power(x->low, y->low) : integer_value(!is_positive_bound(y->high));
    Bound most =
        is_positive_bound(x->high) ? most_power(x->high, y->high) : integer_value(!is_positive_bound(y->low));
    if (!keep_within(z, least, most))
        return false;
    if ((is_below(one, z->low) || is_below(z->high, one)) && !keep_from(y, one))
        return false;
    return narrow_base(x, *y, *z) && (are_equal(y->low, y->high) || narrow_exponent(y, *x, *z));
}

static bool power(Constraint *constraint)
{
    Value x = operand(constraint, 0);
    Value y = operand(constraint, 1);
    Value z = operand(constraint, 2);
    if (is_exactly(x, 1) || is_exactly(y, 0))
        return finish(constraint) && fix(z, integer_value(1));
    if (is_exactly(y, 1))
        return finish(constraint) && equate(x, z);
    /* The bounds come first, since they may show that a huge power need not be computed. */
    if (!narrow_by_cases(x, y, z, power_rule))
        return false;
    if (is_variable(y))
        return true;
    if (!is_variable(x))
        return compute_result(constraint, x, y, z);
    /* What is left of X are the roots of Z, unless they were too long to be checked. */
    bool is_settled = !is_variable(z) && is_positive_bound(y) && !is_odd_integer(y) &&
                      are_equal(size_of(domain_of(x)), integer_value(2)) &&
                      are_equal(negated(min_of(x)), max_of(x)) && are_equal(most_power(max_of(x), y), z);
    return !is_settled || finish(constraint);
}

Propagator product_propagators[] = {
    [PRODUCT] = {"*", "ddd", product},
    [POWER] = {"^", "dbd", power},
    {0},
};
