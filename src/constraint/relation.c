/* Making a relation from a list of rows. */
#include "constraint/relation.h"
#include "term/list.h"
#include "term/require.h"

#include <stdlib.h>
#include <string.h>

enum {
    REMEMBERED_CUTS = 256,
    REMEMBERED_RELATIONS = 4,
    MOST_REMEMBERED_ITEMS = 1 << 16 /* in each */
};

/* Some values that a row allows in a column. */
typedef struct {
    Interval values;
    size_t row;
    size_t first_segment;
    size_t last_segment;
} Piece;

typedef struct {
    Piece *items;
    size_t count;
    size_t capacity;
} Pieces;

/* ---- Reading the rows */

static void add_piece(Pieces *pieces, Interval values, size_t row)
{
    pieces->items = make_room(pieces->items, pieces->count, &pieces->capacity, sizeof(Piece));
    pieces->items[pieces->count++] = (Piece){values, row};
}

static void add_pieces(Pieces *pieces, Value term, size_t row)
{
    if (is_integer(term)) {
        add_piece(pieces, (Interval){term, term}, row);
        return;
    }
    Intervals each;
    view_intervals(&each, domain_from_term(solver.store, term));
    for (size_t index = 0; index < each.count; index++)
        add_piece(pieces, each.items[index], row);
}

static size_t require_row(Value row, bool has_domains)
{
    size_t length = require_list(solver.store, row);
    for (; !has_domains && is_cons(row); row = tail_of(row))
        require_integer(solver.store, head_of(row));
    return length;
}

/* ---- Indexing a column */

/* Most columns have few values, so dropping those that were seen lately leaves little to sort. */
static Value cuts_of(const Pieces *pieces)
{
    Bound *cuts = allocate_array(2 * pieces->count + 2, sizeof(Bound));
    Bound seen[REMEMBERED_CUTS] = {0};
    size_t count = 0;
    cuts[count++] = no_lower_bound;
    cuts[count++] = no_upper_bound;
    for (size_t index = 0; index < 2 * pieces->count; index++) {
        Interval values = pieces->items[index / 2].values;
        Bound cut = index % 2 ? successor(values.high) : values.low;
        if (!same_value(seen[cut.bits % REMEMBERED_CUTS], cut))
            cuts[count++] = seen[cut.bits % REMEMBERED_CUTS] = cut;
    }
    qsort(cuts, count, sizeof(Bound), compare_leading_bounds);
    size_t distinct = 1;
    for (size_t index = 1; index < count; index++)
        if (is_below(cuts[distinct - 1], cuts[index]))
            cuts[distinct++] = cuts[index];
    Value vector = new_vector(distinct);
    memcpy(vector.environment, cuts, distinct * sizeof(Bound));
    return vector;
}

/* The pieces are in the order of their rows, so a segment needs a new mask just when the word changes. */
static Value starts_of(Pieces *pieces, const IndexedColumn *column)
{
    size_t *counts = allocate_array(column->segment_count, sizeof(size_t));
    size_t *words = allocate_array(column->segment_count, sizeof(size_t));
    for (Piece *each = pieces->items; each != pieces->items + pieces->count; each++) {
        check_interrupt(solver.store);
        each->first_segment = segment_at(column, 0, each->values.low);
        each->last_segment = are_equal(each->values.low, each->values.high)
                                 ? each->first_segment
                                 : segment_at(column, each->first_segment, each->values.high);
        for (size_t segment = each->first_segment; segment <= each->last_segment; segment++) {
            counts[segment] += counts[segment] == 0 || words[segment] != each->row / WORD_BITS;
            words[segment] = each->row / WORD_BITS;
        }
    }
    Value starts = new_vector(column->segment_count + 1);
    put(&starts.environment[0], integer_value(0));
    for (size_t segment = 0; segment < column->segment_count; segment++)
        put(&starts.environment[segment + 1],
            integer_value(starts.environment[segment].integer + (int64_t)counts[segment]));
    return starts;
}

static Value masks_of(const Pieces *pieces, const IndexedColumn *column)
{
    Value vector = new_vector(2 * column->starts[column->segment_count].bits);
    size_t *counts = allocate_array(column->segment_count, sizeof(size_t));
    for (const Piece *each = pieces->items; each != pieces->items + pieces->count; each++) {
        check_interrupt(solver.store);
        size_t word = each->row / WORD_BITS;
        for (size_t segment = each->first_segment; segment <= each->last_segment; segment++) {
            Mask *masks = (Mask *)vector.environment + column->starts[segment].bits;
            if (counts[segment] == 0 || masks[counts[segment] - 1].word.bits != word)
                masks[counts[segment]++] = (Mask){integer_value((int64_t)word), integer_value(0)};
            masks[counts[segment] - 1].rows.bits |= (uint64_t)1 << each->row % WORD_BITS;
        }
    }
    return vector;
}

static void index_column(Pieces *pieces, Value parts[3])
{
    put(&parts[0], cuts_of(pieces));
    IndexedColumn column = {as_vector(parts[0]).count - 1, parts[0].environment};
    put(&parts[1], starts_of(pieces, &column));
    column.starts = parts[1].environment;
    put(&parts[2], masks_of(pieces, &column));
}

/* ---- Programs often post the same rows for one tuple after another, so the latest relations are kept */

typedef struct {
    Value relation;
    size_t arity;
    const Pieces *columns; /* NULL while the place is unused */
} Remembered;

static Remembered remembered[REMEMBERED_RELATIONS];

static void remember(Value relation, size_t arity, const Pieces *columns)
{
    static size_t turn;
    size_t items = 0;
    for (size_t index = 0; index < arity; index++)
        items += columns[index].count;
    if (items <= MOST_REMEMBERED_ITEMS && items == arity * row_count_of(as_vector(relation)))
        remembered[turn++ % REMEMBERED_RELATIONS] = (Remembered){relation, arity, columns};
}

static bool has_row(const Remembered *old, size_t number, Value row)
{
    for (size_t index = 0; index < old->arity; index++, row = tail_of(row)) {
        if (!is_cons(row) || !is_small_integer(head_of(row)) || number >= old->columns[index].count)
            return false;
        const Piece *piece = &old->columns[index].items[number];
        if (piece->row != number || !same_value(piece->values.low, head_of(row)) ||
            !same_value(piece->values.high, head_of(row)))
            return false;
    }
    return is_nil(row);
}

static bool has_rows(const Remembered *old, Value rows)
{
    for (size_t number = 0; is_cons(rows); rows = tail_of(rows), number++)
        if (!has_row(old, number, head_of(rows)))
            return false;
    return true;
}

Value relation_from_rows(Value rows, size_t arity, bool has_domains)
{
    size_t length = require_list(solver.store, rows);
    for (const Remembered *old = remembered; old != remembered + REMEMBERED_RELATIONS; old++)
        if (old->columns && old->arity == arity && row_count_of(as_vector(old->relation)) == length &&
            has_rows(old, rows))
            return old->relation;
    Pieces *columns = allocate_array(arity, sizeof(Pieces));
    size_t count = 0;
    for (; is_cons(rows); rows = tail_of(rows)) {
        check_interrupt(solver.store);
        Value row = head_of(rows);
        if (require_row(row, has_domains) != arity)
            continue;
        for (size_t index = 0; index < arity; index++, row = tail_of(row))
            add_pieces(&columns[index], head_of(row), count);
        count++;
    }
    Value relation = new_vector(1 + 3 * arity);
    put(&relation.environment[0], integer_value((int64_t)count));
    for (size_t index = 0; index < arity; index++)
        index_column(&columns[index], &relation.environment[1 + 3 * index]);
    remember(relation, arity, columns);
    return relation;
}
