/* The operations on domains. Each has a general case, on intervals, and most have a shortcut for bits. */
#include "constraint/domain.h"
#include "term/atom.h"

#include <stdlib.h>
#include <string.h>

enum {
    FEW_INTERVALS = 32 /* up to which a term has no spare places */
};

Domain all_integers;

static Atom *name;
static Functor *functors[FEW_INTERVALS + 1];

void start_domains(void)
{
    name = atom_named("$domain");
    for (size_t count = 1; count <= FEW_INTERVALS; count++)
        functors[count] = functor_named(name, 2 * count);
    all_integers = interval(no_lower_bound, no_upper_bound);
}

/* ---- The two forms */

static Interval *intervals_of(Domain domain)
{
    return (Interval *)domain.environment;
}

/* The caller fills in the intervals. The spare places are at most an eighth. */
static Domain new_domain(size_t count)
{
    if (count <= FEW_INTERVALS)
        return new_compound(functors[count]);
    size_t step = (size_t)1 << (WORD_BITS - __builtin_clzll(count) - 4);
    size_t arity = 2 * ((count + step - 1) / step * step) + 1;
    Domain domain = new_compound(functor_named(name, arity));
    for (size_t place = 2 * count; place < arity; place++)
        put(&domain.environment[place], integer_value((int64_t)count));
    return domain;
}

static uint64_t bits_of(const Interval *items, size_t count)
{
    uint64_t bits = 0;
    for (size_t index = 0; index < count && is_below(items[index].low, integer_value(WORD_BITS)); index++)
        bits |= bits_within(items[index].low, items[index].high);
    return bits;
}

static uint64_t low_bits(Domain domain)
{
    return is_bit_set(domain) ? domain.bits : bits_of(intervals_of(domain), stored_intervals(domain));
}

/* A term of intervals, or the same set as bits if it has that form. */
static Domain in_its_form(Domain domain)
{
    return is_bit_number(lowest(domain)) && is_bit_number(highest(domain)) ? bit_set(low_bits(domain))
                                                                           : domain;
}

void view_intervals(Intervals *view, Domain domain)
{
    if (!is_bit_set(domain)) {
        view->items = intervals_of(domain);
        view->count = stored_intervals(domain);
        return;
    }
    view->items = view->room;
    view->count = 0;
    uint64_t starts = domain.bits & ~(domain.bits << 1);
    for (uint64_t ends = domain.bits & ~(domain.bits >> 1); ends; ends &= ends - 1, starts &= starts - 1)
        view->room[view->count++] =
            (Interval){integer_value(__builtin_ctzll(starts)), integer_value(__builtin_ctzll(ends))};
}

/* The first interval that does not end below `bound`; their count if all do. */
static size_t interval_at(Domain domain, Bound bound)
{
    const Interval *items = intervals_of(domain);
    size_t first = 0;
    for (size_t end = stored_intervals(domain); first < end;) {
        size_t middle = (first + end) / 2;
        if (is_below(items[middle].high, bound))
            first = middle + 1;
        else
            end = middle;
    }
    return first;
}

/* ---- Building */

void begin_domain(DomainBuilder *builder)
{
    builder->items = builder->room;
    builder->count = 0;
    builder->capacity = COUNT_OF(builder->room);
    builder->is_ordered = true;
}

void add_interval(DomainBuilder *builder, Bound low, Bound high)
{
    if (is_below(high, low) || (!is_finite(low) && same_value(low, high)))
        return;
    if (builder->count > 0) {
        Interval *last = &builder->items[builder->count - 1];
        if (is_below(low, last->low)) {
            builder->is_ordered = false;
        } else if (!is_below(successor(last->high), low)) {
            last->high = greater(last->high, high);
            return;
        }
    }
    if (UNLIKELY(builder->count == builder->capacity))
        builder->items = make_room(builder->items, builder->count, &builder->capacity, sizeof(Interval));
    builder->items[builder->count++] = (Interval){low, high};
}

void add_domain(DomainBuilder *builder, Domain domain)
{
    Intervals each;
    view_intervals(&each, domain);
    for (size_t index = 0; index < each.count; index++)
        add_interval(builder, each.items[index].low, each.items[index].high);
}

Domain finish_domain(DomainBuilder *builder)
{
    Interval *items = builder->items;
    if (!builder->is_ordered) {
        size_t count = builder->count;
        qsort(items, count, sizeof(Interval), compare_leading_bounds);
        builder->count = 0;
        for (size_t index = 0; index < count; index++)
            add_interval(builder, items[index].low, items[index].high);
    }
    size_t count = builder->count;
    if (count == 0 || (is_bit_number(items[0].low) && is_bit_number(items[count - 1].high)))
        return bit_set(bits_of(items, count));
    Domain domain = new_domain(count);
    memcpy(domain.environment, items, count * sizeof(Interval));
    return domain;
}

Domain interval(Bound low, Bound high)
{
    if (is_below(high, low) || (!is_finite(low) && same_value(low, high)))
        return EMPTY_DOMAIN;
    if (is_bit_number(low) && is_bit_number(high))
        return bit_set(bits_within(low, high));
    return make_binary(functors[1], low, high);
}

/* ---- Questions */

bool intervals_contain(Domain domain, Value integer)
{
    size_t index = interval_at(domain, integer);
    return index < stored_intervals(domain) && !is_below(integer, intervals_of(domain)[index].low);
}

Bound size_of(Domain domain)
{
    if (is_bit_set(domain))
        return integer_value(__builtin_popcountll(domain.bits));
    size_t count = stored_intervals(domain);
    Bound size = integer_value((int64_t)count);
    for (const Interval *each = intervals_of(domain); count > 0; count--, each++)
        size = plus(size, minus(each->high, each->low));
    return size;
}

Bound value_after(Domain domain, Bound bound)
{
    Bound next = successor(bound);
    if (is_bit_set(domain)) {
        uint64_t above = domain.bits & bits_within(next, integer_value(WORD_BITS));
        return above ? lowest(bit_set(above)) : no_upper_bound;
    }
    size_t index = interval_at(domain, next);
    return index < stored_intervals(domain) ? greater(next, intervals_of(domain)[index].low) : no_upper_bound;
}

bool is_subset(Domain part, Domain whole)
{
    if (is_bit_set(part))
        return (part.bits & ~low_bits(whole)) == 0;
    if (is_bit_set(whole))
        return false;
    const Interval *around = intervals_of(whole);
    const Interval *end = around + stored_intervals(whole);
    for (size_t index = 0; index < stored_intervals(part); index++) {
        const Interval *each = &intervals_of(part)[index];
        while (around != end && is_below(around->high, each->high))
            around++;
        if (around == end || is_below(each->low, around->low))
            return false;
    }
    return true;
}

bool have_common_value(Domain left, Domain right)
{
    if (is_bit_set(left) || is_bit_set(right))
        return low_bits(left) & low_bits(right);
    const Interval *x = intervals_of(left);
    const Interval *y = intervals_of(right);
    for (const Interval *x_end = x + stored_intervals(left), *y_end = y + stored_intervals(right);
         x != x_end && y != y_end;) {
        if (is_below(x->high, y->low))
            x++;
        else if (is_below(y->high, x->low))
            y++;
        else
            return true;
    }
    return false;
}

/* ---- Operations */

Domain intersection(Domain left, Domain right)
{
    if (is_bit_set(left) || is_bit_set(right))
        return bit_set(low_bits(left) & low_bits(right));
    if (is_subset(left, right))
        return left;
    if (is_subset(right, left))
        return right;
    DomainBuilder common;
    begin_domain(&common);
    const Interval *x = intervals_of(left);
    const Interval *y = intervals_of(right);
    for (const Interval *x_end = x + stored_intervals(left), *y_end = y + stored_intervals(right);
         x != x_end && y != y_end;) {
        add_interval(&common, greater(x->low, y->low), lesser(x->high, y->high));
        if (is_below(x->high, y->high))
            x++;
        else
            y++;
    }
    return finish_domain(&common);
}

Domain union_of(Domain left, Domain right)
{
    if (is_bit_set(left) && is_bit_set(right))
        return bit_set(left.bits | right.bits);
    if (is_subset(right, left))
        return left;
    DomainBuilder both;
    begin_domain(&both);
    add_domain(&both, left);
    add_domain(&both, right);
    return finish_domain(&both);
}

Domain complement_of(Domain domain)
{
    Intervals each;
    view_intervals(&each, domain);
    DomainBuilder gaps;
    begin_domain(&gaps);
    Bound start = no_lower_bound;
    for (size_t index = 0; index < each.count; index++) {
        add_interval(&gaps, start, predecessor(each.items[index].low));
        start = successor(each.items[index].high);
    }
    add_interval(&gaps, start, no_upper_bound);
    return finish_domain(&gaps);
}

Domain clipped(Domain domain, Bound low, Bound high)
{
    if (is_bit_set(domain))
        return bit_set(domain.bits & bits_within(low, high));
    if (!is_below(lowest(domain), low) && !is_below(high, highest(domain)))
        return domain;
    const Interval *first = intervals_of(domain);
    const Interval *last = first + stored_intervals(domain) - 1;
    while (first < last && is_below(first->high, low))
        first++;
    while (first < last && is_below(high, last->low))
        last--;
    low = greater(low, first->low);
    high = lesser(high, last->high);
    if (first == last)
        return interval(low, high);
    size_t count = (size_t)(last - first) + 1;
    Domain result = new_domain(count);
    memcpy(result.environment, first, count * sizeof(Interval));
    intervals_of(result)[0].low = low;
    intervals_of(result)[count - 1].high = high;
    return in_its_form(result);
}

Domain without(Domain domain, Value integer)
{
    if (is_bit_set(domain))
        return is_bit_number(integer) ? bit_set(domain.bits & ~((uint64_t)1 << integer.bits)) : domain;
    const Interval *items = intervals_of(domain);
    size_t count = stored_intervals(domain);
    size_t index = interval_at(domain, integer);
    if (index == count || is_below(integer, items[index].low))
        return domain;
    bool has_left_part = is_below(items[index].low, integer);
    bool has_right_part = is_below(integer, items[index].high);
    if (count == 1 && !has_left_part && !has_right_part)
        return EMPTY_DOMAIN;
    Domain result = new_domain(count - 1 + has_left_part + has_right_part);
    Interval *next = (Interval *)memcpy(result.environment, items, index * sizeof(Interval)) + index;
    if (has_left_part)
        *next++ = (Interval){items[index].low, predecessor(integer)};
    if (has_right_part)
        *next++ = (Interval){successor(integer), items[index].high};
    memcpy(next, &items[index + 1], (count - index - 1) * sizeof(Interval));
    return in_its_form(result);
}

Domain shifted(Domain domain, Value offset)
{
    if (is_empty(domain) || sign_of_bound(offset) == 0)
        return domain;
    if (is_bit_set(domain) && is_bit_number(plus(lowest(domain), offset)) &&
        is_bit_number(plus(highest(domain), offset)))
        return bit_set(offset.integer < 0 ? domain.bits >> -offset.integer : domain.bits << offset.integer);
    Intervals each;
    view_intervals(&each, domain);
    Domain result = new_domain(each.count);
    for (size_t index = 0; index < each.count; index++)
        intervals_of(result)[index] =
            (Interval){plus(each.items[index].low, offset), plus(each.items[index].high, offset)};
    return in_its_form(result);
}

Domain mirrored(Domain domain)
{
    if (is_empty(domain))
        return domain;
    Intervals each;
    view_intervals(&each, domain);
    Domain result = new_domain(each.count);
    for (size_t index = 0; index < each.count; index++)
        intervals_of(result)[each.count - 1 - index] =
            (Interval){negated(each.items[index].high), negated(each.items[index].low)};
    return in_its_form(result);
}
