/* The functions on bits. A negative integer has ones without end on its left. */
#include "constraint/propagator/signs.h"

static Bound least_power_of_two(Bound exponent)
{
    return least_power(integer_value(2), exponent);
}

static Bound most_power_of_two(Bound exponent)
{
    return most_power(integer_value(2), exponent);
}

/* How many bits a magnitude has. */
static Bound width_of(Bound bound)
{
    return is_positive_bound(bound) && is_finite(bound) ? integer_value((int64_t)bit_length(bound)) : bound;
}

static bool is_natural(Value x)
{
    return !is_negative_bound(min_of(x));
}

/* ---- Shifts, which multiply or divide by a power of two */

static bool shift_rule(Case *given, bool goes_left)
{
    Case scaled = *given;
    scaled.y = (Interval){least_power_of_two(given->y.low), most_power_of_two(given->y.high)};
    scaled.y_is_negative = false;
    if (!(goes_left ? product_rule : floored_quotient_rule)(&scaled))
        return false;
    given->x = scaled.x;
    given->z = scaled.z;
    return keep_within(&given->y, width_of(predecessor(scaled.y.low)), predecessor(width_of(scaled.y.high)));
}

static bool left_shift_rule(Case *given)
{
    return shift_rule(given, !given->y_is_negative);
}

static bool right_shift_rule(Case *given)
{
    return shift_rule(given, given->y_is_negative);
}

static bool narrow_shift(Constraint *constraint, CaseRule *rule, const Propagator *scaling)
{
    Value x = operand(constraint, 0);
    Value y = operand(constraint, 1);
    Value z = operand(constraint, 2);
    if (is_bit_number(y))
        return finish(constraint) && POST(scaling, x, most_power_of_two(y), z);
    return narrow_by_cases(x, y, z, rule) &&
           (is_variable(x) || is_variable(y) || compute_result(constraint, x, y, z));
}

static bool shift_left(Constraint *constraint)
{
    return narrow_shift(constraint, left_shift_rule, &product_propagators[PRODUCT]);
}

static bool shift_right(Constraint *constraint)
{
    return narrow_shift(constraint, right_shift_rule, &division_propagators[FLOORED_QUOTIENT]);
}

/* ---- Bit by bit */

/* Z has no more bits than the wider of X and Y, and is negative only if one of them is. */
static bool narrow_width(Value x, Value y, Value z)
{
    Bound low = lesser(lesser(min_of(x), min_of(y)), integer_value(0));
    Bound widest = greater(greater(max_of(x), max_of(y)), predecessor(negated(low)));
    Bound limit = most_power_of_two(width_of(widest));
    return narrow_between(z, is_exactly(low, 0) ? low : negated(limit), predecessor(limit));
}

/* `part` has only bits that `whole` has. */
static bool narrow_subset(Value part, Value whole)
{
    return !is_natural(whole) ||
           (narrow_between(part, integer_value(0), max_of(whole)) && at_least(whole, min_of(part)));
}

static bool conjunction(Constraint *constraint)
{
    Value x = operand(constraint, 0);
    Value y = operand(constraint, 1);
    Value z = operand(constraint, 2);
    if (!is_variable(x) && !is_variable(y))
        return compute_result(constraint, x, y, z);
    return narrow_subset(z, x) && narrow_subset(z, y) && narrow_width(x, y, z);
}

static bool disjunction(Constraint *constraint)
{
    Value x = operand(constraint, 0);
    Value y = operand(constraint, 1);
    Value z = operand(constraint, 2);
    if (!is_variable(x) && !is_variable(y))
        return compute_result(constraint, x, y, z);
    return narrow_width(x, y, z) && narrow_subset(x, z) && narrow_subset(y, z);
}

/* Each of the three is the xor of the other two. */
static bool exclusive_or(Constraint *constraint)
{
    for (size_t first = 0; first < 3; first++) {
        Value x = operand(constraint, first);
        Value y = operand(constraint, (first + 1) % 3);
        Value z = operand(constraint, (first + 2) % 3);
        if (!is_variable(x) && !is_variable(y))
            return compute_result(constraint, x, y, z);
        if (same_value(x, y))
            return finish(constraint) && fix(z, integer_value(0));
        if (!narrow_width(x, y, z))
            return false;
    }
    return true;
}

/* \X is -1 - X. */
static bool complement(Constraint *constraint)
{
    return finish(constraint) && POST(&linear_propagators[PAIR_OPPOSITE], operand(constraint, 0),
                                      operand(constraint, 1), integer_value(-1));
}

/* ---- Finding and counting the ones */

static bool highest_bit(Constraint *constraint)
{
    Value x = operand(constraint, 0);
    Value z = operand(constraint, 1);
    if (!is_variable(x))
        return compute_result(constraint, x, x, z);
    return at_least(x, integer_value(1)) &&
           narrow_between(z, predecessor(width_of(min_of(x))), predecessor(width_of(max_of(x)))) &&
           narrow_between(x, least_power_of_two(min_of(z)),
                          predecessor(most_power_of_two(successor(max_of(z)))));
}

static bool lowest_bit(Constraint *constraint)
{
    Value x = operand(constraint, 0);
    Value z = operand(constraint, 1);
    if (!is_variable(x))
        return compute_result(constraint, x, x, z);
    return at_least(x, integer_value(1)) &&
           narrow_between(z, integer_value(0), predecessor(width_of(max_of(x)))) &&
           at_least(x, least_power_of_two(min_of(z)));
}

static bool count_of_ones(Constraint *constraint)
{
    Value x = operand(constraint, 0);
    Value z = operand(constraint, 1);
    if (!is_variable(x))
        return compute_result(constraint, x, x, z);
    return at_least(x, integer_value(0)) &&
           narrow_between(z, integer_value(is_positive_bound(min_of(x))), width_of(max_of(x))) &&
           narrow_between(x, predecessor(least_power_of_two(min_of(z))),
                          is_positive_bound(max_of(z)) ? no_upper_bound : integer_value(0));
}

Propagator bit_propagators[] = {
    {"<<", "bbb", shift_left},         {">>", "bbb", shift_right},
    {"/\\", "bbb", conjunction},       {"\\/", "bbb", disjunction},
    {"xor", "bbb", exclusive_or},      {"\\", "uu", complement},
    {"msb", "bb", highest_bit},        {"lsb", "bb", lowest_bit},
    {"popcount", "bb", count_of_ones}, {0},
};
