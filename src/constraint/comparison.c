/* Choosing the simplest constraint that compares a sum with 0. One variable needs only a domain, and two with
 * the coefficients 1 and -1 have propagators of their own. */
#include "constraint/parts.h"

static Value common_divisor(Value x, Value y)
{
    while (sign_of_bound(y) != 0) {
        Value rest = minus(x, product_of(quotient_down(x, y), y));
        x = y;
        y = rest;
    }
    return x;
}

/* Drops the addends that have cancelled out, and divides by what the coefficients have in common. That shows
 * at once that 2*X + 4*Y #= 7 has no solution. */
static void simplify(Sum *sum, Comparison comparison)
{
    size_t count = 0;
    Value divisor = integer_value(0);
    for (const Addend *each = sum->addends; each != sum->addends + sum->count; each++) {
        if (sign_of_bound(each->coefficient) == 0) {
            constrained(each->operand);
            continue;
        }
        sum->addends[count++] = *each;
        if (!are_equal(divisor, integer_value(1)))
            divisor = common_divisor(magnitude(each->coefficient), divisor);
    }
    sum->count = count;
    if (count == 0 || are_equal(divisor, integer_value(1)))
        return;
    Value constant = quotient_up(sum->constant, divisor);
    if (comparison != IS_AT_MOST_ZERO && !are_equal(product_of(constant, divisor), sum->constant)) {
        for (; sum->count > 0; sum->count--)
            constrained(sum->addends[sum->count - 1].operand);
        sum->constant = integer_value(1);
        return;
    }
    sum->constant = constant;
    for (size_t index = 0; index < count; index++)
        sum->addends[index].coefficient = quotient_down(sum->addends[index].coefficient, divisor);
}

static bool holds_for(Value constant, Comparison comparison)
{
    int sign = sign_of_bound(constant);
    return comparison == IS_AT_MOST_ZERO ? sign <= 0 : (sign == 0) == (comparison == IS_ZERO);
}

/* For a simplified sum of one variable: the value that makes it 0. */
static Value root_of(const Sum *sum)
{
    return is_negative_integer(sum->addends[0].coefficient) ? sum->constant : negated(sum->constant);
}

/* For the same: all the values for which the comparison holds. */
static Domain solutions_of(const Sum *sum, Comparison comparison)
{
    Value root = root_of(sum);
    if (comparison == IS_ZERO)
        return interval(root, root);
    if (comparison == IS_NOT_ZERO)
        return without(all_integers, root);
    return is_negative_integer(sum->addends[0].coefficient) ? interval(root, no_upper_bound)
                                                            : interval(no_lower_bound, root);
}

static bool impose_on_one(const Sum *sum, Comparison comparison)
{
    Value x = sum->addends[0].operand;
    if (comparison == IS_AT_MOST_ZERO)
        return is_negative_integer(sum->addends[0].coefficient) ? at_least(x, root_of(sum))
                                                                : at_most(x, root_of(sum));
    return comparison == IS_ZERO ? fix(x, root_of(sum)) : exclude(x, root_of(sum));
}

/* The sum X - Y - Offset, which compares X with Y + Offset. */
typedef struct {
    Value x;
    Value y;
    Value offset;
} Pair;

/* For a simplified sum. */
static bool is_pair(const Sum *sum, Pair *pair)
{
    const Addend *addends = sum->addends;
    if (sum->count != 2 || sign_of_bound(plus(addends[0].coefficient, addends[1].coefficient)) != 0)
        return false;
    size_t positive = is_negative_integer(addends[0].coefficient);
    *pair = (Pair){addends[positive].operand, addends[1 - positive].operand, negated(sum->constant)};
    return true;
}

static bool post_sum(const Propagator *propagator, const Sum *sum, Comparison comparison, Value truth)
{
    Value coefficients = new_vector(sum->count);
    Value variables = new_vector(sum->count);
    for (size_t index = 0; index < sum->count; index++) {
        put(&coefficients.environment[index], sum->addends[index].coefficient);
        put(&variables.environment[index], sum->addends[index].operand);
    }
    return POST(propagator, coefficients, variables, sum->constant, integer_value(comparison), truth);
}

bool impose(Sum *sum, Comparison comparison)
{
    simplify(sum, comparison);
    if (sum->count < 2)
        return sum->count ? impose_on_one(sum, comparison) : holds_for(sum->constant, comparison);
    Pair pair;
    if (is_pair(sum, &pair)) {
        if (comparison == IS_ZERO && sign_of_bound(pair.offset) == 0)
            return equate(pair.x, pair.y);
        return POST(&linear_propagators[PAIR_EQUAL + comparison], pair.x, pair.y, pair.offset);
    }
    const Addend *addends = sum->addends;
    if (comparison == IS_ZERO && sum->count == 2 && are_equal(addends[0].coefficient, addends[1].coefficient))
        return POST(&linear_propagators[PAIR_OPPOSITE], addends[0].operand, addends[1].operand, root_of(sum));
    if (comparison == IS_ZERO && sum->count == 2 && sign_of_bound(sum->constant) == 0) {
        /* X #= 10*Y is a product, which passes on the gaps of a domain. */
        bool is_first = are_equal(magnitude(addends[0].coefficient), integer_value(1));
        Addend multiple = addends[!is_first];
        Addend other = addends[is_first];
        if (are_equal(magnitude(multiple.coefficient), integer_value(1)))
            return POST(&product_propagators[PRODUCT],
                        negated(product_of(multiple.coefficient, other.coefficient)), other.operand,
                        multiple.operand);
    }
    return post_sum(&linear_propagators[comparison], sum, comparison, NO_VALUE);
}

static bool refute(Sum *sum, Comparison comparison)
{
    if (comparison != IS_AT_MOST_ZERO)
        return impose(sum, comparison == IS_ZERO ? IS_NOT_ZERO : IS_ZERO);
    negate_sum(sum);
    sum->constant = successor(sum->constant);
    return impose(sum, comparison);
}

/* The truth may be one of the variables, which narrowing it could bind. So that comes last. */
bool reify(Sum *sum, Comparison comparison, Value truth)
{
    if (!is_variable(truth))
        return is_bit_number(truth) && truth.integer <= 1 &&
               (truth.integer ? impose(sum, comparison) : refute(sum, comparison));
    simplify(sum, comparison);
    if (sum->count == 0)
        return fix(truth, integer_value(holds_for(sum->constant, comparison)));
    Pair pair;
    if (sum->count == 1)
        POST(&reified_propagators[REIFIED_MEMBER], sum->addends[0].operand, solutions_of(sum, comparison),
             truth);
    else if (comparison != IS_AT_MOST_ZERO && is_pair(sum, &pair))
        POST(&reified_propagators[REIFIED_PAIR_EQUAL], pair.x, pair.y, pair.offset,
             integer_value(comparison == IS_ZERO), truth);
    else
        post_sum(&reified_propagators[REIFIED_SUM], sum, comparison, truth);
    return narrow_between(truth, integer_value(0), integer_value(1));
}
