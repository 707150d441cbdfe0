/* Lists that hold each of 1..N once, and so are maps from places to places. all_distinct/1 is posted beside
 * each of these constraints, and sees to it that the values differ. */
#include "constraint/matching.h"

static Value place_number(size_t index)
{
    return integer_value((int64_t)index + 1);
}

/* circuit(Successors): a tour needs a way from each node to every other. A closed subtour has none that
 * leaves it, and often a group of nodes is cut off well before it closes. */
static bool circuit(Constraint *constraint)
{
    Vector successors = vector_operand(constraint, 0);
    Board board;
    begin_board(&board, (Scale){.count = successors.count, .origin = 1}, successors.count);
    bool is_complete = true;
    for (size_t node = 0; node < successors.count; node++) {
        Value next = item(successors, node);
        add_row(&board, next, domain_of(next));
        is_complete &= !is_variable(next);
    }
    return is_strongly_connected(&board) && (!is_complete || finish(constraint));
}

/* The item at `index` can lead only to places that can lead back. */
static bool keep_ways_back(Vector from, size_t index, Vector to)
{
    Value x = item(from, index);
    Domain places = clipped(domain_of(x), integer_value(1), integer_value((int64_t)to.count));
    if (is_empty(places))
        return false;
    DomainBuilder kept;
    begin_domain(&kept);
    for (Bound place = lowest(places); is_finite(place); place = value_after(places, place))
        if (may_be(item(to, place.bits - 1), place_number(index)))
            add_interval(&kept, place, place);
    return narrow(x, finish_domain(&kept));
}

/* assignment(Xs, Ys): item I of the one is J just if item J of the other is I. */
static bool assignment(Constraint *constraint)
{
    Vector sides[] = {vector_operand(constraint, 0), vector_operand(constraint, 1)};
    bool is_complete = true;
    for (size_t side = 0; side < 2; side++)
        for (size_t index = 0; index < sides[side].count; index++)
            is_complete &= is_known(item(sides[side], index));
    for (size_t side = 0; side < 2; side++) {
        for (size_t index = 0; index < sides[side].count; index++) {
            check_interrupt(solver.store);
            if (!keep_ways_back(sides[side], index, sides[1 - side]))
                return false;
        }
    }
    return !is_complete || finish(constraint);
}

Propagator permutation_propagators[] = {
    {"circuit", "D", circuit, .is_costly = true, .is_idempotent = true},
    {"assignment", "DD", assignment, .is_costly = true},
    {0},
};
