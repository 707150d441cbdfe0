/* The memory in which GMP computes. */
#include "term/accumulator.h"
#include "platform/signals.h"
#include "term/error.h"

#include <stdlib.h>

typedef struct Block {
    struct Block *next;
    struct Block *previous;
} Block;

static Store *store;
static mpz_t number;
static Block blocks = {&blocks, &blocks};
static SignalFlag is_computing; /* and not within malloc */

/* Returns the former setting. */
static bool set_computing(bool computing)
{
    bool before = is_computing;
    __atomic_signal_fence(__ATOMIC_SEQ_CST);
    is_computing = computing;
    __atomic_signal_fence(__ATOMIC_SEQ_CST);
    return before;
}

static void abandon_computation(void)
{
    for (Block *block = blocks.next, *next; block != &blocks; block = next) {
        next = block->next;
        free(block);
    }
    blocks = (Block){&blocks, &blocks};
    mpz_init(number);
}

/* A signal that came meanwhile could not end the computation, and may not come again. */
static void resume_computing(bool computing)
{
    set_computing(computing);
    if (computing && is_interrupted(store))
        interrupt_computation();
}

static Block *take_block(void *memory)
{
    Block *block = (Block *)memory - 1;
    block->previous->next = block->next;
    block->next->previous = block->previous;
    return block;
}

/* GMP's own function would abort if the system refuses. */
static void *resize_block(void *memory, size_t old_size, size_t size)
{
    bool was_computing = set_computing(false);
    Block *old = memory ? take_block(memory) : NULL;
    Block *block = realloc(old, sizeof(Block) + size);
    if (!block) {
        free(old);
        abandon_computation();
        resource_error(store, "memory");
    }
    *block = (Block){blocks.next, &blocks};
    blocks.next = blocks.next->previous = block;
    resume_computing(was_computing);
    return block + 1;
}

static void *new_block(size_t size)
{
    return resize_block(NULL, 0, size);
}

static void free_block(void *memory, size_t size)
{
    bool was_computing = set_computing(false);
    free(take_block(memory));
    resume_computing(was_computing);
}

void start_gmp(Store *owner)
{
    store = owner;
    mp_set_memory_functions(new_block, resize_block, free_block);
    mpz_init(number);
}

mpz_ptr accumulator(void)
{
    return number;
}

void start_twister(gmp_randstate_t twister)
{
    mp_set_memory_functions(NULL, NULL, NULL);
    gmp_randinit_mt(twister);
    mp_set_memory_functions(new_block, resize_block, free_block);
}

void begin_computation(void)
{
    resume_computing(true);
}

void end_computation(void)
{
    set_computing(false);
}

/* The handler has broken into arithmetic on GMP's own memory, so it may do all that a built-in may. The jump
 * out of it would leave its signal blocked. */
void interrupt_computation(void)
{
    bool was_computing = set_computing(false);
    if (!was_computing || !is_interrupted(store)) {
        set_computing(was_computing);
        return;
    }
    abandon_computation();
    release_all_interruptions();
    throw_for_signal(store);
}
