/* Relations: the rows of tuples_in/2, indexed so that 64 of them are tested at once.
 *
 * A set of rows has a bit for each. A column is cut into *segments*, within which all values stand in the
 * same rows. For the rows [1,7], [2,7] and [1,9], the first column is
 *
 *     segment    inf..0    1..1    2..2    3..sup
 *     rows       none      101     010     none
 *
 * Only the words that are not zero are kept, so a column of integers takes room in proportion to the rows. */
#ifndef CONSTRAINT_RELATION_H
#define CONSTRAINT_RELATION_H

#include "constraint/solver.h"

/* A part of a set of rows, as two items of a vector. */
typedef struct {
    Value word;
    Value rows;
} Mask;

/* Segment S has the values from cuts[S] to just below cuts[S + 1], and likewise the masks from starts[S]. */
typedef struct {
    size_t segment_count;
    const Bound *cuts;
    const Value *starts;
    const Mask *masks;
} IndexedColumn;

/* A relation is a vector: the number of its rows, and then three vectors for each column. It has those of
 * `rows` that are lists of `arity` items. These must be integers, or domains if `has_domains`. */
Value relation_from_rows(Value rows, size_t arity, bool has_domains);

ALWAYS_INLINE size_t row_count_of(Vector relation)
{
    return relation.items[0].bits;
}

ALWAYS_INLINE IndexedColumn column_at(Vector relation, size_t index)
{
    const Value *parts = &relation.items[1 + 3 * index];
    Vector cuts = as_vector(parts[0]);
    return (IndexedColumn){cuts.count - 1, cuts.items, as_vector(parts[1]).items,
                           (const Mask *)as_vector(parts[2]).items};
}

/* The segment that holds a value, which is not before segment `first`, and often just after it. */
ALWAYS_INLINE size_t segment_at(const IndexedColumn *column, size_t first, Bound value)
{
    for (size_t near = first; near < first + 3 && near < column->segment_count; near++)
        if (is_below(value, column->cuts[near + 1]))
            return near;
    for (size_t count = column->segment_count - first; count > 1; count -= count / 2)
        first += is_below(value, column->cuts[first + count / 2]) ? 0 : count / 2;
    return first;
}

#endif
