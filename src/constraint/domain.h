/* Domains: the sets of integers that a variable may still take.
 *
 * A domain is a term, and never changes. It has one of two forms.
 *
 *     1..3\/5        46                                   all its values lie in 0..63: a bit for each
 *     1..3\/70..sup  '$domain'(1, 3, 70, sup)             any other: its intervals, in order and with gaps
 *
 * Most puzzles stay within the first form, where narrowing a domain allocates nothing. An operation that
 * changes nothing returns its first argument itself, so same_value() tells whether it has narrowed. */
#ifndef CONSTRAINT_DOMAIN_H
#define CONSTRAINT_DOMAIN_H

#include "constraint/bound.h"
#include "term/store.h"

typedef Value Domain;

enum {
    WORD_BITS = 64
};

#define EMPTY_DOMAIN integer_value(0)

/* inf..sup */
extern Domain all_integers;

void start_domains(void);

/* Whether the domain has the first form. Its values are then the set bits of `domain.bits`. */
ALWAYS_INLINE bool is_bit_set(Domain domain)
{
    return is_small_integer(domain);
}

ALWAYS_INLINE Domain bit_set(uint64_t bits)
{
    return (Domain){.tag = TAG_INTEGER, .bits = bits};
}

ALWAYS_INLINE bool is_bit_number(Bound bound)
{
    return is_small_integer(bound) && bound.bits < WORD_BITS;
}

/* The values of Low..High that lie in 0..63. */
ALWAYS_INLINE uint64_t bits_within(Bound low, Bound high)
{
    uint64_t from = is_bit_number(low) ? UINT64_MAX << low.bits : is_negative_bound(low) ? UINT64_MAX : 0;
    uint64_t to = is_bit_number(high)       ? UINT64_MAX >> (WORD_BITS - 1 - high.bits)
                  : is_negative_bound(high) ? 0
                                            : UINT64_MAX;
    return from & to;
}

ALWAYS_INLINE bool is_empty(Domain domain)
{
    return same_value(domain, EMPTY_DOMAIN);
}

/* A long term has spare places, so that few arities are needed. Its last argument, an odd one, counts the
 * intervals. */
ALWAYS_INLINE size_t stored_intervals(Domain domain)
{
    size_t arity = domain.skeleton->slot_count;
    return UNLIKELY(arity % 2) ? domain.environment[arity - 1].bits : arity / 2;
}

/* The domain must not be empty. */
ALWAYS_INLINE Bound lowest(Domain domain)
{
    return is_bit_set(domain) ? integer_value(__builtin_ctzll(domain.bits)) : get(&domain.environment[0]);
}

ALWAYS_INLINE Bound highest(Domain domain)
{
    return is_bit_set(domain) ? integer_value(WORD_BITS - 1 - __builtin_clzll(domain.bits))
                              : get(&domain.environment[2 * stored_intervals(domain) - 1]);
}

ALWAYS_INLINE bool has_one_value(Domain domain)
{
    return !is_empty(domain) && are_equal(lowest(domain), highest(domain));
}

static inline bool is_finite_domain(Domain domain)
{
    return is_bit_set(domain) || (is_finite(lowest(domain)) && is_finite(highest(domain)));
}

bool intervals_contain(Domain domain, Value integer);

ALWAYS_INLINE bool contains(Domain domain, Value integer)
{
    return is_bit_set(domain) ? is_bit_number(integer) && domain.bits >> integer.bits & 1
                              : intervals_contain(domain, integer);
}

/* How many values it has: an integer, or sup. */
Bound size_of(Domain domain);

bool is_subset(Domain part, Domain whole);
bool have_common_value(Domain left, Domain right);

/* ---- Making one from others */

/* Low..High, which is empty if High is below Low. */
Domain interval(Bound low, Bound high);

Domain intersection(Domain left, Domain right);
Domain union_of(Domain left, Domain right);
Domain complement_of(Domain domain);

/* The values that lie in Low..High. */
Domain clipped(Domain domain, Bound low, Bound high);

Domain without(Domain domain, Value integer);

/* Each value plus `offset`, and each value negated. */
Domain shifted(Domain domain, Value offset);
Domain mirrored(Domain domain);

/* ---- Looking at the intervals, whatever the form
 *
 *     Intervals each;
 *     view_intervals(&each, domain);
 *     for (size_t index = 0; index < each.count; index++)
 *         ... each.items[index].low ... */

typedef struct {
    Bound low;
    Bound high;
} Interval;

typedef struct {
    const Interval *items;
    size_t count;
    Interval room[WORD_BITS / 2];
} Intervals;

void view_intervals(Intervals *view, Domain domain);

/* The least value above `bound`, or sup if there is none. So these are the values of a finite domain:
 *
 *     for (Bound value = lowest(domain); is_finite(value); value = value_after(domain, value)) */
Bound value_after(Domain domain, Bound bound);

/* ---- Making one from intervals, which may come in any order, overlap or be empty */

typedef struct {
    Interval *items;
    size_t count;
    size_t capacity;
    bool is_ordered;
    Interval room[WORD_BITS / 2];
} DomainBuilder;

void begin_domain(DomainBuilder *builder);
void add_interval(DomainBuilder *builder, Bound low, Bound high);
void add_domain(DomainBuilder *builder, Domain domain);
Domain finish_domain(DomainBuilder *builder);

/* ---- notation.c: as a program writes them */

/* It takes integers, Low..High, {A,B,...}, A\/B, A/\B and \A, and raises the errors of in/2. */
Domain domain_from_term(Store *store, Value term);

/* As in 1..3\/5. A single value is N..N, and the empty domain is 1..0. */
Value domain_as_term(Domain domain);

#endif
