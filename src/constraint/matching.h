/* Giving each variable a value, when a value may be taken only so many times.
 *
 * Think of a board with a *row* for each variable and a *column* for each value. A row has marks in the
 * columns of its domain, and a *matching* chooses one mark in each row:
 *
 *              1   2   3   4
 *         X   (*)  *
 *         Y    *  (*)
 *         Z    *   *  (*)  *           with at most one choice in a column
 *
 * Z can move to 4, which has room. X can move to 2, if Y moves on to 1. But if Z moves to 1, then X and Y
 * push each other round for ever, so no matching has that mark. In general, draw an arrow from column to
 * column for each move that a row can make. A mark belongs to some matching just if its arrow lies on a
 * cycle, that is, within a strongly connected *component*. One more column, the *outside*, closes the paths
 * that end in a column with room and begin in one with a row to spare.
 *
 * Rows are bit sets, so a small board takes a few operations for each row. Neighbouring values that no domain
 * tells apart may share a column, so the size of a domain does not matter. */
#ifndef CONSTRAINT_MATCHING_H
#define CONSTRAINT_MATCHING_H

#include "constraint/solver.h"

/* Which values the columns stand for. */
typedef struct {
    size_t count;
    const Bound *starts; /* the least of each column, rising; if NULL, column C is just origin + C */
    int64_t origin;
} Scale;

/* The value should lie within the scale. Any other gets the first or the last column. */
size_t column_of(const Scale *scale, Bound value);

typedef struct {
    Value variable;
    size_t column;    /* the chosen one */
    size_t neighbour; /* the next row that has chosen it */
} Row;

typedef struct {
    size_t least; /* of the rows that choose it */
    size_t most;
    size_t load;
    size_t first_row;
    size_t pusher; /* the row that would move here, in a search for room */
} Column;

/* Its memory is that of the next board too. */
typedef struct {
    Scale scale;
    Column *columns;
    Row *rows;
    size_t row_count;
    size_t words;    /* in a set of columns */
    uint64_t *marks; /* such a set for each row */
    uint64_t *kept;  /* the same, after keep_matchable_marks() */
    uint64_t *loose; /* the outside's component */
    size_t component_count;
} Board;

/* Each column starts with room for one row, and needs none. */
void begin_board(Board *board, Scale scale, size_t most_rows);
void add_row(Board *board, Value variable, Domain domain);

/* If some column needs rows, this must come first. It returns false if they cannot all get theirs. */
bool meet_least_loads(Board *board);

/* Whether there is any matching. The next three functions need one. */
bool find_matching(Board *board);

/* Narrows the variables to the values that some matching gives them. */
bool keep_matchable_marks(Board *board);

/* After that: whether all matchings give the column the same load. */
ALWAYS_INLINE bool has_fixed_load(const Board *board, size_t column)
{
    return !(board->loose[column / WORD_BITS] >> column % WORD_BITS & 1);
}

/* And the values of those among them that have rows. */
Domain used_up_values(const Board *board);

/* For as many rows as columns. Take row C as the arrows from column C: can each reach all the others? */
bool is_strongly_connected(Board *board);

#endif
