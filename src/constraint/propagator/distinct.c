/* Variables that must all have different values.
 *
 * all_different() takes each known value from the other variables. all_distinct() is posted beside it, and
 * looks at the unknown ones together: if X and Y are both in 1..2, no other variable can be 1 or 2. Such
 * variables, which have just as many values between them as they need, are a *Hall set*. */
#include "constraint/matching.h"
#include "constraint/scratch.h"

#include <stdlib.h>

/* ---- Sets of values */

/* Single integers on their way into a domain. The small ones need no builder. */
typedef struct {
    uint64_t bits;
    bool has_others;
    DomainBuilder others;
} Gathering;

ALWAYS_INLINE void begin_gathering(Gathering *set)
{
    set->bits = 0;
    set->has_others = false;
}

ALWAYS_INLINE void gather(Gathering *set, Value integer)
{
    if (is_bit_number(integer)) {
        set->bits |= (uint64_t)1 << integer.bits;
        return;
    }
    if (!set->has_others)
        begin_domain(&set->others);
    set->has_others = true;
    add_interval(&set->others, integer, integer);
}

ALWAYS_INLINE Domain gathered(Gathering *set)
{
    if (!set->has_others)
        return bit_set(set->bits);
    add_domain(&set->others, bit_set(set->bits));
    return finish_domain(&set->others);
}

/* Values that are to be taken from many variables. */
typedef struct {
    Domain values; /* at least one */
    Domain others; /* empty until it is needed */
} Forbidden;

ALWAYS_INLINE bool forbid(Value x, Forbidden *forbidden)
{
    Domain domain = domain_of(x);
    Domain values = forbidden->values;
    if (is_bit_set(domain) && is_bit_set(values))
        return !(domain.bits & values.bits) || narrow(x, bit_set(~values.bits));
    if (has_one_value(values))
        return exclude(x, lowest(values));
    if (is_empty(forbidden->others))
        forbidden->others = complement_of(values);
    return narrow(x, forbidden->others);
}

/* ---- all_different */

static int compare_addresses(const void *left, const void *right)
{
    uintptr_t x = *(const uintptr_t *)left;
    uintptr_t y = *(const uintptr_t *)right;
    return (x > y) - (x < y);
}

static bool has_variable_twice(Vector variables)
{
    static Scratch room;
    uintptr_t *addresses = SCRATCH(&room, uintptr_t, variables.count);
    size_t count = 0;
    for (size_t index = 0; index < variables.count; index++)
        if (is_variable(item(variables, index)))
            addresses[count++] = (uintptr_t)item(variables, index).cell;
    qsort(addresses, count, sizeof *addresses, compare_addresses);
    for (size_t index = 1; index < count; index++)
        if (addresses[index - 1] == addresses[index])
            return true;
    return false;
}

/* The places of a vector, in order, whose values have not yet been taken from the others. */
typedef struct {
    Vector variables;
    size_t *places;
    size_t count;
} Waiting;

static Waiting waiting_at(Vector variables, Domain places)
{
    static Scratch room;
    Waiting waiting = {variables, SCRATCH(&room, size_t, variables.count), 0};
    if (is_bit_set(places)) {
        for (uint64_t bits = places.bits; bits && lowest(bit_set(bits)).bits < variables.count;
             bits &= bits - 1)
            waiting.places[waiting.count++] = lowest(bit_set(bits)).bits;
        return waiting;
    }
    Intervals each;
    view_intervals(&each, places);
    for (const Interval *run = each.items; run < each.items + each.count; run++)
        for (size_t place = run->low.bits; place <= run->high.bits && place < variables.count; place++)
            waiting.places[waiting.count++] = place;
    return waiting;
}

static Domain places_of(const Waiting *waiting)
{
    Gathering places;
    begin_gathering(&places);
    for (size_t index = 0; index < waiting->count; index++)
        gather(&places, integer_value((int64_t)waiting->places[index]));
    return gathered(&places);
}

/* Those that are known wait no longer, and give their values. It returns false if two are the same. */
static bool take_values(Waiting *waiting, Domain *taken)
{
    Gathering values;
    begin_gathering(&values);
    size_t left = 0;
    for (size_t index = 0; index < waiting->count; index++) {
        Value x = item(waiting->variables, waiting->places[index]);
        if (is_variable(x))
            waiting->places[left++] = waiting->places[index];
        else
            gather(&values, x);
    }
    size_t found = waiting->count - left;
    waiting->count = left;
    *taken = gathered(&values);
    return found < 2 || size_of(*taken).bits == found;
}

/* all_different(Variables, Places, Name), where Places are those that wait. So new values cost one pass over
 * the others. Name is that of the residual goal. */
static bool all_different(Constraint *constraint)
{
    Vector variables = vector_operand(constraint, 0);
    if (solver.has_aliases && has_variable_twice(variables))
        return false;
    Waiting waiting = waiting_at(variables, plain_operand(constraint, 1));
    for (bool has_news = true; has_news;) {
        check_interrupt(solver.store);
        Forbidden taken = {.others = EMPTY_DOMAIN};
        if (!take_values(&waiting, &taken.values))
            return false;
        has_news = false;
        for (size_t index = 0; index < waiting.count && !is_empty(taken.values); index++) {
            Value x = item(variables, waiting.places[index]);
            if (!forbid(x, &taken))
                return false;
            has_news |= is_known(x);
        }
    }
    if (waiting.count == 0)
        return finish(constraint);
    change_operand(constraint, 1, places_of(&waiting));
    return true;
}

/* ---- all_distinct */

/* A variable that has no value yet. */
typedef struct {
    Value variable;
    Domain domain;
    size_t size; /* of that, but no more than the number of variables */
} Contender;

ALWAYS_INLINE size_t size_up_to(Domain domain, size_t limit)
{
    return lesser(size_of(domain), integer_value((int64_t)limit)).bits;
}

/* A Hall set of K variables needs K domains with at most K values. This is the greatest such K, or 0. A set
 * of all the variables does not count, as it leaves no other to be narrowed. */
static size_t largest_hall_size(const Contender *contenders, size_t count, size_t limit)
{
    static Scratch room;
    size_t *with_size = SCRATCH(&room, size_t, limit + 1);
    for (size_t size = 0; size <= limit; size++)
        with_size[size] = 0;
    for (size_t index = 0; index < count; index++)
        with_size[contenders[index].size]++;
    size_t largest = 0;
    for (size_t size = 1, within = 0; size < count; size++) {
        within += with_size[size];
        if (within >= size)
            largest = size;
    }
    return largest;
}

/* Moves the domains with at most so many values to the front, and counts them. */
static size_t put_small_first(Contender *contenders, size_t count, size_t size)
{
    size_t small = 0;
    for (size_t index = 0; index < count; index++) {
        if (contenders[index].size > size)
            continue;
        Contender other = contenders[small];
        contenders[small++] = contenders[index];
        contenders[index] = other;
    }
    return small;
}

/* A new column starts wherever an interval starts or has ended. */
static Scale scale_of_intervals(const Contender *contenders, size_t count)
{
    static Scratch room;
    size_t intervals = 0;
    Intervals each;
    for (size_t index = 0; index < count; index++) {
        view_intervals(&each, contenders[index].domain);
        intervals += each.count;
    }
    Bound *starts = SCRATCH(&room, Bound, 2 * intervals);
    size_t found = 0;
    for (size_t index = 0; index < count; index++) {
        view_intervals(&each, contenders[index].domain);
        for (const Interval *run = each.items; run < each.items + each.count; run++) {
            starts[found++] = run->low;
            starts[found++] = successor(run->high);
        }
    }
    qsort(starts, found, sizeof(Bound), compare_leading_bounds);
    Scale scale = {.starts = starts};
    for (size_t index = 0; index < found; index++)
        if (index == 0 || !are_equal(starts[index], starts[scale.count - 1]))
            starts[scale.count++] = starts[index];
    return scale;
}

/* The domains are finite. Each value gets a column, unless they lie far apart. */
static void set_up(Board *board, const Contender *contenders, size_t count)
{
    Interval span = {lowest(contenders->domain), highest(contenders->domain)};
    for (size_t index = 1; index < count; index++)
        span = (Interval){lesser(span.low, lowest(contenders[index].domain)),
                          greater(span.high, highest(contenders[index].domain))};
    Bound width = minus(span.high, span.low);
    if (is_small_integer(span.low) && is_below(width, integer_value(WORD_BITS + 16 * (int64_t)count))) {
        begin_board(board, (Scale){.count = width.bits + 1, .origin = span.low.integer}, count);
    } else {
        Scale scale = scale_of_intervals(contenders, count);
        begin_board(board, scale, count);
        for (size_t column = 0; column + 1 < scale.count; column++) {
            width = minus(scale.starts[column + 1], scale.starts[column]);
            board->columns[column].most = lesser(width, integer_value((int64_t)count + 1)).bits;
        }
    }
    for (size_t index = 0; index < count; index++)
        add_row(board, contenders[index].variable, contenders[index].domain);
}

static bool exclude_from_each(const Contender *contenders, size_t count, Domain values)
{
    Forbidden forbidden = {values, EMPTY_DOMAIN};
    for (size_t index = 0; index < count && !is_empty(values); index++)
        if (!forbid(contenders[index].variable, &forbidden))
            return false;
    return true;
}

/* Only domains that are small enough for a Hall set go on the board. The others lose what those use up. */
static bool all_distinct(Constraint *constraint)
{
    static Scratch room;
    Vector variables = vector_operand(constraint, 0);
    Contender *contenders = SCRATCH(&room, Contender, variables.count);
    size_t count = 0;
    for (size_t index = 0; index < variables.count; index++) {
        Value x = item(variables, index);
        if (!is_variable(x))
            continue;
        Domain domain = domain_of(x);
        contenders[count++] = (Contender){x, domain, size_up_to(domain, variables.count)};
    }
    if (count < 3)
        return finish(constraint);
    size_t small = put_small_first(contenders, count, largest_hall_size(contenders, count, variables.count));
    if (small == 0)
        return true;
    Board board;
    set_up(&board, contenders, small);
    return find_matching(&board) && keep_matchable_marks(&board) &&
           (small == count || exclude_from_each(contenders + small, count - small, used_up_values(&board)));
}

Propagator distinct_propagators[] = {
    {"all_different", "V#_", all_different, .is_idempotent = true},
    {"all_distinct", "D", all_distinct, .is_costly = true, .is_idempotent = true},
    {0},
};
