/* The collected heap.
 *
 * Nothing here returns NULL: when memory runs out, resource_error(memory) is raised. The collector finds
 * pointers in its own objects, in static variables, on the C stack and in regions; not in malloc'ed memory.
 */
#ifndef TERM_HEAP_H
#define TERM_HEAP_H

#include "term/budget.h"

#define LIKELY(condition) __builtin_expect(!!(condition), 1)
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)
#define ALWAYS_INLINE static inline __attribute__((always_inline))
#define NEVER_INLINE __attribute__((noinline))
#define RARE __attribute__((cold)) /* callers keep their registers for the common path */
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

enum {
    GRANULE = 16,
    SMALL_GRANULES = 24,
    WIPED = 16 * KIB /* above the top of a stack: see wipe_c_stack */
};

/* The budget must have been started. */
void start_heap(void);

extern void *free_lists[SMALL_GRANULES + 1];
RARE void *allocate_slowly(size_t granules);

/* Zeroed memory but for its first word. `granules` is at least 1. */
ALWAYS_INLINE void *allocate_granules(size_t granules)
{
    if (UNLIKELY(granules > SMALL_GRANULES || !free_lists[granules]))
        return allocate_slowly(granules);
    void **object = free_lists[granules];
    free_lists[granules] = *object;
    return object;
}

/* Zeroed memory that may hold pointers. */
ALWAYS_INLINE void *allocate(size_t size)
{
    void **object = allocate_granules(size ? (size - 1) / GRANULE + 1 : 1);
    *object = NULL;
    return object;
}

/* The same for `count` items; a product that overflows is a resource error. */
void *allocate_array(size_t count, size_t item_size);

/* Returns `items`, or a larger copy of it, with room for at least count + 1 items. */
void *make_room(void *items, size_t count, size_t *capacity, size_t item_size);

/* Memory that holds no pointers and is not zeroed. */
void *allocate_bytes(size_t size);

/* For tests: a collection and a reminder at every so many allocations, or one allocation that fails. 0 ends
 * either. */
void collect_every(size_t allocations);
void fail_allocation(size_t number);

/* Clears what the functions that have returned left on the C stack, so that it keeps nothing alive. */
void wipe_c_stack(void);

/* For a moment when the stacks hold nothing stale: collects now rather than in the middle of the next work.
 */
void collect_if_soon_due(void);

/* Collects now, and gives unused heap and stack pages back to the system. */
void collect_garbage(void);

/* `sweep` runs in each collection once marking is done. It may call is_reachable, and must not allocate. */
void after_marking(void (*sweep)(void));
bool is_reachable(const void *object);

/* For a sweep. A place, which need not be in the heap, is garbage if it lies in an object that is not marked.
 * revive() marks that object and all that it leads to. It needs room of its own, for which the collection
 * must have prepared while it was scanning the regions; the host may refuse that. */
bool is_garbage(const void *place);
bool prepare_to_revive(void);
void revive(const void *place);

/* From when `size` more bytes have been allocated, `reminder` is called now and then. It must not allocate.
 */
void remind_after(size_t size, void (*reminder)(void));

/* The blocks in use; those with the free ones; and all the address space that the heap has ever taken. */
size_t heap_used(void);
size_t heap_size(void);
size_t heap_extent(void);

/* The extent will not grow beyond this. */
void bound_heap(size_t extent);

typedef struct {
    size_t limit;
    size_t heap_size;
    size_t heap_used;
    size_t stacks_granted;
    size_t allocated; /* since the start */
    size_t collections;
    size_t exhaustions; /* how often the limit was reached */
    double collection_seconds;
} HeapStatistics;

HeapStatistics heap_statistics(void);

/* At least this much is allocated between two collections, unless the limit comes first. */
void set_collection_margin(size_t size);

#endif
