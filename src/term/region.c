/* The address space of the regions.
 *
 * Usually each reserves at the start all that it could ever need, which costs nothing. Under `ulimit -v` that
 * would starve the heap. There the regions lie far apart where nothing else is, and map only what they use.
 */
#include "term/region.h"
#include "platform/memory.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    LEAST_GRANT = 128 * KIB,
    LARGEST_GRANT = 16 * MIB
};

static Region *regions;
static size_t granted_in_all;

static char *round_up(const Region *region, const char *place)
{
    size_t grants = (size_t)(place - region->base) / LEAST_GRANT + 1;
    return region->base + grants * LEAST_GRANT;
}

static bool map_up_to(Region *region, char *end)
{
    if (end <= region->mapped)
        return true;
    size_t size = (size_t)(end - region->mapped);
    if (!region->is_piecemeal || !claim_address_space(size))
        return false;
    if (!map_pages(region->mapped, size)) {
        return_address_space(size);
        return false;
    }
    region->mapped = end;
    return true;
}

/* The other regions may hold pages that they no longer use. */
static void require_mapped(Region *region, char *end)
{
    if (map_up_to(region, end))
        return;
    trim_regions();
    if (!map_up_to(region, end))
        exhaust();
}

static bool reserve_whole(Region *region, size_t size)
{
    region->is_piecemeal = false;
    region->base = reserve_address_space(size);
    region->mapped = region->base ? region->base + size : NULL;
    return region->base;
}

static bool start_piecemeal(Region *region, size_t size)
{
    region->is_piecemeal = true;
    region->base = region->mapped = unused_address_space(size);
    return region->base && map_up_to(region, region->base + region->slack);
}

/* An item can be as large as a term, hence twice the limit. A host that allows neither way gets small
 * regions.
 */
void reserve_region(Region *region, char *(*top)(void *owner), void *owner)
{
    *region = (Region){.slack = LEAST_GRANT, .top = top, .owner = owner, .next = regions};
    size_t size = 2 * greatest_limit() + LARGEST_GRANT;
    if ((is_address_space_scarce() || !reserve_whole(region, size)) && !start_piecemeal(region, size)) {
        for (size /= 32; !reserve_whole(region, size); size /= 2) {
            if (size < LARGEST_GRANT) {
                perror("isopl: cannot reserve address space");
                exit(2);
            }
        }
    }
    region->granted = region->base;
    region->end = region->base + size / 2;
    regions = region;
}

static void set_granted(Region *region, char *granted)
{
    granted_in_all += (size_t)(granted - region->granted);
    region->granted = granted;
}

void grow_region(Region *region, const void *needed)
{
    size_t extra = (size_t)((const char *)needed - region->base) / 8;
    extra = extra < LARGEST_GRANT ? extra : LARGEST_GRANT;
    /* The reserve and the grace are too small for more than is needed. */
    char *granted = round_up(region, (const char *)needed + (fits_easily(extra) ? extra : 0));
    if (granted <= region->granted)
        return;
    if (granted > region->end)
        exhaust();
    require_memory((size_t)(granted - region->granted));
    require_mapped(region, granted + region->slack);
    set_granted(region, granted);
}

void require_slack(Region *region, size_t size)
{
    size_t slack = (size / LEAST_GRANT + 2) * LEAST_GRANT;
    if (slack > region->slack) {
        require_mapped(region, region->granted + slack);
        region->slack = slack;
    }
}

static void trim(Region *region)
{
    char *kept = round_up(region, region->top(region->owner) + LEAST_GRANT);
    if (kept >= region->granted)
        return;
    release_pages(kept, (size_t)(region->granted - kept));
    set_granted(region, kept);
    if (region->shrunk)
        region->shrunk(region->owner);
    if (region->is_piecemeal) {
        size_t size = (size_t)(region->mapped - (kept + region->slack));
        region->mapped -= size;
        unmap_pages(region->mapped, size);
        return_address_space(size);
    }
}

void trim_regions(void)
{
    for (Region *region = regions; region; region = region->next)
        trim(region);
}

size_t granted_to_regions(void)
{
    return granted_in_all;
}

size_t scan_regions(void (*scan)(void *start, void *end))
{
    size_t scanned = 0;
    for (Region *region = regions; region; region = region->next) {
        char *top = region->top(region->owner);
        scan(region->base, region->scanned_top ? region->scanned_top(region->owner) : top);
        memset(top, 0, WIPED);
        scanned += (size_t)(top - region->base);
    }
    return scanned;
}
