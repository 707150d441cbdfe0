/* Lists in the order of a dictionary, for lex_chain/1.
 *
 * Only the first place where the two lists may differ can be narrowed. There the left item is at most the
 * right one, and it is less if the places after it could not put the lists in order: so for [A,3] and [B,1],
 * A is less than B. */
#include "constraint/solver.h"

static bool may_be_in_order(Vector left, Vector right, size_t first, bool is_strict)
{
    for (size_t index = first; index < left.count; index++) {
        Value x = item(left, index);
        Value y = item(right, index);
        if (!same_value(x, y) && !are_equal(min_of(x), max_of(y)))
            return is_below(min_of(x), max_of(y));
    }
    return !is_strict;
}

/* lists_in_order(Left, Right, IsStrict) */
static bool lists_in_order(Constraint *constraint)
{
    Vector left = vector_operand(constraint, 0);
    Vector right = vector_operand(constraint, 1);
    bool is_strict = plain_operand(constraint, 2).integer;
    if (left.count != right.count)
        return false;
    for (size_t index = 0; index < left.count; index++) {
        Value x = item(left, index);
        Value y = item(right, index);
        if (same_value(x, y) || (is_integer(x) && is_integer(y) && are_equal(x, y)))
            continue;
        Value gap = integer_value(!may_be_in_order(left, right, index + 1, is_strict));
        if (!at_most(x, minus(max_of(y), gap)) || !at_least(y, plus(min_of(x), gap)))
            return false;
        return !is_below(max_of(x), min_of(y)) || finish(constraint);
    }
    return !is_strict && finish(constraint);
}

Propagator lexical_propagators[] = {
    {"lists_in_order", "BB_", lists_in_order},
    {0},
};
