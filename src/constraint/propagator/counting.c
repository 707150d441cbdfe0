/* How often values occur in a list.
 *
 * A count may be a variable of the list itself, so a tally can be out of date by the time it is used. What
 * follows from it still holds, and the constraint then runs again. */
#include "constraint/matching.h"
#include "constraint/scratch.h"

#include <string.h>

typedef struct {
    int64_t sure;  /* the items that have the value */
    int64_t maybe; /* the unknown ones that can have it */
} Tally;

/* If the count is at one end of what the tally allows, all that may have the value take it, or none does. */
static bool obey_tally(Vector variables, Value key, Value count, Tally tally)
{
    Bound least = integer_value(tally.sure);
    Bound most = integer_value(tally.sure + tally.maybe);
    if (!at_least(count, least) || !at_most(count, most))
        return false;
    bool takes_all = are_equal(min_of(count), most);
    if (tally.maybe == 0 || (!takes_all && !are_equal(max_of(count), least)))
        return true;
    for (size_t index = 0; index < variables.count; index++) {
        Value x = item(variables, index);
        if (is_variable(x) && may_be(x, key) && !(takes_all ? fix(x, key) : exclude(x, key)))
            return false;
    }
    return true;
}

/* count(Key, Variables, Count) */
static bool count_one_value(Constraint *constraint)
{
    Value key = plain_operand(constraint, 0);
    Vector variables = vector_operand(constraint, 1);
    Tally tally = {0};
    for (size_t index = 0; index < variables.count; index++) {
        Value x = item(variables, index);
        if (may_be(x, key))
            ++*(is_variable(x) ? &tally.maybe : &tally.sure);
    }
    if (tally.maybe == 0)
        finish(constraint);
    return obey_tally(variables, key, operand(constraint, 2), tally);
}

/* ---- global_cardinality/3. Its constraints begin with Variables, Keys and a list that goes with the keys.
 * Those are in rising order, there is at least one, and the variables can have no other value. */

static Scale scale_of_keys(Vector keys)
{
    Bound first = item(keys, 0);
    Bound width = minus(item(keys, keys.count - 1), first);
    if (is_small_integer(first) && are_equal(width, integer_value((int64_t)keys.count - 1)))
        return (Scale){.count = keys.count, .origin = first.integer};
    static Scratch room;
    Bound *starts = SCRATCH(&room, Bound, keys.count);
    for (size_t index = 0; index < keys.count; index++)
        starts[index] = item(keys, index);
    return (Scale){.count = keys.count, .starts = starts};
}

/* An interval is noted only where it starts and ends, and a last pass adds up. */
static const Tally *tally_keys(Vector variables, const Scale *scale)
{
    static Scratch room;
    Tally *tallies = SCRATCH(&room, Tally, scale->count + 1);
    memset(tallies, 0, (scale->count + 1) * sizeof(Tally));
    for (size_t index = 0; index < variables.count; index++) {
        Value x = item(variables, index);
        if (!is_variable(x)) {
            tallies[column_of(scale, x)].sure++;
            continue;
        }
        Intervals each;
        view_intervals(&each, domain_of(x));
        for (const Interval *run = each.items; run < each.items + each.count; run++) {
            tallies[column_of(scale, run->low)].maybe++;
            tallies[column_of(scale, run->high) + 1].maybe--;
        }
    }
    for (size_t key = 1; key < scale->count; key++)
        tallies[key].maybe += tallies[key - 1].maybe;
    return tallies;
}

/* The counts are finite. */
static bool add_up_to(Vector counts, Value total)
{
    Bound can_rise = total;
    Bound can_fall = negated(total);
    for (size_t key = 0; key < counts.count; key++) {
        Interval range = range_of(item(counts, key));
        can_rise = minus(can_rise, range.low);
        can_fall = plus(can_fall, range.high);
    }
    for (size_t key = 0; key < counts.count; key++) {
        Value count = item(counts, key);
        Interval range = range_of(count);
        if (!at_most(count, plus(range.low, can_rise)) || !at_least(count, minus(range.high, can_fall)))
            return false;
    }
    return true;
}

/* cardinalities(Variables, Keys, Counts, Goal) looks at one key at a time. Goal is the residual goal. */
static bool cardinalities(Constraint *constraint)
{
    Vector variables = vector_operand(constraint, 0);
    Vector keys = vector_operand(constraint, 1);
    Vector counts = vector_operand(constraint, 2);
    Scale scale = scale_of_keys(keys);
    const Tally *tallies = tally_keys(variables, &scale);
    bool is_complete = true;
    for (size_t key = 0; key < keys.count; key++) {
        check_interrupt(solver.store);
        if (!obey_tally(variables, item(keys, key), item(counts, key), tallies[key]))
            return false;
        is_complete &= tallies[key].maybe == 0;
    }
    return is_complete ? finish(constraint) : add_up_to(counts, integer_value((int64_t)variables.count));
}

/* What a bound of a count leaves for `open` variables, when `sure` others have the value. */
static size_t left_over(Bound bound, size_t sure, size_t open)
{
    Bound rest = minus(bound, integer_value((int64_t)sure));
    return lesser(greater(rest, integer_value(0)), integer_value((int64_t)open + 1)).bits;
}

/* cardinality_matching(Variables, Keys, Counts) leaves the variables just those values that fit the bounds of
 * all counts at once. */
static bool cardinality_matching(Constraint *constraint)
{
    static Scratch room;
    Vector variables = vector_operand(constraint, 0);
    Vector counts = vector_operand(constraint, 2);
    Board board;
    begin_board(&board, scale_of_keys(vector_operand(constraint, 1)), variables.count);
    size_t *sure = memset(SCRATCH(&room, size_t, counts.count), 0, counts.count * sizeof(size_t));
    for (size_t index = 0; index < variables.count; index++) {
        Value x = item(variables, index);
        if (is_variable(x))
            add_row(&board, x, domain_of(x));
        else
            sure[column_of(&board.scale, x)]++;
    }
    if (board.row_count == 0)
        return finish(constraint);
    for (size_t key = 0; key < counts.count; key++) {
        Interval range = range_of(item(counts, key));
        board.columns[key].least = left_over(range.low, sure[key], board.row_count);
        board.columns[key].most = left_over(range.high, sure[key], board.row_count);
    }
    if (!meet_least_loads(&board) || !find_matching(&board) || !keep_matchable_marks(&board))
        return false;
    for (size_t key = 0; key < counts.count; key++) {
        Value load = integer_value((int64_t)(sure[key] + board.columns[key].load));
        if (has_fixed_load(&board, key) && !fix(item(counts, key), load))
            return false;
    }
    return true;
}

/* The range of the prices of the keys that `x` can have. */
static Interval price_range(Value x, Vector keys, Vector prices)
{
    Interval range = {no_upper_bound, no_lower_bound};
    Domain domain = domain_of(x);
    for (size_t key = 0; key < keys.count; key++)
        if (contains(domain, item(keys, key)))
            range = (Interval){lesser(range.low, item(prices, key)), greater(range.high, item(prices, key))};
    return range;
}

static bool keep_prices_within(Value x, Vector keys, Vector prices, Interval allowed)
{
    for (size_t key = 0; key < keys.count; key++) {
        Value price = item(prices, key);
        if ((is_below(price, allowed.low) || is_below(allowed.high, price)) && !exclude(x, item(keys, key)))
            return false;
    }
    return true;
}

static Vector row_of(Vector matrix, size_t row, size_t width)
{
    return (Vector){matrix.items + row * width, width};
}

/* cardinality_cost(Variables, Keys, Prices, Cost), where Prices has a row for each variable, end to end. */
static bool cardinality_cost(Constraint *constraint)
{
    static Scratch room;
    Vector variables = vector_operand(constraint, 0);
    Vector keys = vector_operand(constraint, 1);
    Vector prices = vector_operand(constraint, 2);
    Interval *ranges = SCRATCH(&room, Interval, variables.count);
    Interval total = {integer_value(0), integer_value(0)};
    for (size_t row = 0; row < variables.count; row++) {
        ranges[row] = price_range(item(variables, row), keys, row_of(prices, row, keys.count));
        if (!is_finite(ranges[row].low))
            return false;
        total = (Interval){plus(total.low, ranges[row].low), plus(total.high, ranges[row].high)};
    }
    if (!narrow_between(operand(constraint, 3), total.low, total.high))
        return false;
    if (are_equal(total.low, total.high))
        return finish(constraint);
    Bound can_rise = minus(max_of(operand(constraint, 3)), total.low);
    Bound can_fall = minus(total.high, min_of(operand(constraint, 3)));
    for (size_t row = 0; row < variables.count; row++) {
        Interval allowed = {minus(ranges[row].high, can_fall), plus(ranges[row].low, can_rise)};
        if ((is_below(ranges[row].low, allowed.low) || is_below(allowed.high, ranges[row].high)) &&
            !keep_prices_within(item(variables, row), keys, row_of(prices, row, keys.count), allowed))
            return false;
    }
    return true;
}

/* ---- nvalue(Count, Variables): how many different values there are */

static bool narrow_unknowns(Vector variables, Domain domain)
{
    for (size_t index = 0; index < variables.count; index++)
        if (is_variable(item(variables, index)) && !narrow(item(variables, index), domain))
            return false;
    return true;
}

/* Variables that share no value, among them or with `taken`, each bring a new one. */
static Value least_new_values(Vector variables, Domain taken)
{
    int64_t count = 0;
    for (size_t index = 0; index < variables.count; index++) {
        Value x = item(variables, index);
        if (is_variable(x) && !have_common_value(domain_of(x), taken)) {
            taken = union_of(taken, domain_of(x));
            count++;
        }
    }
    return integer_value(count);
}

static bool nvalue(Constraint *constraint)
{
    Value count = operand(constraint, 0);
    Vector variables = vector_operand(constraint, 1);
    DomainBuilder known, possible;
    begin_domain(&known);
    begin_domain(&possible);
    int64_t unknowns = 0;
    for (size_t index = 0; index < variables.count; index++) {
        Value x = item(variables, index);
        add_domain(&possible, domain_of(x));
        if (is_variable(x))
            unknowns++;
        else
            add_interval(&known, x, x);
    }
    Domain taken = finish_domain(&known);
    Bound if_none_is_new = size_of(taken);
    Bound if_all_are_new = plus(if_none_is_new, integer_value(unknowns));
    if (!narrow_between(count, plus(if_none_is_new, least_new_values(variables, taken)),
                        lesser(if_all_are_new, size_of(finish_domain(&possible)))))
        return false;
    if (unknowns == 0)
        return finish(constraint);
    if (are_equal(max_of(count), if_none_is_new))
        return narrow_unknowns(variables, taken);
    return !are_equal(min_of(count), if_all_are_new) || narrow_unknowns(variables, complement_of(taken));
}

Propagator counting_propagators[] = {
    {"count", "_Db", count_one_value},
    {"cardinalities", "DUB_", cardinalities},
    {"cardinality_matching", "DUB", cardinality_matching, .is_costly = true},
    {"cardinality_cost", "DUUb", cardinality_cost, .is_costly = true},
    {"nvalue", "bD", nvalue},
    {0},
};
