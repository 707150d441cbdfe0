/* A tuple that must be one of the rows of a relation (relation.h).
 *
 * A row is *live* while each of its items is in the domain of its column's variable. A run first drops the
 * rows that have died since the last one, and then the values that stand in no live row. The method is known
 * as compact-table. */
#include "constraint/relation.h"
#include "constraint/scratch.h"

#include <string.h>

/* The operands. The state is [] at first, and then a vector: the domain that each column had when the last
 * run ended, and the words of the live rows. Only the residual goals need the rows as they were written. */
enum {
    TUPLE,
    RELATION,
    STATE,
    ROWS
};

typedef struct {
    Vector tuple;
    Vector relation;
    size_t word_count;
    uint64_t *live;
    uint64_t *kept;
    uint64_t *spare;
    Domain *domains;
} Work;

/* ---- Sets of rows */

ALWAYS_INLINE const Mask *masks_at(const IndexedColumn *column, size_t segment)
{
    return column->masks + column->starts[segment].bits;
}

/* Adds the rows that allow one of the values. Their segments are not before `first`; it returns the last. */
ALWAYS_INLINE size_t add_rows(uint64_t *set, const IndexedColumn *column, size_t first, Interval values)
{
    first = segment_at(column, first, values.low);
    size_t last =
        is_below(values.high, column->cuts[first + 1]) ? first : segment_at(column, first, values.high);
    for (const Mask *each = masks_at(column, first), *end = masks_at(column, last + 1); each != end; each++)
        set[each->word.bits] |= each->rows.bits;
    return last;
}

ALWAYS_INLINE bool has_live_row(const Work *work, const IndexedColumn *column, size_t segment)
{
    for (const Mask *each = masks_at(column, segment), *end = masks_at(column, segment + 1); each != end;
         each++)
        if (work->live[each->word.bits] & each->rows.bits)
            return true;
    return false;
}

/* Drops the rows that are not in `kept`, which it clears for its next use. It tells whether any has died. */
ALWAYS_INLINE bool drop_others(Work *work)
{
    uint64_t died = 0;
    for (size_t word = 0; word < work->word_count; word++) {
        died |= work->live[word] & ~work->kept[word];
        work->live[word] &= work->kept[word];
        work->kept[word] = 0;
    }
    return died;
}

/* ---- Dropping rows */

static bool drop_rows_outside_domain(Work *work, size_t index)
{
    IndexedColumn column = column_at(work->relation, index);
    Intervals each;
    view_intervals(&each, work->domains[index]);
    for (size_t run = 0, segment = 0; run < each.count; run++)
        segment = add_rows(work->kept, &column, segment, each.items[run]);
    return drop_others(work);
}

static Interval values_of(const IndexedColumn *column, size_t segment)
{
    return (Interval){column->cuts[segment], predecessor(column->cuts[segment + 1])};
}

static void drop_rows_that_disagree(Work *work, IndexedColumn left, IndexedColumn right)
{
    for (size_t segment = 0; segment < left.segment_count; segment++) {
        const Mask *end = masks_at(&left, segment + 1);
        for (const Mask *each = masks_at(&left, segment); each != end; each++)
            work->spare[each->word.bits] = 0;
        add_rows(work->spare, &right, 0, values_of(&left, segment));
        for (const Mask *each = masks_at(&left, segment); each != end; each++)
            work->kept[each->word.bits] |= each->rows.bits & work->spare[each->word.bits];
    }
    drop_others(work);
}

/* Where a variable stands twice in the tuple, a row must allow one value in both columns. */
static void see_to_aliases(Work *work)
{
    for (size_t index = 0; index < work->tuple.count; index++) {
        check_interrupt(solver.store);
        Value x = item(work->tuple, index);
        for (size_t other = 0; is_variable(x) && other < index; other++)
            if (same_value(item(work->tuple, other), x))
                drop_rows_that_disagree(work, column_at(work->relation, index),
                                        column_at(work->relation, other));
    }
}

/* ---- Dropping values */

static Domain values_in_live_rows(const Work *work, size_t index)
{
    IndexedColumn column = column_at(work->relation, index);
    Intervals each;
    view_intervals(&each, work->domains[index]);
    DomainBuilder kept;
    begin_domain(&kept);
    bool has_lost = false;
    for (size_t run = 0, segment = 0; run < each.count; run++) {
        Bound start = each.items[run].low;
        Bound end = each.items[run].high;
        for (segment = segment_at(&column, segment, start);; segment++) {
            if (!has_live_row(work, &column, segment)) {
                if (is_below(start, column.cuts[segment]))
                    add_interval(&kept, start, predecessor(column.cuts[segment]));
                start = column.cuts[segment + 1];
                has_lost = true;
            }
            if (is_below(end, column.cuts[segment + 1]) || segment + 1 == column.segment_count)
                break;
        }
        add_interval(&kept, start, end);
    }
    return has_lost ? finish_domain(&kept) : work->domains[index];
}

/* ---- A run */

static Work begin_work(Constraint *constraint, Vector state)
{
    static Scratch words;
    static Scratch domains;
    Work work = {vector_operand(constraint, TUPLE), vector_operand(constraint, RELATION)};
    size_t rows = row_count_of(work.relation);
    work.word_count = (rows + WORD_BITS - 1) / WORD_BITS;
    work.live = SCRATCH(&words, uint64_t, 3 * work.word_count);
    work.kept = work.live + work.word_count;
    work.spare = work.kept + work.word_count;
    work.domains = SCRATCH(&domains, Domain, work.tuple.count);
    for (size_t word = 0; word < work.word_count; word++) {
        work.live[word] = state.count ? state.items[work.tuple.count + word].bits : UINT64_MAX;
        work.kept[word] = 0;
    }
    return work;
}

static void save_state(Constraint *constraint, const Work *work, Value old)
{
    size_t arity = work->tuple.count;
    Value state = is_compound(old) ? new_compound(functor_of(old)) : new_vector(arity + work->word_count);
    memcpy(state.environment, work->domains, arity * sizeof(Domain));
    for (size_t word = 0; word < work->word_count; word++)
        put(&state.environment[arity + word], bit_set(work->live[word]));
    change_operand(constraint, STATE, state);
}

static bool has_any_live_row(const Work *work)
{
    for (size_t word = 0; word < work->word_count; word++)
        if (work->live[word])
            return true;
    return false;
}

/* A column keeps its values unless another has dropped rows. Once all columns but one have a single value,
 * each value that is left completes a row. */
static bool tuple_in(Constraint *constraint)
{
    Vector state = vector_operand(constraint, STATE);
    Work work = begin_work(constraint, state);
    bool is_new = state.count == 0 || solver.has_aliases;
    if (UNLIKELY(is_new))
        see_to_aliases(&work);
    size_t droppers = 0;
    size_t last_dropper = SIZE_MAX;
    for (size_t index = 0; index < work.tuple.count; index++) {
        work.domains[index] = domain_of(item(work.tuple, index));
        if ((is_new || !same_value(work.domains[index], state.items[index])) &&
            drop_rows_outside_domain(&work, index)) {
            droppers++;
            last_dropper = index;
        }
    }
    if (!has_any_live_row(&work))
        return false;
    size_t open = 0;
    for (size_t index = 0; index < work.tuple.count; index++) {
        if ((is_new || droppers > (index == last_dropper)) && !has_one_value(work.domains[index])) {
            work.domains[index] = values_in_live_rows(&work, index);
            if (!narrow(item(work.tuple, index), work.domains[index]))
                return false;
        }
        open += !has_one_value(work.domains[index]);
    }
    if (open < 2)
        return finish(constraint);
    if (is_new || droppers > 0)
        save_state(constraint, &work, plain_operand(constraint, STATE));
    return true;
}

Propagator tuple_propagators[] = {
    {"tuple_in", "D___", tuple_in},
    {0},
};
