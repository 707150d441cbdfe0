/* Regions: the stacks beside the heap. A region never moves, so a pointer into it stays valid.
 *
 *     base             top      granted         mapped
 *      |----- in use ---|----------|---- slack ---|
 *
 * The collector scans what is in use, and what is granted counts against the memory limit. The owner calls
 * grow_region when it starts an item beyond that, and the slack takes the rest of the item. */
#ifndef TERM_REGION_H
#define TERM_REGION_H

#include "term/heap.h"

typedef struct Region {
    char *base;
    char *granted;
    char *end; /* of what may be granted */
    char *mapped;
    size_t slack;
    bool is_piecemeal; /* mapped as it grows, because the host would not reserve it whole for free */
    char *(*top)(void *owner);
    void (*shrunk)(void *owner);       /* if there is one, it must drop any pointer beyond `granted` */
    char *(*scanned_top)(void *owner); /* if there is one, the collector stops there instead */
    void *owner;
    struct Region *next;
} Region;

void reserve_region(Region *region, char *(*top)(void *owner), void *owner);
RARE void grow_region(Region *region, const void *needed);

/* For items of more than a few kilobytes. */
void require_slack(Region *region, size_t size);

/* Gives the unused pages of all regions back to the system. */
void trim_regions(void);

size_t granted_to_regions(void);

/* For a collection: calls `scan` with what each region has in use. Returns the total size. */
size_t scan_regions(void (*scan)(void *start, void *end));

#endif
