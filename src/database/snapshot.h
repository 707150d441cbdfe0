/* Snapshots (7.5.4): the clauses that a procedure had when it was called. Taking one copies nothing.
 *
 *     Snapshot snapshot = snapshot_for(procedure, arguments, TO_RUN);
 *     while (seek_match(&snapshot, arguments))
 *         use(take_clause(&snapshot));
 *
 * `arguments` are those of the call, resolved or not, or cells of an environment. NULL matches any clause. */
#ifndef DATABASE_SNAPSHOT_H
#define DATABASE_SNAPSHOT_H

#include "database/procedure.h"
#include "database/rows.h"

typedef struct {
    Entry *next;
    Entry *end;
    uint64_t generation;
    struct Merge
        *merge; /* supplies further ranges; a snapshot that has one cannot be copied and used twice */
} Snapshot;

ALWAYS_INLINE Snapshot whole_snapshot(const Procedure *procedure)
{
    return (Snapshot){procedure->clauses.first, procedure->clauses.end, procedure->generation, NULL};
}

/* Only clauses that are to run may be chosen by their bodies too: see terminals.h. */
typedef enum {
    TO_RUN,
    TO_INSPECT
} Purpose;

/* Leaves out clauses that cannot match, by the most selective index, which it builds on demand. */
Snapshot indexed_snapshot(Procedure *procedure, const Value *arguments, Purpose purpose);

ALWAYS_INLINE Snapshot snapshot_for(Procedure *procedure, const Value *arguments, Purpose purpose)
{
    if (procedure->clauses.live <= FEW_CLAUSES)
        return whole_snapshot(procedure);
    return indexed_snapshot(procedure, arguments, purpose);
}

Entry *skip_dead(Entry *dead, Entry *end, uint64_t generation);
Snapshot next_range(Snapshot snapshot);

/* Moves on to the next clause whose first argument agrees with `key`, and tells whether there is one. */
ALWAYS_INLINE bool seek_key(Snapshot *snapshot, Key key)
{
    for (;;) {
        Entry *entry = snapshot->next;
        if (entry == snapshot->end) {
            if (LIKELY(!snapshot->merge))
                return false;
            *snapshot = next_range(*snapshot);
        } else if (key && entry->key != key && entry->key) {
            snapshot->next++;
        } else if (UNLIKELY(entry->clause->died <= snapshot->generation)) {
            snapshot->next = skip_dead(entry, snapshot->end, snapshot->generation);
        } else {
            return true;
        }
    }
}

/* False if some argument of the head differs from that of the call in its principal functor or, in a row,
 * further in. All modes of the engine decide by this whether a choice is left. */
ALWAYS_INLINE bool may_match(const Entry *entry, const Value *arguments)
{
    for (uint32_t bits = entry->keyed; bits; bits &= bits - 1) {
        size_t index = (size_t)__builtin_ctz(bits);
        Value given = read_cell((Value *)&arguments[index]);
        if (is_variable(given))
            continue;
        const Value *node = &entry->clause->head->nodes[index];
        if ((node->tag == TAG_NESTED ? (Key)node->nested->functor : key_of(get(node))) != key_of(given))
            return false;
        if (UNLIKELY(entry->clause->is_row) && is_compound(given) &&
            !agrees_with_row(entry->clause, index, given))
            return false;
    }
    return true;
}

/* False if no seek could find a clause. */
ALWAYS_INLINE bool has_more_entries(const Snapshot *snapshot)
{
    return snapshot->next != snapshot->end || snapshot->merge;
}

/* Moves on to the next clause that may match, and tells whether there is one. */
bool seek_match(Snapshot *snapshot, const Value *arguments);

/* The clause that a seek has just found. */
ALWAYS_INLINE Clause *take_clause(Snapshot *snapshot)
{
    return snapshot->next++->clause;
}

/* The arguments of a head or goal as an array; NULL for an atom. */
const Value *arguments_of(Value callable);

#endif
