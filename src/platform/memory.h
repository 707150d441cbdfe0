/* Address space, the place of static variables, and work on bytes that ISO C lacks. */
#ifndef PLATFORM_MEMORY_H
#define PLATFORM_MEMORY_H

#include <stdbool.h>
#include <stddef.h>

/* Zeroed memory that never moves, and whose pages cost nothing until they are written. NULL if the host
 * refuses so much. */
void *reserve_address_space(size_t size);

/* Gives whole pages of that memory back to the host. They stay usable, but lose what they held. */
void release_pages(void *start, size_t size);

/* For a host that counts reserved address space as used: a place, far from all that it hands out by itself,
 * in which `size` bytes can be mapped piece by piece. NULL if none is known. */
void *unused_address_space(size_t size);

/* Maps whole pages there, unless the host refuses. unmap_pages also takes what reserve_address_space gave. */
bool map_pages(void *start, size_t size);
void unmap_pages(void *start, size_t size);

/* Whether the host tells where isopl's own static variables are, apart from those of its libraries. If so,
 * visit_static_data calls `visit` for each stretch of them. If not, it does nothing. */
bool can_find_static_data(void);
void visit_static_data(void (*visit)(void *start, void *end));

/* Writes zeros even if nothing reads them afterwards, when a compiler would drop a memset. */
void wipe_bytes(void *start, size_t size);

/* The first place where `wanted` stands in `bytes`, or NULL. Either may hold NUL. */
const char *find_bytes(const char *bytes, size_t size, const char *wanted, size_t wanted_size);

#endif
