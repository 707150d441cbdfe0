/* Allocation on the Boehm collector, and when it collects. */
#include "term/heap.h"
#include "platform/clocks.h"
#include "platform/memory.h"
#include "platform/processes.h"
#include "platform/signals.h"
#include "term/region.h"

#include <gc/gc.h>
#include <gc/gc_inline.h>
#include <gc/gc_mark.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum {
    NURSERY = 8 * MIB, /* at least this much is allocated between two collections */
    LARGEST_NURSERY = 32 * MIB,
    HEAD_START = 2 * MIB, /* of collect_if_soon_due() over the collector's own rule */
    SMALL_HEAP = 64 * MIB,
    BLOCK = 4 * KIB,
    STRESS_STEP = 4 * MIB,
    BYTE_CLASS_STEP = 32,
    BYTE_CLASSES = 63
};

void *free_lists[SMALL_GRANULES + 1];

/* The collector cannot follow the links of these, so each collection drops them. */
static void *byte_lists[BYTE_CLASSES];

static struct {
    size_t margin;
    size_t nursery;
    size_t scanned; /* of the regions, in the last collection */
    int kind;
    GC_push_other_roots_proc push_c_stack;
    void (*sweeps[4])(void);
    size_t sweep_count;
    void (*reminder)(void);
    size_t until_reminder;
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

/* The stack of revive(), during a collection that has one. */
static struct {
    void **base;
    size_t size;
} revival;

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

size_t heap_used(void)
{
    return GC_get_heap_size() - GC_get_free_bytes();
}

size_t heap_size(void)
{
    return GC_get_heap_size();
}

/* The collector gives free pages back to the host, but keeps their addresses. */
size_t heap_extent(void)
{
    return GC_get_heap_size() + GC_get_unmapped_bytes();
}

void bound_heap(size_t extent)
{
    GC_set_max_heap_size(extent);
}

static void apply_stress(void)
{
    if (is_in_overdraft() || ++stress.count < stress.period * stress.scale)
        return;
    if (!stress.fails) {
        GC_gcollect();
        heap.until_reminder = 0;
        stress.count = 0;
        stress.scale = 1 + (heap_used() + granted_to_regions()) / STRESS_STEP;
    } else if (!is_work_sheltered()) {
        stress.period = 0;
        exhaust();
    }
}

void remind_after(size_t size, void (*reminder)(void))
{
    heap.reminder = reminder;
    heap.until_reminder = size;
}

static void take_memory(size_t size)
{
    require_memory(size);
    heap.until_reminder -= size < heap.until_reminder ? size : heap.until_reminder;
    if (heap.until_reminder == 0 && heap.reminder)
        heap.reminder();
}

/* The regions may hold address space that they no longer use, so a refusal is not yet final. */
static void *new_object(size_t size, int kind)
{
    if (stress.period)
        apply_stress();
    take_memory(size);
    void *object = GC_generic_malloc(size, kind);
    if (!object) {
        collect_garbage();
        object = GC_generic_malloc(size, kind);
    }
    if (!object)
        meet_refusal(size);
    return object;
}

/* A small int that is stored over half of a stale pointer makes an address just above a multiple of 4 GB. If
 * a cell of an endless list lay there, it and all the later ones would stay for good. */
static bool attracts_false_pointers(const void *object)
{
    return object && (uint32_t)(uintptr_t)object < 64 * KIB;
}

static void *take_from_list(void **list, size_t size, int kind)
{
    if (!*list && !stress.period) {
        take_memory(BLOCK);
        do
            GC_generic_malloc_many(size, kind, list);
        while (UNLIKELY(attracts_false_pointers(*list)));
    }
    void **object = *list;
    if (!object)
        return new_object(size, kind);
    *list = *object;
    return object;
}

void *allocate_slowly(size_t granules)
{
    if (granules <= SMALL_GRANULES)
        return take_from_list(&free_lists[granules], granules * GRANULE, heap.kind);
    return new_object(granules > SIZE_MAX / GRANULE ? SIZE_MAX : granules * GRANULE, GC_I_NORMAL);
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
    if (size_class < BYTE_CLASSES && !stress.period)
        return take_from_list(&byte_lists[size_class], (size_class + 1) * BYTE_CLASS_STEP, GC_I_PTRFREE);
    return new_object(size, GC_I_PTRFREE);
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
    heap.scanned = scan_regions(GC_push_all);
    if (heap.push_c_stack)
        heap.push_c_stack();
}

/* Marking a byte costs several times as much as allocating one, so a small heap is worth a much larger
 * nursery. The collector's own rule takes over for large heaps, but it does not count our stacks. */
static void schedule_collection(void)
{
    size_t nursery = 6 * heap_used();
    nursery = nursery < NURSERY ? NURSERY : nursery > LARGEST_NURSERY ? LARGEST_NURSERY : nursery;
    heap.nursery = (heap.margin > nursery ? heap.margin : nursery) + 2 * heap.scanned;
    GC_set_min_bytes_allocd(heap.nursery + HEAD_START);
}

/* In a large heap, what a stale word keeps for one more round hardly counts. */
void collect_if_soon_due(void)
{
    size_t allocated = GC_get_bytes_since_gc();
    bool is_heap_full = allocated >= heap.nursery && GC_get_free_bytes() < HEAD_START;
    bool is_limit_near = allocated >= HEAD_START && !fits_easily(HEAD_START);
    if (heap_size() <= SMALL_HEAP && (is_heap_full || is_limit_near))
        GC_gcollect();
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
        if (revival.base)
            unmap_pages((void *)revival.base, revival.size);
        revival.base = NULL;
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

bool is_garbage(const void *place)
{
    const void *object = GC_base((void *)place);
    return object && !GC_is_marked(object);
}

/* Each object comes on the stack once at most. */
bool prepare_to_revive(void)
{
    if (!revival.base) {
        revival.size = heap_size() / GRANULE * sizeof(void *);
        revival.base = (void **)reserve_address_space(revival.size);
    }
    return revival.base;
}

static void **mark_if_new(void **top, const void *place)
{
    void *object = GC_base((void *)place);
    if (object && !GC_is_marked(object)) {
        GC_set_mark_bit(object);
        *top++ = object;
    }
    return top;
}

void revive(const void *place)
{
    for (void **top = mark_if_new(revival.base, place); top != revival.base;) {
        void *const *object = (void *const *)*--top;
        size_t size;
        if (GC_get_kind_and_size((const void *)object, &size) != GC_I_PTRFREE)
            for (size_t word = 0; word < size / sizeof(void *); word++)
                top = mark_if_new(top, object[word]);
    }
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

void start_heap(void)
{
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
    schedule_collection();
    GC_expand_hp(greatest_limit() < NURSERY ? greatest_limit() : NURSERY);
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
        .limit = memory_limit(),
        .heap_size = heap_size(),
        .heap_used = heap_used(),
        .stacks_granted = granted_to_regions(),
        .allocated = GC_get_total_bytes(),
        .collections = GC_get_gc_no(),
        .exhaustions = exhaustion_count(),
        .collection_seconds = heap.collection_time,
    };
}

/* The collector looks at its schedule only once after each collection. */
void set_collection_margin(size_t size)
{
    size_t before = heap.margin;
    heap.margin = size < greatest_limit() ? size : greatest_limit();
    if (heap.margin != before)
        GC_gcollect();
}
