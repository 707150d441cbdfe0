/* The greatest and the least item of a list. The one is the other seen in a mirror. */
#include "constraint/propagator/mirror.h"
#include "constraint/solver.h"

/* No item is above the greatest. If only one can reach it, that one is the greatest. */
static bool greatest_item(Constraint *constraint, bool is_mirrored)
{
    Value greatest = operand(constraint, 0);
    Vector variables = vector_operand(constraint, 1);
    Interval reach = {no_lower_bound, no_lower_bound};
    for (size_t index = 0; index < variables.count; index++) {
        Interval range = range_as_seen(item(variables, index), is_mirrored);
        reach = (Interval){greater(reach.low, range.low), greater(reach.high, range.high)};
    }
    if (!narrow_as_seen(greatest, reach.low, reach.high, is_mirrored))
        return false;
    if (are_equal(reach.low, reach.high))
        return finish(constraint);
    Interval allowed = range_as_seen(greatest, is_mirrored);
    size_t candidates = 0;
    Value candidate = greatest;
    for (size_t index = 0; index < variables.count; index++) {
        Value x = item(variables, index);
        if (!narrow_as_seen(x, no_lower_bound, allowed.high, is_mirrored))
            return false;
        if (!is_below(range_as_seen(x, is_mirrored).high, allowed.low)) {
            candidates++;
            candidate = x;
        }
    }
    return candidates > 1 ||
           (candidates == 1 && narrow_as_seen(candidate, allowed.low, allowed.high, is_mirrored));
}

/* list_maximum(Greatest, Variables) */
static bool list_maximum(Constraint *constraint)
{
    return greatest_item(constraint, false);
}

/* list_minimum(Least, Variables) */
static bool list_minimum(Constraint *constraint)
{
    return greatest_item(constraint, true);
}

Propagator list_extreme_propagators[] = {
    {"list_maximum", "bB", list_maximum},
    {"list_minimum", "bB", list_minimum},
    {0},
};
