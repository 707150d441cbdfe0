/* Finding a matching, and the marks that belong to one.
 *
 * The functions that take `words` are compiled twice: for sets of one word, and for all others. */
#include "constraint/matching.h"
#include "constraint/scratch.h"

#define NONE SIZE_MAX

/* ---- Sets of columns */

ALWAYS_INLINE void add_member(uint64_t *set, size_t column)
{
    set[column / WORD_BITS] |= (uint64_t)1 << column % WORD_BITS;
}

ALWAYS_INLINE void remove_member(uint64_t *set, size_t column)
{
    set[column / WORD_BITS] &= ~((uint64_t)1 << column % WORD_BITS);
}

ALWAYS_INLINE void add_members(uint64_t *set, size_t first, size_t last)
{
    uint64_t bits = UINT64_MAX << first % WORD_BITS;
    for (size_t word = first / WORD_BITS; word < last / WORD_BITS; word++, bits = UINT64_MAX)
        set[word] |= bits;
    set[last / WORD_BITS] |= bits & UINT64_MAX >> (WORD_BITS - 1 - last % WORD_BITS);
}

ALWAYS_INLINE void clear_set(uint64_t *set, size_t words)
{
    for (size_t word = 0; word < words; word++)
        set[word] = 0;
}

ALWAYS_INLINE void add_set(uint64_t *set, const uint64_t *more, size_t words)
{
    for (size_t word = 0; word < words; word++)
        set[word] |= more[word];
}

ALWAYS_INLINE size_t first_in_word(size_t word, uint64_t bits)
{
    return word * WORD_BITS + (size_t)__builtin_ctzll(bits);
}

ALWAYS_INLINE size_t first_in_both(const uint64_t *left, const uint64_t *right, size_t words)
{
    for (size_t word = 0; word < words; word++)
        if (left[word] & right[word])
            return first_in_word(word, left[word] & right[word]);
    return NONE;
}

/* ---- Values and columns */

size_t column_of(const Scale *scale, Bound value)
{
    if (!scale->starts) {
        Bound offset = greater(minus(value, integer_value(scale->origin)), integer_value(0));
        return lesser(offset, integer_value((int64_t)scale->count - 1)).bits;
    }
    size_t first = 0;
    for (size_t end = scale->count; first + 1 < end;) {
        size_t middle = (first + end) / 2;
        if (is_below(value, scale->starts[middle]))
            end = middle;
        else
            first = middle;
    }
    return first;
}

static Bound start_of(const Scale *scale, size_t column)
{
    if (!scale->starts)
        return plus(integer_value(scale->origin), integer_value((int64_t)column));
    return column < scale->count ? scale->starts[column] : no_upper_bound;
}

/* Whether a set of columns is a domain of bits, shifted by the origin. */
ALWAYS_INLINE bool fits_bit_set(const Board *board)
{
    return board->words == 1 && !board->scale.starts && (uint64_t)board->scale.origin < WORD_BITS &&
           (uint64_t)board->scale.origin + board->scale.count <= WORD_BITS;
}

static Domain values_in(const Board *board, const uint64_t *set)
{
    if (fits_bit_set(board))
        return bit_set(*set << board->scale.origin);
    DomainBuilder values;
    begin_domain(&values);
    for (size_t word = 0; word < board->words; word++) {
        uint64_t starts = set[word] & ~(set[word] << 1);
        for (uint64_t ends = set[word] & ~(set[word] >> 1); ends; ends &= ends - 1, starts &= starts - 1)
            add_interval(&values, start_of(&board->scale, first_in_word(word, starts)),
                         predecessor(start_of(&board->scale, first_in_word(word, ends) + 1)));
    }
    return finish_domain(&values);
}

/* ---- Setting up */

void begin_board(Board *board, Scale scale, size_t most_rows)
{
    static Scratch columns, rows, sets;
    size_t words = scale.count / WORD_BITS + 1;
    uint64_t *marks = SCRATCH(&sets, uint64_t, (2 * most_rows + 1) * words);
    *board = (Board){.scale = scale,
                     .columns = SCRATCH(&columns, Column, scale.count),
                     .rows = SCRATCH(&rows, Row, most_rows),
                     .words = words,
                     .marks = marks,
                     .kept = marks + most_rows * words,
                     .loose = marks + 2 * most_rows * words};
    for (size_t column = 0; column < scale.count; column++)
        board->columns[column] = (Column){.most = 1, .first_row = NONE};
}

void add_row(Board *board, Value variable, Domain domain)
{
    uint64_t *marks = &board->marks[board->row_count * board->words];
    board->rows[board->row_count++] = (Row){variable, NONE, NONE};
    if (LIKELY(is_bit_set(domain) && fits_bit_set(board))) {
        *marks = domain.bits >> board->scale.origin & ~(UINT64_MAX << board->scale.count);
        return;
    }
    clear_set(marks, board->words);
    Intervals each;
    view_intervals(&each, domain);
    for (const Interval *run = each.items; run < each.items + each.count; run++)
        add_members(marks, column_of(&board->scale, run->low), column_of(&board->scale, run->high));
}

/* ---- Finding a matching */

ALWAYS_INLINE void move_row(Board *board, size_t index, size_t column)
{
    Row *row = &board->rows[index];
    if (row->column != NONE) {
        size_t *link = &board->columns[row->column].first_row;
        while (*link != index)
            link = &board->rows[*link].neighbour;
        *link = row->neighbour;
    }
    row->column = column;
    row->neighbour = board->columns[column].first_row;
    board->columns[column].first_row = index;
}

/* The row moves to the column, its pusher takes its place, and so on back to a row that had none. */
ALWAYS_INLINE void shift_rows(Board *board, size_t row, size_t column)
{
    for (size_t left; (left = board->rows[row].column) != NONE; column = left) {
        move_row(board, row, column);
        row = board->columns[left].pusher;
    }
    move_row(board, row, column);
}

/* Gives a row a column, and returns the one of `roomy` that has a row more now, or NONE. The search is
 * breadth first, and leaves out the columns that it has `seen`. */
ALWAYS_INLINE size_t make_place(Board *board, size_t newcomer, const uint64_t *roomy, uint64_t *seen,
                                size_t *queue, size_t words)
{
    queue[0] = newcomer;
    for (size_t front = 0, back = 1; front < back; front++) {
        size_t row = queue[front];
        const uint64_t *marks = &board->marks[row * words];
        size_t found = first_in_both(marks, roomy, words);
        if (found != NONE) {
            shift_rows(board, row, found);
            return found;
        }
        for (size_t word = 0; word < words; word++) {
            for (uint64_t bits = marks[word] & ~seen[word]; bits; bits &= bits - 1) {
                Column *column = &board->columns[first_in_word(word, bits)];
                column->pusher = row;
                for (size_t next = column->first_row; next != NONE; next = board->rows[next].neighbour)
                    queue[back++] = next;
            }
            seen[word] |= marks[word];
        }
    }
    return NONE;
}

ALWAYS_INLINE bool has_room(const Column *column, bool is_for_least)
{
    return column->load < (is_for_least ? column->least : column->most);
}

/* Either all columns get their least load, or all rows get a column. No load ever falls. */
ALWAYS_INLINE bool fill_columns(Board *board, bool is_for_least, size_t words)
{
    static Scratch rows, sets;
    size_t *queue = SCRATCH(&rows, size_t, board->row_count);
    uint64_t *roomy = SCRATCH(&sets, uint64_t, 2 * words);
    uint64_t *seen = roomy + words;
    clear_set(roomy, 2 * words);
    for (size_t column = 0; column < board->scale.count; column++)
        if (has_room(&board->columns[column], is_for_least))
            add_member(roomy, column);
    for (size_t row = 0; row < board->row_count; row++) {
        if (is_for_least && first_in_both(roomy, roomy, words) == NONE)
            break;
        if (board->rows[row].column != NONE)
            continue;
        check_interrupt(solver.store);
        size_t column = make_place(board, row, roomy, seen, queue, words);
        if (column != NONE) {
            clear_set(seen, words);
            board->columns[column].load++;
            if (!has_room(&board->columns[column], is_for_least))
                remove_member(roomy, column);
        } else if (!is_for_least) {
            return false;
        }
    }
    return !is_for_least || first_in_both(roomy, roomy, words) == NONE;
}

bool meet_least_loads(Board *board)
{
    return fill_columns(board, true, board->words);
}

bool find_matching(Board *board)
{
    return board->words == 1 ? fill_columns(board, false, 1) : fill_columns(board, false, board->words);
}

/* ---- Components
 *
 * A depth-first search keeps its path as a stack of groups, each known to be strongly connected. An arrow
 * back to the path merges the groups that it spans. A group with no arrow left to follow is a component. */

/* A group is two sets: its members, and after them the columns that its arrows lead to. */
ALWAYS_INLINE void start_group(const Board *board, uint64_t *group, size_t member, size_t words)
{
    uint64_t *targets = group + words;
    size_t outside = board->scale.count;
    clear_set(group, 2 * words);
    add_member(group, member);
    if (member == outside) {
        for (size_t column = 0; column < outside; column++)
            if (board->columns[column].load > board->columns[column].least)
                add_member(targets, column);
        return;
    }
    const Column *column = &board->columns[member];
    if (column->load < column->most)
        add_member(targets, outside);
    for (size_t row = column->first_row; row != NONE; row = board->rows[row].neighbour)
        add_set(targets, &board->marks[row * words], words);
}

ALWAYS_INLINE void record_component(Board *board, const uint64_t *members, size_t words)
{
    board->component_count++;
    for (size_t word = 0; word < words; word++) {
        for (uint64_t bits = members[word]; bits; bits &= bits - 1) {
            size_t column = first_in_word(word, bits);
            if (column == board->scale.count) {
                add_set(board->loose, members, words);
                continue;
            }
            for (size_t row = board->columns[column].first_row; row != NONE; row = board->rows[row].neighbour)
                for (size_t each = 0; each < words; each++)
                    board->kept[row * words + each] = board->marks[row * words + each] & members[each];
        }
    }
}

ALWAYS_INLINE void remove_set(uint64_t *set, const uint64_t *members, size_t words)
{
    for (size_t word = 0; word < words; word++)
        set[word] &= ~members[word];
}

/* A column without a row has no arrow but to the outside, so a path has at most two of them. */
ALWAYS_INLINE void search_components(Board *board, size_t words)
{
    static Scratch sets;
    size_t group_size = 2 * words;
    uint64_t *unvisited = SCRATCH(&sets, uint64_t, (board->row_count + 4) * group_size);
    uint64_t *below = unvisited + words; /* the members of all groups but the top one */
    uint64_t *bottom = below + words;
    clear_set(unvisited, 2 * words);
    clear_set(board->loose, words);
    add_members(unvisited, 0, board->scale.count);
    for (size_t next; (next = first_in_both(unvisited, unvisited, words)) != NONE;) {
        uint64_t *top = bottom;
        remove_member(unvisited, next);
        start_group(board, top, next, words);
        for (;;) {
            if (first_in_both(top + words, below, words) != NONE) {
                add_set(top - group_size, top, group_size);
            } else if ((next = first_in_both(top + words, unvisited, words)) != NONE) {
                add_set(below, top, words);
                top += group_size;
                remove_member(unvisited, next);
                start_group(board, top, next, words);
                continue;
            } else {
                record_component(board, top, words);
                if (top == bottom)
                    break;
            }
            top -= group_size;
            remove_set(below, top, words);
        }
    }
}

static void find_components(Board *board)
{
    if (board->words == 1)
        search_components(board, 1);
    else
        search_components(board, board->words);
}

bool keep_matchable_marks(Board *board)
{
    find_components(board);
    size_t words = board->words;
    for (size_t row = 0; row < board->row_count; row++) {
        const uint64_t *kept = &board->kept[row * words];
        uint64_t lost = 0;
        for (size_t word = 0; word < words; word++)
            lost |= kept[word] ^ board->marks[row * words + word];
        if (lost && !narrow(board->rows[row].variable, values_in(board, kept)))
            return false;
    }
    return true;
}

Domain used_up_values(const Board *board)
{
    static Scratch room;
    uint64_t *full = SCRATCH(&room, uint64_t, board->words);
    clear_set(full, board->words);
    for (size_t row = 0; row < board->row_count; row++)
        add_member(full, board->rows[row].column);
    remove_set(full, board->loose, board->words);
    return values_in(board, full);
}

/* No column has room or a row to spare, so the outside is a component by itself. */
bool is_strongly_connected(Board *board)
{
    for (size_t row = 0; row < board->row_count; row++) {
        move_row(board, row, row);
        board->columns[row].least = board->columns[row].load = 1;
    }
    find_components(board);
    return board->component_count <= 2;
}
