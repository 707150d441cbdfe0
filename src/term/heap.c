/* Allocation on the Boehm collector, the regions that it scans, and the memory limit. */
#include "term/heap.h"
#include "platform/clocks.h"
#include "platform/memory.h"
#include "platform/processes.h"
#include "platform/signals.h"

#include <gc/gc.h>
#include <gc/gc_inline.h>
#include <gc/gc_mark.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    KIB = 1024,
    MIB = 1024 * KIB,
    NURSERY = 8 * MIB, /* at least this much is allocated between two collections */
    LARGEST_NURSERY = 32 * MIB,
    RESERVE = 4 * MIB, /* lets a program see to a resource error */
    LEAST_RESERVE = 128 * KIB,
    GRACE = MIB, /* for sheltered work */
    LEAST_GRANT = 128 * KIB,
    LARGEST_GRANT = 16 * MIB,
    BLOCK = 4 * KIB,
    WIPED = 16 * KIB,
    STRESS_STEP = 4 * MIB,
    BYTE_CLASS_STEP = 32,
    BYTE_CLASSES = 63
};

void *free_lists[SMALL_GRANULES + 1];

/* The collector cannot follow the links of these, so each collection drops them. */
static void *byte_lists[BYTE_CLASSES];

static struct {
    size_t initial_limit;
    size_t limit;
    size_t ceiling; /* the limit, or more while the reserve is in use */
    size_t margin;
    size_t scanned; /* of the regions, in the last collection */
    size_t exhaustions;
    bool overdraft;
    void (*exhausted)(void *);
    bool (*is_sheltered)(void *);
    void *context;
    int kind;
    Region *regions;
    size_t granted;
    GC_push_other_roots_proc push_c_stack;
    void (*sweeps[4])(void);
    size_t sweep_count;
    double collection_start;
    double collection_time;
} heap;

/* While this has a period, every allocation takes the slow way, and is counted. */
static struct {
    unsigned long period;
    unsigned long scale; /* of the period, so that collections stay in proportion to a large heap */
    unsigned long count;
    bool fails;
} stress;

#if defined(__SANITIZE_ADDRESS__) || defined(__clang__)
/* The collector must find every local variable on the real stack, and it frees nothing at exit. */
const char *
__asan_default_options(void); /* NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
const char *
__asan_default_options(void) /* NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
{
    return "detect_stack_use_after_return=0:detect_leaks=0";
}
#endif

static size_t heap_used(void)
{
    return GC_get_heap_size() - GC_get_free_bytes();
}

static size_t footprint(void)
{
    return heap_used() + heap.granted;
}

static _Noreturn void exhaust(void)
{
    size_t least = footprint() + LEAST_RESERVE;
    heap.ceiling = heap.limit + RESERVE > least ? heap.limit + RESERVE : least;
    heap.exhaustions++;
    heap.exhausted(heap.context);
    abort();
}

void require_memory(size_t size)
{
    if (size > heap.limit)
        exhaust();
    /* A collection that frees less than a sixteenth would only be followed by many more. */
    size_t comfortable = heap.limit - heap.limit / 16;
    size_t needed = footprint() + size;
    if (needed <= comfortable)
        heap.ceiling = heap.limit;
    if (needed <= heap.ceiling || heap.overdraft)
        return;
    if (needed <= heap.ceiling + GRACE && heap.is_sheltered(heap.context))
        return;
    collect_garbage();
    if (footprint() + size > comfortable)
        exhaust();
}

bool allow_overdraft(bool allowed)
{
    bool before = heap.overdraft;
    heap.overdraft = allowed;
    return before;
}

static void apply_stress(void)
{
    if (heap.overdraft || ++stress.count < stress.period * stress.scale)
        return;
    if (!stress.fails) {
        GC_gcollect();
        stress.count = 0;
        stress.scale = 1 + footprint() / STRESS_STEP;
    } else if (!heap.is_sheltered(heap.context)) {
        stress.period = 0;
        exhaust();
    }
}

static void *obtained(void *object)
{
    if (!object)
        exhaust();
    return object;
}

void *allocate_slowly(size_t granules)
{
    if (granules > SMALL_GRANULES || stress.period) {
        if (stress.period)
            apply_stress();
        require_memory(granules > SIZE_MAX / GRANULE ? SIZE_MAX : granules * GRANULE);
        return obtained(granules > SMALL_GRANULES ? GC_malloc(granules * GRANULE)
                                                  : GC_generic_malloc(granules * GRANULE, heap.kind));
    }
    require_memory(BLOCK);
    GC_generic_malloc_many(granules * GRANULE, heap.kind, &free_lists[granules]);
    void **object = obtained(free_lists[granules]);
    free_lists[granules] = *object;
    return object;
}

void *allocate_array(size_t count, size_t item_size)
{
    size_t size;
    if (__builtin_mul_overflow(count, item_size, &size))
        exhaust();
    return allocate(size);
}

void *make_room(void *items, size_t count, size_t *capacity, size_t item_size)
{
    if (count < *capacity)
        return items;
    size_t larger = count < 4 ? 8 : 2 * count;
    void *copy = allocate_array(larger, item_size);
    if (items)
        memcpy(copy, items, *capacity * item_size);
    *capacity = larger;
    return copy;
}

/* The collector's own allocator takes a lock and a look-up for each object; these lists spare bignums that.
 */
void *allocate_bytes(size_t size)
{
    size_t size_class = size / BYTE_CLASS_STEP;
    if (size_class < BYTE_CLASSES && !stress.period) {
        void **list = &byte_lists[size_class];
        if (!*list) {
            require_memory(BLOCK);
            GC_generic_malloc_many((size_class + 1) * BYTE_CLASS_STEP, GC_I_PTRFREE, list);
        }
        void **object = obtained(*list);
        *list = *object;
        return object;
    }
    if (stress.period)
        apply_stress();
    require_memory(size);
    return obtained(GC_malloc_atomic(size));
}

/* Nothing checks the size of a single frame or work item, which is at most that of a term: hence twice the
 * limit. */
void reserve_region(Region *region, char *(*top)(void *owner), void *owner)
{
    size_t size = 2 * heap.limit + LARGEST_GRANT;
    void *base;
    while (!(base = reserve_address_space(size))) {
        size /= 4;
        if (size < LARGEST_GRANT) {
            perror("isopl: cannot reserve address space");
            exit(2);
        }
    }
    *region = (Region){base, base, (char *)base + size / 2, top, owner, heap.regions};
    heap.regions = region;
}

static char *round_up(const Region *region, const char *place)
{
    size_t grants = (size_t)(place - region->base) / LEAST_GRANT + 1;
    return region->base + grants * LEAST_GRANT;
}

static void set_granted(Region *region, char *granted)
{
    heap.granted += (size_t)(granted - region->granted);
    region->granted = granted;
}

void grow_region(Region *region, const void *needed)
{
    size_t extra = (size_t)((const char *)needed - region->base) / 8;
    extra = extra < LARGEST_GRANT ? extra : LARGEST_GRANT;
    /* The reserve and the grace are too small for more than is needed. */
    if (heap.ceiling > heap.limit || footprint() + extra > heap.limit)
        extra = 0;
    char *granted = round_up(region, (const char *)needed + extra);
    if (granted <= region->granted)
        return;
    size_t size = (size_t)(granted - region->granted);
    if (granted > region->end)
        exhaust();
    /* Free pages of the heap are still resident, so they must go before the stacks take their place. */
    if (GC_get_heap_size() + heap.granted + size > heap.limit && GC_get_free_bytes() > heap.limit / 8)
        collect_garbage();
    require_memory(size);
    set_granted(region, granted);
}

void trim_regions(void)
{
    for (Region *region = heap.regions; region; region = region->next) {
        char *kept = round_up(region, region->top(region->owner) + LEAST_GRANT);
        if (kept < region->granted) {
            release_pages(kept, (size_t)(region->granted - kept));
            set_granted(region, kept);
        }
    }
}

/* A word left above the top of a stack is not scanned, so what it points to may be freed and used for
 * something else. When the stack grows over it again it would keep that alive, and all that it leads to. So
 * such words are wiped. */
NEVER_INLINE void wipe_c_stack(void)
{
    char below[WIPED];
    wipe_bytes(below, sizeof below);
}

void collect_garbage(void)
{
    wipe_c_stack();
    trim_regions();
    GC_gcollect_and_unmap();
}

static void push_regions(void)
{
    size_t scanned = 0;
    for (Region *region = heap.regions; region; region = region->next) {
        char *top = region->top(region->owner);
        GC_push_all(region->base, top);
        memset(top, 0, WIPED);
        scanned += (size_t)(top - region->base);
    }
    heap.scanned = scanned;
    if (heap.push_c_stack)
        heap.push_c_stack();
}

/* Marking a byte costs several times as much as allocating one, so a small heap is worth a much larger
 * nursery. The collector's own rule takes over for large heaps, but it does not count our stacks. */
static void schedule_collection(void)
{
    size_t nursery = 6 * heap_used();
    nursery = nursery < NURSERY ? NURSERY : nursery > LARGEST_NURSERY ? LARGEST_NURSERY : nursery;
    GC_set_min_bytes_allocd((heap.margin > nursery ? heap.margin : nursery) + 2 * heap.scanned);
}

static void on_collection(GC_EventType event)
{
    if (event == GC_EVENT_MARK_START) {
        memset((void *)byte_lists, 0, sizeof byte_lists);
    } else if (event == GC_EVENT_START) {
        heap.collection_start = processor_seconds();
    } else if (event == GC_EVENT_RECLAIM_START) {
        for (size_t index = 0; index < heap.sweep_count; index++)
            heap.sweeps[index]();
    } else if (event == GC_EVENT_END) {
        schedule_collection();
        wipe_c_stack();
        heap.collection_time += processor_seconds() - heap.collection_start;
    }
}

void after_marking(void (*sweep)(void))
{
    if (heap.sweep_count == COUNT_OF(heap.sweeps))
        abort();
    heap.sweeps[heap.sweep_count++] = sweep;
}

bool is_reachable(const void *object)
{
    return GC_is_marked(object);
}

static void set_stress(unsigned long period, bool fails)
{
    stress.period = period;
    stress.scale = 1;
    stress.count = 0;
    stress.fails = fails;
    memset((void *)free_lists, 0, sizeof free_lists);
}

void collect_every(size_t allocations)
{
    set_stress(allocations, false);
}

void fail_allocation(size_t number)
{
    set_stress(number, true);
}

/* The clock of a forked process starts anew. */
static void forget_collection_time(void)
{
    heap.collection_time = 0;
}

static void initialise_libgc(void)
{
    GC_INIT();
}

void start_heap(size_t limit, void (*exhausted)(void *), bool (*is_sheltered)(void *), void *context)
{
    heap.initial_limit = heap.limit = heap.ceiling = limit;
    heap.exhausted = exhausted;
    heap.is_sheltered = is_sheltered;
    heap.context = context;
    /* Only isopl's own static variables are roots: a stale word in a library's could keep a huge term alive.
     */
    GC_set_no_dls(can_find_static_data());
    GC_set_all_interior_pointers(1);
    GC_set_warn_proc(GC_ignore_warn_proc);
    GC_set_handle_fork(1);
    start_collector(initialise_libgc);
    visit_static_data(GC_add_roots);
    GC_set_max_retries(1);
    GC_set_free_space_divisor(2);
    GC_set_min_bytes_allocd(NURSERY);
    GC_expand_hp(NURSERY);
    /* The collector's own kind pads each object by a byte, which would make a list cell half as large again.
     */
    heap.kind = (int)GC_new_kind(GC_new_free_list(), GC_DS_LENGTH, 1, 1);
    heap.push_c_stack = GC_get_push_other_roots();
    GC_set_push_other_roots(push_regions);
    GC_set_on_collection_event(on_collection);
    after_fork(forget_collection_time);
}

HeapStatistics heap_statistics(void)
{
    return (HeapStatistics){
        .limit = heap.limit,
        .heap_size = GC_get_heap_size(),
        .heap_used = heap_used(),
        .stacks_granted = heap.granted,
        .allocated = GC_get_total_bytes(),
        .collections = GC_get_gc_no(),
        .exhaustions = heap.exhaustions,
        .collection_seconds = heap.collection_time,
    };
}

/* The collector looks at its schedule only once after each collection. */
void set_collection_margin(size_t size)
{
    size_t before = heap.margin;
    heap.margin = size < heap.initial_limit ? size : heap.initial_limit;
    if (heap.margin != before)
        GC_gcollect();
}

void set_memory_limit(size_t limit)
{
    heap.limit = heap.ceiling = limit < heap.initial_limit ? limit : heap.initial_limit;
}
