/* The one limit that covers the heap and the regions, and what happens when it is reached. */
#ifndef TERM_BUDGET_H
#define TERM_BUDGET_H

#include <stdbool.h>
#include <stddef.h>

enum {
    KIB = 1024,
    MIB = 1024 * KIB,
    DEFAULT_LIMIT = 0 /* a gigabyte, or what the host allows if that is less */
};

/* `exhausted` is called when the limit is reached, and must not return. Work that `is_sheltered` may go a
 * little beyond the limit first. */
void start_budget(size_t limit, void (*exhausted)(void *), bool (*is_sheltered)(void *), void *context);

/* Raises the resource error unless `size` more bytes would fit the limit. */
void require_memory(size_t size);

/* While an overdraft is allowed the limit is not enforced: for short work that must not stop halfway. Returns
 * the former setting. */
bool allow_overdraft(bool allowed);

size_t memory_limit(void);

/* The limit cannot rise above the one of the start. */
void set_memory_limit(size_t limit);

/* Whether the limit is the host's, so that --memory-limit cannot raise it. */
bool is_confined(void);

/* How often the limit was reached. */
size_t exhaustion_count(void);

/* ---- For the heap and the regions */

_Noreturn void exhaust(void);

/* The heap could not get `size` bytes, though they fit the limit. */
_Noreturn void meet_refusal(size_t size);

/* What the limit may be at most. */
size_t greatest_limit(void);

/* Whether `size` more bytes would fit without a collection, and without the reserve. */
bool fits_easily(size_t size);

bool is_in_overdraft(void);
bool is_work_sheltered(void);

/* Whether the host counts address space, so that a region must take no more than it uses. */
bool is_address_space_scarce(void);

/* Such a region asks before it maps pages, and tells when it has unmapped some. */
bool claim_address_space(size_t size);
void return_address_space(size_t size);

#endif
