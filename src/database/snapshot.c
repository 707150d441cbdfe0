/* Choosing the clauses of a snapshot, and stepping through them. */
#include "database/snapshot.h"
#include "database/index.h"
#include "database/terminals.h"

/* The clauses with a key and those without, still to be merged by position. */
typedef struct Merge {
    Snapshot keyed;
    Snapshot unkeyed;
} Merge;

static Snapshot snapshot_of(const Procedure *procedure, const Entries *entries)
{
    return (Snapshot){entries->first, entries->end, procedure->generation, NULL};
}

/* The clauses that an index leaves. */
typedef struct {
    const Entries *keyed;
    const Entries *unkeyed;
} Candidates;

static const Entries none = {0};

static size_t count_of(Candidates candidates)
{
    return candidates.keyed->live + candidates.unkeyed->live;
}

ALWAYS_INLINE const Entries *bucket_of(const Index *index, Key key)
{
    const Entries *bucket = look_up(index, key);
    return bucket ? bucket : &none;
}

ALWAYS_INLINE Candidates narrow(Candidates best, const Index *index, Key key)
{
    Candidates found = {bucket_of(index, key), &index->unkeyed};
    return count_of(found) < count_of(best) ? found : best;
}

/* An index on a shape only sorts rows, so it is used where it may halve the candidates. Rules tend to be
 * given large terms, which take longer to hash than a few dozen heads take to compare. */
static bool is_worth_a_shape(Candidates candidates, const Procedure *procedure)
{
    size_t few = procedure->has_had_rule ? 4 * FEW_CLAUSES : FEW_CLAUSES;
    return count_of(candidates) > 2 * (few + procedure->clauses.live - procedure->rows);
}

/* If many rows have a variable where the call has none, one of them is the model for a second try. */
static Candidates narrow_by_shape(Candidates best, Procedure *procedure, const Value *arguments,
                                  const Clause *model)
{
    Shape shape = shape_of_call(arguments, procedure->keyed_arguments, model);
    const Index *index = shape ? index_on_shape(procedure, shape) : NULL;
    if (!index)
        return best;
    best = narrow(best, index, key_of_call(shape, arguments, procedure->functor->arity));
    const Entries *open = &index->unkeyed;
    if (model || !is_worth_a_shape(best, procedure) || 2 * open->live < count_of(best))
        return best;
    return narrow_by_shape(best, procedure, arguments, open->first[(open->end - open->first) / 2].clause);
}

/* It reads on while many rules start as the input does, unless one of those has a variable next. */
static Candidates narrow_by_terminals(Candidates best, Procedure *procedure, const Value *arguments)
{
    Value input = read_cell((Value *)&arguments[procedure->functor->arity - 2]);
    Key key = key_of_start(input, FIRST_TERMINAL);
    if (!key)
        return best;
    const Index *index = index_on_terminals(procedure, FIRST_TERMINAL);
    best = (Candidates){bucket_of(index, key), &index->unkeyed};
    for (size_t subterms = FIRST_TERMINAL + 1;
         subterms <= MOST_TERMINAL_SUBTERMS && best.keyed->live > FEW_CLAUSES; subterms++) {
        index = index_on_terminals(procedure, subterms);
        Key longer = key_of_start(input, subterms);
        if (!longer || look_up(index, key))
            break;
        key = longer;
        best.keyed = bucket_of(index, key);
    }
    return best;
}

static Candidates candidates_for(Procedure *procedure, const Value *arguments, Purpose purpose)
{
    Candidates best = {&procedure->clauses, &none};
    if (purpose == TO_RUN && has_many_terminals(procedure))
        best = narrow_by_terminals(best, procedure, arguments);
    if (count_of(best) <= FEW_CLAUSES)
        return best;
    for (uint32_t bits = procedure->keyed_arguments; bits; bits &= bits - 1) {
        size_t argument = (size_t)__builtin_ctz(bits);
        Key key = key_of(read_cell((Value *)&arguments[argument]));
        if (!key)
            continue;
        best = narrow(best, index_on(procedure, argument), key);
        if (count_of(best) <= FEW_CLAUSES)
            return best;
    }
    return is_worth_a_shape(best, procedure) ? narrow_by_shape(best, procedure, arguments, NULL) : best;
}

Snapshot indexed_snapshot(Procedure *procedure, const Value *arguments, Purpose purpose)
{
    if (!arguments)
        return whole_snapshot(procedure);
    Candidates best = candidates_for(procedure, arguments, purpose);
    const Entries *keyed = best.keyed;
    const Entries *unkeyed = best.unkeyed;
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
