/* Arrays that a propagator needs while it runs. They are kept from one run to the next, and only grow:
 *
 *     static Scratch room;
 *     size_t *sizes = SCRATCH(&room, size_t, count);
 *
 * The items hold whatever an earlier run has left in them. The collector sees that too, so the variables of
 * that run stay alive until a later one overwrites them. */
#ifndef CONSTRAINT_SCRATCH_H
#define CONSTRAINT_SCRATCH_H

#include "term/heap.h"

typedef struct {
    void *items;
    size_t capacity;
} Scratch;

static inline void *scratch_items(Scratch *scratch, size_t count, size_t item_size)
{
    if (UNLIKELY(count >= scratch->capacity)) {
        size_t capacity = count + count / 2 + 1;
        *scratch = (Scratch){allocate_array(capacity, item_size), capacity};
    }
    return scratch->items;
}

#define SCRATCH(scratch, Type, count) ((Type *)scratch_items(scratch, count, sizeof(Type)))

#endif
