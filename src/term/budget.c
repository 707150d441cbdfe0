/* The memory limit, and how it is fitted to the host.
 *
 * A program that fills the memory must get resource_error(memory), and making that ball takes memory too. So
 * our own limit has to be reached before the host's:
 *
 *     |--------------------------- what the host allows ---------------------------|
 *     | isopl | spare | reserve |---------------------- room ----------------------|
 *                               |-------------- limit --------------|
 *
 * The rest of the room is for the collector's tables and for the gaps in its heap.
 *
 * The host may refuse all the same, say because other processes have taken its memory. The spare is for that
 * case: pages that are mapped but never used, and are given back at the refusal. */
#include "term/budget.h"
#include "platform/allowance.h"
#include "platform/memory.h"
#include "term/region.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    USUAL_LIMIT = 1024 * MIB,
    LEAST_ROOM = 6 * MIB,
    SHORT_RUN = 4 * MIB,
    PROGRAM_SIZE = 10 * MIB, /* the binary, its libraries, the C stack and malloc */
    RESERVE = 4 * MIB,       /* lets a program see to a resource error */
    LEAST_RESERVE = 128 * KIB,
    SPARE = RESERVE + MIB,
    GRACE = MIB, /* for sheltered work */
    LARGE_OBJECT = 64 * KIB
};

static struct {
    size_t greatest;
    size_t limit;
    size_t ceiling; /* the limit, or more while the reserve is in use */
    size_t room;    /* of address space, or SIZE_MAX */
    size_t claimed; /* of that, by the regions */
    void *spare;
    bool must_ask_host; /* for its resident memory */
    bool is_confined;
    bool overdraft;
    size_t exhaustions;
    void (*exhausted)(void *);
    bool (*is_sheltered)(void *);
    void *context;
} budget;

static size_t footprint(void)
{
    return heap_used() + granted_to_regions();
}

/* ---- What the host allows */

static size_t room_within(size_t allowed)
{
    size_t fixed = PROGRAM_SIZE + SPARE + RESERVE;
    return allowed > fixed + LEAST_ROOM ? allowed - fixed : LEAST_ROOM;
}

static void lower_limit(size_t limit)
{
    budget.greatest = limit < budget.greatest ? limit : budget.greatest;
    if (limit < budget.limit)
        budget.limit = budget.ceiling = limit;
}

/* Tells whether that lowers the limit. */
static bool fit_limit(size_t room)
{
    size_t limit = room / 4 * 3;
    bool is_lower = limit < budget.greatest;
    lower_limit(limit);
    return is_lower;
}

/* The collector's tables take up to an eighth of its heap. */
static size_t heap_within(size_t room)
{
    return room / 9 * 8 + RESERVE;
}

/* That takes several files to read, so a short run never asks. Free pages of the heap may be resident too, so
 * its whole extent must fit. */
static void ask_host(void)
{
    if (!budget.must_ask_host)
        return;
    budget.must_ask_host = false;
    size_t room = room_within(allowed_resident_memory());
    budget.is_confined |= fit_limit(room);
    if (!is_address_space_scarce())
        bound_heap(heap_within(room));
}

bool is_address_space_scarce(void)
{
    return budget.room != SIZE_MAX;
}

/* The collector never gives addresses back, so an eighth of the room is kept from it, or a program that had
 * once filled the heap could not call a predicate. */
static size_t heap_beside(size_t claimed)
{
    return heap_within(budget.room - (claimed > budget.room / 8 ? claimed : budget.room / 8));
}

static void set_claimed(size_t claimed)
{
    budget.claimed = claimed;
    bound_heap(heap_beside(claimed));
}

bool claim_address_space(size_t size)
{
    if (!is_address_space_scarce())
        return true;
    if (size > budget.room - budget.claimed || heap_beside(budget.claimed + size) < heap_extent())
        return false;
    set_claimed(budget.claimed + size);
    return true;
}

void return_address_space(size_t size)
{
    if (is_address_space_scarce())
        set_claimed(budget.claimed - size);
}

void start_budget(size_t limit, void (*exhausted)(void *), bool (*is_sheltered)(void *), void *context)
{
    budget.must_ask_host = limit == DEFAULT_LIMIT;
    budget.greatest = budget.limit = budget.ceiling = limit == DEFAULT_LIMIT ? USUAL_LIMIT : limit;
    budget.exhausted = exhausted;
    budget.is_sheltered = is_sheltered;
    budget.context = context;
    budget.spare = reserve_address_space(SPARE);
    budget.room = SIZE_MAX;
    size_t allowed = allowed_address_space();
    if (allowed != SIZE_MAX) {
        budget.room = room_within(allowed);
        budget.is_confined = fit_limit(budget.room);
        set_claimed(0);
    }
}

/* ---- Reaching the limit */

void exhaust(void)
{
    size_t least = footprint() + LEAST_RESERVE;
    budget.ceiling = budget.limit + RESERVE > least ? budget.limit + RESERVE : least;
    budget.exhaustions++;
    budget.exhausted(budget.context);
    abort();
}

/* A large object may have found no gap of its size. But if a small one is refused, no ball can be made
 * either, and what is in use now is all that there is. */
void meet_refusal(size_t size)
{
    if (size >= LARGE_OBJECT)
        exhaust();
    if (budget.spare) {
        unmap_pages(budget.spare, SPARE);
        budget.spare = NULL;
        if (is_address_space_scarce())
            budget.room += SPARE;
        bound_heap(heap_extent() + RESERVE);
        budget.is_confined = true;
        lower_limit(footprint());
    } else if (budget.overdraft) {
        fputs("isopl: cannot go on: the system gives no more memory.\n", stderr);
        exit(2);
    }
    exhaust();
}

/* Free pages of the heap are still resident, so they must go before something else takes their place. */
static bool crowds_free_pages(size_t size)
{
    size_t unused = heap_size() - heap_used();
    return size >= LARGE_OBJECT && unused > budget.limit / 8 && footprint() + unused + size > budget.limit;
}

void require_memory(size_t size)
{
    if (UNLIKELY(budget.must_ask_host) && (size > SHORT_RUN || footprint() > SHORT_RUN))
        ask_host();
    if (size > budget.limit)
        exhaust();
    if (crowds_free_pages(size))
        collect_garbage();
    /* A collection that frees less than a sixteenth would only be followed by many more. */
    size_t comfortable = budget.limit - budget.limit / 16;
    size_t needed = footprint() + size;
    if (needed <= comfortable)
        budget.ceiling = budget.limit;
    if (needed <= budget.ceiling || budget.overdraft)
        return;
    if (needed <= budget.ceiling + GRACE && is_work_sheltered())
        return;
    collect_garbage();
    if (footprint() + size > comfortable)
        exhaust();
}

bool fits_easily(size_t size)
{
    return budget.ceiling == budget.limit && footprint() + size <= budget.limit;
}

bool allow_overdraft(bool allowed)
{
    bool before = budget.overdraft;
    budget.overdraft = allowed;
    return before;
}

bool is_in_overdraft(void)
{
    return budget.overdraft;
}

bool is_work_sheltered(void)
{
    return budget.is_sheltered(budget.context);
}

size_t memory_limit(void)
{
    ask_host();
    return budget.limit;
}

size_t greatest_limit(void)
{
    return budget.greatest;
}

void set_memory_limit(size_t limit)
{
    budget.limit = budget.ceiling = limit < budget.greatest ? limit : budget.greatest;
}

bool is_confined(void)
{
    ask_host();
    return budget.is_confined && budget.limit == budget.greatest;
}

size_t exhaustion_count(void)
{
    return budget.exhaustions;
}
