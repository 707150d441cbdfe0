/* Comparisons of sums.
 *
 * Take 2*X + Y - 9 #= 0, with X in 0..9 and Y in 3..5. The sum is at least 0 + 3 - 9 = -6, so no addend may
 * rise more than 6 above its least value: X is at most 3. Likewise it is at most 14, so none may fall more
 * than 14 below its greatest: X is at least 2. */
#include "constraint/sum.h"

enum {
    MOST_QUICK_ADDENDS = 256
};

/* Posts the constraint anew, without what is known and with equal variables joined. */
static bool restate(Constraint *constraint, Comparison comparison)
{
    Sum sum;
    restate_sum(&sum, constraint);
    return finish(constraint) && impose(&sum, comparison);
}

/* ---- Any sum */

/* One end of the range of a sum, with its infinite addends counted apart. */
typedef struct {
    Value finite;
    size_t infinities;
} Total;

static void add_to_total(Total *total, Bound addend)
{
    if (is_finite(addend))
        total->finite = plus(total->finite, addend);
    else
        total->infinities++;
}

/* The same end for all addends but one. */
static Bound total_without(Total total, Bound addend, Bound infinity)
{
    if (total.infinities > !is_finite(addend))
        return infinity;
    return is_finite(addend) ? minus(total.finite, addend) : total.finite;
}

static bool narrow_product(Value coefficient, Value x, Bound low, Bound high)
{
    if (is_negative_integer(coefficient))
        return narrow_between(x, quotient_up(high, coefficient), quotient_down(low, coefficient));
    return narrow_between(x, quotient_up(low, coefficient), quotient_down(high, coefficient));
}

static NEVER_INLINE bool narrow_any_sum(Constraint *constraint, Comparison comparison)
{
    Vector coefficients = vector_operand(constraint, 0);
    Vector variables = vector_operand(constraint, 1);
    Total least = {plain_operand(constraint, 2)};
    Total most = least;
    size_t unknowns = 0;
    for (size_t index = 0; index < variables.count; index++) {
        Interval range = range_of_product(coefficients.items[index], item(variables, index));
        add_to_total(&least, range.low);
        add_to_total(&most, range.high);
        unknowns += is_variable(item(variables, index));
    }
    if (unknowns < 2)
        return restate(constraint, comparison);
    if (comparison == IS_AT_MOST_ZERO && !most.infinities && sign_of_bound(most.finite) <= 0)
        return finish(constraint);
    for (size_t index = 0; index < variables.count; index++) {
        Value x = item(variables, index);
        Interval range = range_of_product(coefficients.items[index], x);
        Bound high = negated(total_without(least, range.low, no_lower_bound));
        Bound low =
            comparison == IS_ZERO ? negated(total_without(most, range.high, no_upper_bound)) : no_lower_bound;
        if (!narrow_product(coefficients.items[index], x, low, high))
            return false;
    }
    return true;
}

/* ---- The same in 64 bits */

typedef struct {
    Value x;
    int64_t coefficient;
    int64_t low;
    int64_t high;
} QuickAddend;

typedef struct {
    int64_t least;
    int64_t most;
    size_t count;
    QuickAddend unknowns[MOST_QUICK_ADDENDS];
} QuickSum;

/* With factors below 2^27, neither a product nor the sum of 256 can overflow. */
ALWAYS_INLINE bool is_modest(Bound bound)
{
    return is_small_integer(bound) && bound.bits + (1 << 26) < 1 << 27;
}

/* False if the sum is too long, or a number too large. */
ALWAYS_INLINE bool survey(QuickSum *sum, Constraint *constraint)
{
    Vector coefficients = vector_operand(constraint, 0);
    Vector variables = vector_operand(constraint, 1);
    Value constant = get(&constraint->operands[2]);
    if (variables.count > MOST_QUICK_ADDENDS || !is_small_integer(constant) ||
        constant.bits + ((uint64_t)1 << 60) >= (uint64_t)1 << 61)
        return false;
    int64_t least = constant.integer;
    int64_t most = least;
    QuickAddend *next = sum->unknowns;
    for (size_t index = 0; index < variables.count; index++) {
        Value x = item(variables, index);
        Interval range = range_of(x);
        if (UNLIKELY(!is_modest(coefficients.items[index]) || !is_modest(range.low) ||
                     !is_modest(range.high)))
            return false;
        int64_t coefficient = coefficients.items[index].integer;
        least += coefficient * (coefficient < 0 ? range.high : range.low).integer;
        most += coefficient * (coefficient < 0 ? range.low : range.high).integer;
        if (is_variable(x))
            *next++ = (QuickAddend){x, coefficient, range.low.integer, range.high.integer};
    }
    sum->least = least;
    sum->most = most;
    sum->count = (size_t)(next - sum->unknowns);
    return true;
}

/* The addend may rise `rise` above its least value, and fall `fall` below its greatest. */
ALWAYS_INLINE bool narrow_unknown(const QuickAddend *unknown, int64_t rise, int64_t fall)
{
    int64_t step = unknown->coefficient < 0 ? -unknown->coefficient : unknown->coefficient;
    int64_t span = step * (unknown->high - unknown->low);
    if (LIKELY(span <= rise && span <= fall))
        return true;
    int64_t up = unknown->coefficient < 0 ? fall : rise;
    int64_t down = unknown->coefficient < 0 ? rise : fall;
    int64_t low = span <= down ? unknown->low : unknown->high - (step == 1 ? down : down / step);
    int64_t high = span <= up ? unknown->high : unknown->low + (step == 1 ? up : up / step);
    return narrow_between(unknown->x, integer_value(low), integer_value(high));
}

/* Once an operand of X + Y #= Z is known, the other two can pass on the gaps of their domains. */
static bool has_become_pair(Constraint *constraint)
{
    Vector variables = vector_operand(constraint, 1);
    if (variables.count != 3)
        return false;
    size_t known = 0;
    for (size_t index = 0; index < 3; index++) {
        if (!are_equal(magnitude(vector_operand(constraint, 0).items[index]), integer_value(1)))
            return false;
        known += !is_variable(item(variables, index));
    }
    return known == 1;
}

ALWAYS_INLINE bool narrow_sum(Constraint *constraint, Comparison comparison)
{
    if (UNLIKELY(solver.has_aliases) || (comparison == IS_ZERO && has_become_pair(constraint)))
        return restate(constraint, comparison);
    QuickSum sum;
    if (!survey(&sum, constraint))
        return narrow_any_sum(constraint, comparison);
    if (sum.least > 0 || (comparison == IS_ZERO && sum.most < 0))
        return false;
    if (comparison == IS_ZERO ? sum.count == 0 : sum.most <= 0)
        return finish(constraint);
    for (const QuickAddend *each = sum.unknowns; each != sum.unknowns + sum.count; each++)
        if (!narrow_unknown(each, -sum.least, comparison == IS_ZERO ? sum.most : INT64_MAX))
            return false;
    return true;
}

static bool sum_is_zero(Constraint *constraint)
{
    return narrow_sum(constraint, IS_ZERO);
}

static bool sum_is_at_most_zero(Constraint *constraint)
{
    return narrow_sum(constraint, IS_AT_MOST_ZERO);
}

static bool sum_is_not_zero(Constraint *constraint)
{
    Vector variables = vector_operand(constraint, 1);
    size_t unknowns = 0;
    for (size_t index = 0; index < variables.count && unknowns < 2; index++)
        unknowns += is_variable(item(variables, index));
    return (unknowns == 2 && !solver.has_aliases) || restate(constraint, IS_NOT_ZERO);
}

/* ---- X and Y + Offset */

static bool pair_equal(Constraint *constraint)
{
    Value x = operand(constraint, 0);
    Value y = operand(constraint, 1);
    Value offset = plain_operand(constraint, 2);
    if (!is_variable(x))
        return finish(constraint) && fix(y, minus(x, offset));
    if (!is_variable(y))
        return finish(constraint) && fix(x, plus(y, offset));
    return !same_value(x, y) && narrow(x, shifted(domain_of(y), offset)) &&
           narrow(y, shifted(domain_of(x), negated(offset)));
}

static bool pair_different(Constraint *constraint)
{
    Value x = operand(constraint, 0);
    Value y = operand(constraint, 1);
    Value offset = plain_operand(constraint, 2);
    if (!is_variable(x))
        return finish(constraint) && exclude(y, minus(x, offset));
    if (!is_variable(y))
        return finish(constraint) && exclude(x, plus(y, offset));
    return !same_value(x, y) || (sign_of_bound(offset) != 0 && finish(constraint));
}

static bool pair_at_most(Constraint *constraint)
{
    Value x = operand(constraint, 0);
    Value y = operand(constraint, 1);
    Value offset = plain_operand(constraint, 2);
    if (UNLIKELY(same_value(x, y)))
        return sign_of_bound(offset) >= 0 && finish(constraint);
    Interval left = range_of(x);
    Interval right = range_of(y);
    right = (Interval){plus(right.low, offset), plus(right.high, offset)};
    if (!is_below(right.low, left.high))
        return finish(constraint);
    if (is_below(right.high, left.high) && !narrow_between(x, left.low, right.high))
        return false;
    if (is_below(right.low, left.low) &&
        !narrow_between(y, minus(left.low, offset), minus(right.high, offset)))
        return false;
    return (!is_known(x) && !is_known(y)) || finish(constraint);
}

/* X + Y #= Total */
static bool pair_opposite(Constraint *constraint)
{
    Value x = operand(constraint, 0);
    Value y = operand(constraint, 1);
    Value total = plain_operand(constraint, 2);
    if (!is_variable(x) || !is_variable(y) || same_value(x, y)) {
        Sum sum;
        begin_sum_of_two(&sum, integer_value(1), x, integer_value(1), y, total);
        return finish(constraint) && impose(&sum, IS_ZERO);
    }
    return narrow(x, shifted(mirrored(domain_of(y)), total)) &&
           narrow(y, shifted(mirrored(domain_of(x)), total));
}

Propagator linear_propagators[] = {
    [SUM_IS_ZERO] = {"sum_is_zero", "UB_", sum_is_zero},
    [SUM_IS_NOT_ZERO] = {"sum_is_not_zero", "UV_", sum_is_not_zero},
    [SUM_IS_AT_MOST_ZERO] = {"sum_is_at_most_zero", "UB_", sum_is_at_most_zero},
    [PAIR_EQUAL] = {"pair_equal", "dd_", pair_equal, .is_idempotent = true},
    [PAIR_DIFFERENT] = {"pair_different", "vv_", pair_different, .is_idempotent = true},
    [PAIR_AT_MOST] = {"pair_at_most", "bb_", pair_at_most, .is_idempotent = true},
    [PAIR_OPPOSITE] = {"pair_opposite", "dd_", pair_opposite, .is_idempotent = true},
    {0},
};
