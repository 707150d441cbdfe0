/* What depends on which of two integers is the greater: abs, min, max and zcompare/3. */
#include "constraint/parts.h"
#include "constraint/propagator/mirror.h"
#include "term/unify.h"

/* ---- abs(X) #= Z */

/* Each builder gets its intervals in order, so small magnitudes take no memory and no sorting. */
static Domain magnitudes_of(Domain domain)
{
    Intervals each;
    view_intervals(&each, domain);
    DomainBuilder above;
    DomainBuilder below;
    begin_domain(&above);
    begin_domain(&below);
    for (size_t index = 0; index < each.count; index++) {
        Interval rising = each.items[index];
        Interval falling = each.items[each.count - 1 - index];
        add_interval(&above, greater(rising.low, integer_value(0)), rising.high);
        add_interval(&below, greater(negated(falling.high), integer_value(0)), negated(falling.low));
    }
    return union_of(finish_domain(&above), finish_domain(&below));
}

Domain with_both_signs(Domain magnitudes)
{
    Intervals each;
    view_intervals(&each, magnitudes);
    DomainBuilder values;
    begin_domain(&values);
    for (size_t index = each.count; index-- > 0;)
        add_interval(&values, negated(each.items[index].high), negated(each.items[index].low));
    add_domain(&values, magnitudes);
    return finish_domain(&values);
}

static bool absolute_value(Constraint *constraint)
{
    Value x = operand(constraint, 0);
    Value z = operand(constraint, 1);
    if (!is_variable(x))
        return finish(constraint) && fix(z, magnitude(x));
    if (!at_least(z, integer_value(0)))
        return false;
    if (sign_of_bound(min_of(x)) >= 0)
        return finish(constraint) && equate(x, z);
    Domain magnitudes = magnitudes_of(domain_of(x));
    if (!narrow(z, magnitudes))
        return false;
    Domain left = domain_of(z);
    if (!is_subset(magnitudes, left) && !narrow(x, with_both_signs(left)))
        return false;
    return !is_known(z) || finish(constraint);
}

/* ---- abs(X - Y) compared with a natural number, which for #>= is not 0. Both wait until X or Y is known. */

static bool distance_differs(Constraint *constraint)
{
    Value x = operand(constraint, 0);
    Value y = operand(constraint, 1);
    Value distance = plain_operand(constraint, 2);
    if (is_variable(x) && is_variable(y))
        return !same_value(x, y) || (sign_of_bound(distance) != 0 && finish(constraint));
    Value known = is_variable(x) ? y : x;
    Value other = is_variable(x) ? x : y;
    return finish(constraint) && exclude(other, minus(known, distance)) &&
           exclude(other, plus(known, distance));
}

static bool distance_at_least(Constraint *constraint)
{
    Value x = operand(constraint, 0);
    Value y = operand(constraint, 1);
    Value reach = predecessor(plain_operand(constraint, 2));
    if (is_variable(x) && is_variable(y))
        return !same_value(x, y);
    Value known = is_variable(x) ? y : x;
    Value other = is_variable(x) ? x : y;
    return finish(constraint) &&
           narrow(other, complement_of(interval(minus(known, reach), plus(known, reach))));
}

/* ---- max(X, Y) #= Z. For min, all is seen in a mirror. */

ALWAYS_INLINE bool narrow_maximum(Constraint *constraint, bool is_mirrored)
{
    Value x = operand(constraint, 0);
    Value y = operand(constraint, 1);
    Value z = operand(constraint, 2);
    Interval xs = range_as_seen(x, is_mirrored);
    Interval ys = range_as_seen(y, is_mirrored);
    Interval zs = range_as_seen(z, is_mirrored);
    if (same_value(x, y) || !is_below(xs.low, ys.high) || is_below(ys.high, zs.low))
        return finish(constraint) && equate(x, z);
    if (!is_below(ys.low, xs.high) || is_below(xs.high, zs.low))
        return finish(constraint) && equate(y, z);
    return narrow_as_seen(z, greater(xs.low, ys.low), greater(xs.high, ys.high), is_mirrored) &&
           narrow_as_seen(x, no_lower_bound, zs.high, is_mirrored) &&
           narrow_as_seen(y, no_lower_bound, zs.high, is_mirrored);
}

static bool maximum(Constraint *constraint)
{
    return narrow_maximum(constraint, false);
}

static bool minimum(Constraint *constraint)
{
    return narrow_maximum(constraint, true);
}

/* ---- zcompare(Order, X, Y). If Order is bound from outside, fd_order.pl posts the comparison. */

static bool compared(Constraint *constraint)
{
    Value order = plain_operand(constraint, 0);
    Value x = operand(constraint, 1);
    Value y = operand(constraint, 2);
    if (!is_variable(order))
        return finish(constraint);
    const char *found = is_below(max_of(x), min_of(y))      ? "<"
                        : is_below(max_of(y), min_of(x))    ? ">"
                        : are_identical(solver.store, x, y) ? "="
                                                            : NULL;
    return !found || (finish(constraint) && unify(solver.store, order, named(found)));
}

Propagator order_propagators[] = {
    [DISTANCE_DIFFERS] = {"distance_differs", "vv_", distance_differs, .is_idempotent = true},
    [DISTANCE_AT_LEAST] = {"distance_at_least", "vv_", distance_at_least, .is_idempotent = true},
    {"abs", "dd", absolute_value, .is_idempotent = true},
    {"max", "bbb", maximum},
    {"min", "bbb", minimum},
    {"compared", "_bb", compared, .is_idempotent = true},
    {0},
};
