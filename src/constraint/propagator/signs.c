/* The cases of signs, and arithmetic on magnitudes. */
#include "constraint/propagator/signs.h"
#include "arithmetic/evaluate.h"

#include <math.h>

enum {
    MOST_ROUNDS = 100000,
    LONGEST_BOUND = 1 << 13 /* in bits */
};

bool take_round(void)
{
    static int64_t propagation;
    static int64_t rounds;
    rounds = propagation == solver.propagation ? rounds + 1 : 1;
    propagation = solver.propagation;
    return rounds <= MOST_ROUNDS;
}

/* ---- The cases */

/* The magnitudes of an operand's values, and of those that some case has kept: [0] positive, [1] negative. */
typedef struct {
    Interval given[2];
    Interval kept[2];
} Sides;

ALWAYS_INLINE bool has_values(Interval range)
{
    return !is_below(range.high, range.low);
}

static void split_by_sign(Sides *sides, Value x, bool has_negative_zero)
{
    Domain domain = domain_of(x);
    Bound least_positive = value_after(domain, integer_value(-1));
    Bound least_negative = value_after(mirrored(domain), integer_value(has_negative_zero ? -1 : 0));
    sides->given[0] = (Interval){least_positive, highest(domain)};
    sides->given[1] = (Interval){least_negative, negated(lowest(domain))};
    sides->kept[0] = sides->kept[1] = (Interval){integer_value(1), integer_value(0)};
}

static void keep(Interval *kept, Interval more)
{
    *kept =
        has_values(*kept) ? (Interval){lesser(kept->low, more.low), greater(kept->high, more.high)} : more;
}

static bool narrow_to_kept(Value x, const Sides *sides)
{
    Interval above = sides->kept[0];
    Interval below = {negated(sides->kept[1].high), negated(sides->kept[1].low)};
    if (!has_values(below))
        return narrow_between(x, above.low, above.high);
    if (is_exactly(above.low, 0))
        return narrow_between(x, below.low, above.high);
    DomainBuilder both;
    begin_domain(&both);
    add_interval(&both, below.low, below.high);
    add_interval(&both, above.low, above.high);
    return narrow(x, finish_domain(&both));
}

bool narrow_with_any_signs(Value x, Value y, Value z, CaseRule *rule)
{
    Sides xs;
    Sides ys;
    Sides zs;
    split_by_sign(&xs, x, false);
    split_by_sign(&ys, y, false);
    split_by_sign(&zs, z, true);
    for (unsigned signs = 0; signs < 8; signs++) {
        bool x_sign = signs & 1;
        bool y_sign = signs & 2;
        bool z_sign = signs & 4;
        Case each = {xs.given[x_sign], ys.given[y_sign], zs.given[z_sign], x_sign, y_sign, z_sign};
        if (has_values(each.x) && has_values(each.y) && has_values(each.z) && rule(&each)) {
            keep(&xs.kept[x_sign], each.x);
            keep(&ys.kept[y_sign], each.y);
            keep(&zs.kept[z_sign], each.z);
        }
    }
    return narrow_to_kept(x, &xs) && narrow_to_kept(y, &ys) && narrow_to_kept(z, &zs);
}

/* ---- Arithmetic on magnitudes */

bool is_long(Bound bound)
{
    return bound.tag == TAG_BIGNUM && bit_length(bound) > LONGEST_BOUND / 2;
}

static double length_in_bits(Value positive)
{
    if (is_small_integer(positive))
        return log2((double)positive.integer);
    IntegerView view;
    long exponent;
    double fraction = mpz_get_d_2exp(&exponent, view_integer(positive, &view));
    return (double)exponent + log2(fraction);
}

static Value exact_power(Value base, uint64_t exponent)
{
    Value power = exponent % 2 ? base : integer_value(1);
    while (exponent /= 2) {
        base = product_of(base, base);
        if (exponent % 2)
            power = product_of(power, base);
    }
    return power;
}

Bound most_power(Bound base, Bound exponent)
{
    if (is_exactly(exponent, 2))
        return most_product(base, base);
    if (!is_positive_bound(exponent))
        return integer_value(1);
    if (is_exactly(base, 0) || is_exactly(base, 1) || is_exactly(exponent, 1))
        return base;
    if (!is_finite(base) || !is_small_integer(exponent))
        return no_upper_bound;
    bool is_surely_short = is_small_integer(base) && exponent.integer <= LONGEST_BOUND / WORD_BITS;
    return is_surely_short || length_in_bits(base) * (double)exponent.integer <= LONGEST_BOUND
               ? exact_power(base, exponent.bits)
               : no_upper_bound;
}

Bound least_power(Bound base, Bound exponent)
{
    Bound power = most_power(base, exponent);
    return is_finite(power) ? power : base;
}

/* Floats give an estimate, which is at most one too small or too great. */
Bound logarithm_down(Bound x, Value base)
{
    if (!is_finite(x))
        return x;
    uint64_t estimate = (uint64_t)(length_in_bits(x) / length_in_bits(base));
    Value power = exact_power(base, estimate);
    return integer_value((int64_t)estimate - is_below(x, power) + !is_below(x, product_of(power, base)));
}

Bound logarithm_up(Value x, Value base)
{
    return is_exactly(x, 1) ? integer_value(0) : successor(logarithm_down(predecessor(x), base));
}

Bound root_down(Bound x, Value degree)
{
    const uint64_t exact_in_floats = (uint64_t)1 << 52;
    if (is_exactly(degree, 2) && is_small_integer(x) && x.bits < exact_in_floats)
        return integer_value((int64_t)sqrt((double)x.integer));
    return is_finite(x) ? integer_root(solver.store, degree, x).whole : x;
}

Bound root_up(Value x, Value degree)
{
    return is_positive_bound(x) ? successor(root_down(predecessor(x), degree)) : x;
}
