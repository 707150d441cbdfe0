/* What a walk over a term needs in order not to recurse in C, loop on a cycle, or repeat shared subterms. */
#ifndef TERM_WALK_H
#define TERM_WALK_H

#include "term/store.h"

/* The work stack is shared: a walk remembers `store->work_top` and stops when it is back there. An error
 * empties it. It never moves, so a pointer into it stays valid. */
ALWAYS_INLINE void push_work(Store *store, Value value)
{
    if (UNLIKELY((char *)store->work_top >= store->work.granted))
        grow_region(&store->work, store->work_top + 1);
    put(store->work_top++, value);
}

ALWAYS_INLINE Value pop_work(Store *store)
{
    return get(--store->work_top);
}

/* A table from a pair of values, by identity, to a mark. `(Marks){0}` is empty. */
typedef struct {
    struct Mark *entries;
    size_t count;
    size_t capacity;
} Marks;

/* The place of the mark, which holds NO_VALUE at first. It is valid until the next call. */
Value *mark_of(Marks *marks, Value left, Value right);

/* A walk records only one step in SAMPLE_PERIOD, so trees pay almost nothing. When a sample recurs the term
 * is shared or cyclic, and from then on every step is recorded. `(Walk){0}` starts one. */
typedef struct {
    size_t steps;
    bool shared;
    Marks marks;
} Walk;

enum {
    SAMPLE_PERIOD = 128
};

bool record_visit(Walk *walk, Value left, Value right);

/* True only if the walk has met this pair of compounds before; give NO_VALUE as `right` for a single one. A
 * walk that skips such pairs takes at most SAMPLE_PERIOD times as many steps as there are distinct ones. */
ALWAYS_INLINE bool was_visited(Walk *walk, Value left, Value right)
{
    return UNLIKELY(++walk->steps % SAMPLE_PERIOD == 0 || walk->shared) && record_visit(walk, left, right);
}

/* For a walk that makes something of each compound, and makes it once if the term is shared: the place for
 * what it has made of this one, which holds NO_VALUE at first. NULL while the term looks like a tree. */
ALWAYS_INLINE Value *result_for(Walk *walk, Marks *results, Value compound)
{
    return was_visited(walk, compound, NO_VALUE) || walk->shared ? mark_of(results, compound, NO_VALUE)
                                                                 : NULL;
}

#endif
