/* Boxes that must not overlap: the tasks of serialized/2, which have one axis, and the rectangles of
 * disjoint2/1, which have two.
 *
 * Two boxes are apart if one ends before the other starts along some axis. That makes two ways for each
 * axis, and when the bounds leave only one of them, it is imposed. */
#include "constraint/scratch.h"
#include "constraint/solver.h"

/* A box along one axis. */
typedef struct {
    Value start;
    Value length;
    Interval starts;
    Interval ends;
} Side;

typedef enum {
    APART,
    UNDECIDED,
    OVERLAPPING
} Outcome;

static void measure(Side *side)
{
    Interval lengths = range_of(side->length);
    side->starts = range_of(side->start);
    side->ends = (Interval){plus(side->starts.low, lengths.low), plus(side->starts.high, lengths.high)};
}

ALWAYS_INLINE bool must_precede(const Side *first, const Side *second)
{
    return !is_below(second->starts.low, first->ends.high);
}

ALWAYS_INLINE bool may_precede(const Side *first, const Side *second)
{
    if (UNLIKELY(same_value(first->start, second->start)))
        return sign_of_bound(min_of(first->length)) <= 0;
    return !is_below(second->starts.high, first->ends.low);
}

static bool put_in_order(Side *first, Side *second)
{
    bool holds = at_least(second->start, first->ends.low) &&
                 at_most(first->start, minus(second->starts.high, min_of(first->length))) &&
                 at_most(first->length, minus(second->starts.high, first->starts.low));
    measure(first);
    measure(second);
    return holds;
}

ALWAYS_INLINE Outcome keep_apart(Side *one, Side *other, size_t axes)
{
    Side *first = NULL;
    Side *second = NULL;
    size_t ways = 0;
    for (size_t way = 0; way < 2 * axes; way++) {
        Side *before = (way % 2 ? other : one) + way / 2;
        Side *after = (way % 2 ? one : other) + way / 2;
        if (must_precede(before, after))
            return APART;
        if (may_precede(before, after)) {
            first = before;
            second = after;
            ways++;
        }
    }
    return ways > 1 || (ways == 1 && put_in_order(first, second)) ? UNDECIDED : OVERLAPPING;
}

/* The operands are Starts and Lengths, with an item for each side of each box, and the residual goal. */
ALWAYS_INLINE bool keep_all_apart(Constraint *constraint, size_t axes)
{
    static Scratch room;
    Vector starts = vector_operand(constraint, 0);
    Vector lengths = vector_operand(constraint, 1);
    Side *sides = SCRATCH(&room, Side, starts.count);
    for (size_t index = 0; index < starts.count; index++) {
        sides[index].start = item(starts, index);
        sides[index].length = item(lengths, index);
        measure(&sides[index]);
    }
    bool are_apart = true;
    for (Side *one = sides; one != sides + starts.count; one += axes) {
        check_interrupt(solver.store);
        for (Side *other = sides; other != one; other += axes) {
            Outcome outcome = keep_apart(one, other, axes);
            if (outcome == OVERLAPPING)
                return false;
            are_apart &= outcome == APART;
        }
    }
    return !are_apart || finish(constraint);
}

static bool lines_apart(Constraint *constraint)
{
    return keep_all_apart(constraint, 1);
}

static bool rectangles_apart(Constraint *constraint)
{
    return keep_all_apart(constraint, 2);
}

Propagator disjoint_propagators[] = {
    {"lines_apart", "BB_", lines_apart, .is_costly = true},
    {"rectangles_apart", "BB_", rectangles_apart, .is_costly = true},
    {0},
};
