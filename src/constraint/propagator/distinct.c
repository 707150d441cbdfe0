/* Variables that must all have different values. */
#include "constraint/scratch.h"
#include "constraint/solver.h"

#include <stdlib.h>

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

/* The places of a vector that a constraint has yet to see a value in. */
typedef struct {
    Vector variables;
    size_t *places;
    size_t count;
} Waiting;

static Waiting waiting_at(Vector variables, Domain places)
{
    static Scratch room;
    Waiting waiting = {variables, SCRATCH(&room, size_t, variables.count), 0};
    Intervals each;
    view_intervals(&each, places);
    for (const Interval *run = each.items; run < each.items + each.count; run++)
        for (size_t place = run->low.bits; place <= run->high.bits && waiting.count < variables.count;
             place++)
            if (place < variables.count)
                waiting.places[waiting.count++] = place;
    return waiting;
}

static bool exclude_from_all(const Waiting *waiting, Value integer)
{
    check_interrupt(solver.store);
    for (size_t index = 0; index < waiting->count; index++) {
        Value x = item(waiting->variables, waiting->places[index]);
        if (may_be(x, integer) && !exclude(x, integer))
            return false;
    }
    return true;
}

/* all_different(Variables, Places, Name). Places is the set of those whose values have not yet been taken
 * from the others, so a new value costs one pass. Name is that of the residual goal. */
static bool all_different(Constraint *constraint)
{
    Vector variables = vector_operand(constraint, 0);
    if (solver.has_aliases && has_variable_twice(variables))
        return false;
    Domain places = plain_operand(constraint, 1);
    Waiting waiting = waiting_at(variables, places);
    for (size_t index = 0; index < waiting.count;) {
        size_t place = waiting.places[index];
        Value x = item(variables, place);
        if (is_variable(x)) {
            index++;
            continue;
        }
        places = without(places, integer_value((int64_t)place));
        waiting.places[index] = waiting.places[--waiting.count];
        if (!exclude_from_all(&waiting, x))
            return false;
        index = 0;
    }
    if (waiting.count == 0)
        return finish(constraint);
    change_operand(constraint, 1, places);
    return true;
}

Propagator distinct_propagators[] = {
    {"all_different", "V#_", all_different, .is_idempotent = true},
    {0},
};
