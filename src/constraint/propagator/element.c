/* element/3: the item at a place in a list, where the place may be unknown.
 *
 * With element(I, [10,40,20], V) and V in 15..50, the first item is out of reach. So I is in 2..3, and V is
 * one of the items that are left: 20 or 40. */
#include "constraint/solver.h"

static bool may_be_equal(Value x, Domain domain)
{
    return is_variable(x) ? have_common_value(domain_of(x), domain) : contains(domain, x);
}

/* Those of the places whose item may have one of the values. */
static Domain places_with(Domain places, Vector items, Domain values)
{
    places = clipped(places, integer_value(1), integer_value((int64_t)items.count));
    if (is_bit_set(places)) {
        for (uint64_t rest = places.bits; rest; rest &= rest - 1)
            if (!may_be_equal(item(items, (size_t)__builtin_ctzll(rest) - 1), values))
                places.bits ^= rest & -rest;
        return places;
    }
    Intervals each;
    view_intervals(&each, places);
    DomainBuilder kept;
    begin_domain(&kept);
    bool has_lost = false;
    for (const Interval *run = each.items; run != each.items + each.count; run++) {
        Value start = run->low;
        for (Value place = start; place.integer <= run->high.integer; place.integer++) {
            if (!may_be_equal(item(items, place.bits - 1), values)) {
                add_interval(&kept, start, predecessor(place));
                start = successor(place);
                has_lost = true;
            }
        }
        add_interval(&kept, start, run->high);
    }
    return has_lost ? finish_domain(&kept) : places;
}

/* Leaves the value only what the items at those places may be. */
static bool narrow_to_items(Value value, Domain places, Vector items)
{
    Domain values = domain_of(value);
    uint64_t bits = 0;
    DomainBuilder others;
    begin_domain(&others);
    for (Bound place = lowest(places); is_finite(place); place = value_after(places, place)) {
        Value x = item(items, place.bits - 1);
        if (is_integer(x) && !is_bit_number(x)) {
            add_interval(&others, x, x);
            continue;
        }
        Domain domain = domain_of(x);
        if (is_bit_set(domain))
            bits |= domain.bits;
        else if (is_subset(values, domain))
            return true;
        else
            add_domain(&others, domain);
        if (is_bit_set(values) && (values.bits & ~bits) == 0)
            return true;
    }
    add_domain(&others, bit_set(bits));
    return narrow(value, finish_domain(&others));
}

/* element(Index, Items, Value) */
static bool element(Constraint *constraint)
{
    Value index = operand(constraint, 0);
    Vector items = vector_operand(constraint, 1);
    Value value = operand(constraint, 2);
    Domain places = places_with(domain_of(index), items, domain_of(value));
    if (!narrow(index, places))
        return false;
    if (is_known(index))
        return finish(constraint) && equate(value, item(items, resolve(index).bits - 1));
    return is_known(value) || narrow_to_items(value, places, items);
}

/* ---- A list of integers. Its places are also listed in the order of their items, which spares a sort. */

static bool narrow_to_integers(Value value, Domain places, Vector items, Vector order)
{
    DomainBuilder values;
    begin_domain(&values);
    for (size_t rank = 0; rank < order.count; rank++) {
        Value place = order.items[rank];
        if (contains(places, place))
            add_interval(&values, item(items, place.bits - 1), item(items, place.bits - 1));
    }
    return narrow(value, finish_domain(&values));
}

static Domain places_that_hold_themselves(Vector items)
{
    DomainBuilder places;
    begin_domain(&places);
    for (Value place = integer_value(1); place.bits <= items.count; place.integer++)
        if (same_value(item(items, place.bits - 1), place))
            add_interval(&places, place, place);
    return finish_domain(&places);
}

/* element_of_integers(Index, Items, Value, Order) */
static bool element_of_integers(Constraint *constraint)
{
    Value index = operand(constraint, 0);
    Vector items = vector_operand(constraint, 1);
    Value value = operand(constraint, 2);
    if (UNLIKELY(same_value(index, value)))
        return finish(constraint) && narrow(index, places_that_hold_themselves(items));
    Domain places = places_with(domain_of(index), items, domain_of(value));
    if (!narrow(index, places))
        return false;
    if (is_known(index))
        return finish(constraint) && fix(value, item(items, resolve(index).bits - 1));
    if (!is_known(value) && !narrow_to_integers(value, places, items, vector_operand(constraint, 3)))
        return false;
    return !is_known(value) || finish(constraint);
}

Propagator element_propagators[] = {
    {"element", "dDd", element},
    {"element_of_integers", "dUdU", element_of_integers, .is_idempotent = true},
    {0},
};
