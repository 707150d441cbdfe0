/* Making a selection: a table from the key of one argument to the clauses that can match it.
 *
 * Most calls are decided by one argument. For append/3, [] means the first clause and [_|_] the second. The
 * direct way finds that out by looking at every head on each call. A selection has looked once and for all:
 *
 *     []             clause 1, so go straight to its plan
 *     '.'/2          clause 2, likewise
 *     any other key  none: fail at once
 *     a variable     clauses 1 and 2
 *
 * A clause with a variable at that argument belongs to every case. The table is hashed, and at most a third
 * full. A selection only finds sooner what may_match() would, so it leaves exactly the same choices. */
#include "engine/plan/selection.h"
#include "database/terminals.h"

/* A clause with a variable at the argument stands in every case, so such clauses multiply the entries. */
enum {
    MOST_ENTRIES = 4096
};

/* An entry of a case does not ask for the argument to be compared again, unless there is more to compare. */
static Entry entry_in_case(const Entry *entry, size_t argument)
{
    Entry copy = {.key = entry->key, .clause = entry->clause, .keyed = entry->keyed};
    if (copy.keyed >> argument & 1 && !has_inner_keys(entry->clause, argument))
        copy.keyed &= ~(1U << argument);
    return copy;
}

static Case make_case(Engine *engine, const Procedure *procedure, size_t argument, Key key, bool takes_all)
{
    Entry chosen[MOST_SELECTED_CLAUSES];
    size_t count = 0;
    uint32_t keyed = 0;
    for (Snapshot snapshot = whole_snapshot(procedure); seek_key(&snapshot, 0); snapshot.next++) {
        const Entry *entry = snapshot.next;
        if (!takes_all && entry->keyed >> argument & 1 && head_key(entry->clause, argument) != key)
            continue;
        chosen[count] = entry_in_case(entry, argument);
        keyed |= chosen[count++].keyed;
    }
    if (count > FEW_CLAUSES && keyed)
        return (Case){key};
    Entry *first = new_entries(count);
    for (size_t index = 0; index < count; index++)
        first[index] = chosen[index];
    return (Case){key, count == 1 ? make_plan(engine, first->clause) : NULL, first, first + count};
}

static Selection *make_selection(Engine *engine, const Procedure *procedure)
{
    size_t live = procedure->clauses.live;
    bool has_argument = procedure->keyed_arguments && live > 1;
    size_t argument = has_argument ? (size_t)__builtin_ctz(procedure->keyed_arguments) : 0;
    size_t keyed = 0;
    for (Snapshot snapshot = whole_snapshot(procedure); has_argument && seek_key(&snapshot, 0);
         snapshot.next++)
        keyed += snapshot.next->keyed >> argument & 1;
    if (keyed * (live - keyed) > MOST_ENTRIES)
        return NULL;
    size_t capacity = 1;
    while (capacity < 3 * keyed)
        capacity *= 2;

    Selection *selection = allocate(sizeof(Selection) + capacity * sizeof(Case));
    selection->slot = has_argument ? SLOT_OFFSET(argument) : 0;
    selection->mask = (uint32_t)capacity - 1;
    selection->unbound = make_case(engine, procedure, argument, 0, true);
    if (!has_argument)
        return selection;
    Case other = make_case(engine, procedure, argument, 0, false);
    for (size_t place = 0; place < capacity; place++)
        selection->cases[place] = other;
    for (Snapshot snapshot = whole_snapshot(procedure); seek_key(&snapshot, 0); snapshot.next++) {
        Key key = head_key(snapshot.next->clause, argument);
        Case *place = key ? (Case *)case_of_key(selection, key) : NULL;
        if (place && !place->key)
            *place = make_case(engine, procedure, argument, key, false);
        if (place &&
            (snapshot.next->clause->head->nodes[argument].tag == TAG_NESTED || !selection->likely.key))
            selection->likely = *place;
    }
    return selection;
}

/* A selection costs more for more clauses. If plans are made sooner, for a test, so are selections. */
static size_t selection_due(const Engine *engine, size_t clauses)
{
    return engine->plan_at + engine->plan_at / 4 * clauses;
}

void consider_selection(Engine *engine, Procedure *procedure)
{
    size_t live = procedure->clauses.live;
    if (live <= MOST_SELECTED_CLAUSES && !has_many_terminals(procedure) && may_try_in_vain(&engine->store) &&
        ++procedure->calls_unchanged == selection_due(engine, live))
        procedure->selection = make_selection(engine, procedure);
}
