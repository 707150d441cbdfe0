/* The numbers by which database references name clauses. */
#include "builtin/references.h"
#include "term/require.h"

/* The clauses that have a number, in its order. The dead ones go when the array is full. */
static struct {
    Clause **clauses;
    size_t count;
    size_t capacity;
    int64_t last_number;
} numbered;

static void reserve_number(void)
{
    if (numbered.count < numbered.capacity)
        return;
    size_t live = 0;
    for (size_t index = 0; index < numbered.count; index++)
        live += numbered.clauses[index]->died == ALIVE;
    size_t capacity = 2 * live + 16;
    Clause **kept = (Clause **)allocate_array(capacity, sizeof(Clause *));
    live = 0;
    for (size_t index = 0; index < numbered.count; index++)
        if (numbered.clauses[index]->died == ALIVE)
            kept[live++] = numbered.clauses[index];
    numbered.clauses = kept;
    numbered.count = live;
    numbered.capacity = capacity;
}

Value reference_of(Clause *clause)
{
    if (!clause->reference) {
        reserve_number();
        clause->reference = ++numbered.last_number;
        numbered.clauses[numbered.count++] = clause;
    }
    return MAKE("$ref", integer_value(clause->reference));
}

bool is_reference(Value term)
{
    return is_named(term, "$ref", 1) && is_small_integer(argument(term, 0));
}

Clause *find_referenced(Store *store, Value reference)
{
    require_instantiated(store, reference);
    if (!is_reference(reference))
        type_error(store, TYPE_DB_REFERENCE, reference);
    int64_t number = argument(reference, 0).integer;
    size_t low = 0;
    for (size_t high = numbered.count; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (numbered.clauses[middle]->reference < number)
            low = middle + 1;
        else
            high = middle;
    }
    Clause *clause = low < numbered.count ? numbered.clauses[low] : NULL;
    return clause && clause->reference == number && clause->died == ALIVE ? clause : NULL;
}

Clause *require_referenced(Store *store, Value reference)
{
    Clause *clause = find_referenced(store, reference);
    if (!clause)
        existence_error(store, OBJECT_DB_REFERENCE, reference);
    return clause;
}
