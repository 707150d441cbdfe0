/* Choosing the clauses of a snapshot, and stepping through them. */
#include "database/snapshot.h"
#include "database/index.h"

/* The clauses with a key and those with a variable, still to be merged by position. */
typedef struct Merge {
    Snapshot keyed;
    Snapshot unkeyed;
} Merge;

static Snapshot snapshot_of(const Procedure *procedure, const Entries *entries)
{
    return (Snapshot){entries->first, entries->end, procedure->generation, NULL};
}

Snapshot indexed_snapshot(Procedure *procedure, const Value *arguments)
{
    static const Entries none = {0};
    const Entries *keyed = &procedure->clauses;
    const Entries *unkeyed = &none;
    for (uint32_t bits = arguments ? procedure->keyed_arguments : 0; bits; bits &= bits - 1) {
        size_t argument = (size_t)__builtin_ctz(bits);
        Key key = key_of(read_cell((Value *)&arguments[argument]));
        if (!key)
            continue;
        const Index *index = index_on(procedure, argument);
        const Entries *bucket = look_up(index, key);
        if (!bucket)
            bucket = &none;
        if (bucket->live + index->unkeyed.live < keyed->live + unkeyed->live) {
            keyed = bucket;
            unkeyed = &index->unkeyed;
        }
        if (keyed->live + unkeyed->live <= FEW_CLAUSES)
            break;
    }
    if (unkeyed->live == 0 || keyed->live == 0)
        return snapshot_of(procedure, unkeyed->live ? unkeyed : keyed);
    Merge *merge = allocate(sizeof(Merge));
    *merge = (Merge){snapshot_of(procedure, keyed), snapshot_of(procedure, unkeyed)};
    return (Snapshot){NULL, NULL, procedure->generation, merge};
}

/* What is dead now may be alive in an older snapshot, so only one of the present generation uses the runs. */
Entry *skip_dead(Entry *dead, Entry *end, uint64_t generation)
{
    if (generation != dead->clause->procedure->generation)
        return dead + 1;
    Entry *entry = dead;
    while (entry < end && entry->clause->died != ALIVE)
        entry += entry->dead_run ? entry->dead_run : 1;
    dead->dead_run = (uint32_t)(entry - dead);
    return entry < end ? entry : end;
}

Snapshot next_range(Snapshot snapshot)
{
    Merge *merge = snapshot.merge;
    if (!seek_key(&merge->keyed, 0))
        return merge->unkeyed;
    if (!seek_key(&merge->unkeyed, 0))
        return merge->keyed;
    bool keyed_first = merge->keyed.next->clause->position < merge->unkeyed.next->clause->position;
    snapshot.next = keyed_first ? merge->keyed.next++ : merge->unkeyed.next++;
    snapshot.end = snapshot.next + 1;
    return snapshot;
}

bool seek_match(Snapshot *snapshot, const Value *arguments)
{
    if (!arguments)
        return seek_key(snapshot, 0);
    for (Key key = 0; seek_key(snapshot, key); snapshot->next++) {
        if (may_match(snapshot->next, arguments))
            return true;
        key = key_of(read_cell((Value *)arguments));
    }
    return false;
}

const Value *arguments_of(Value callable)
{
    if (!is_compound(callable))
        return NULL;
    if (callable.skeleton->flat)
        return callable.environment;
    if (!callable.environment)
        return callable.skeleton->nodes;
    Value *arguments = allocate_granules(arity_of(callable));
    for (size_t index = 0; index < arity_of(callable); index++)
        put(&arguments[index], argument(callable, index));
    return arguments;
}
