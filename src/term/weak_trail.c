/* Undoing a binding early, when only the trail knows of it. In
 *
 *     new_stream(List), ( consume(List) -> true ; true )
 *
 * List is older than the choice, so the trail names its cell, and the cell leads to the whole list. But if no
 * goal can reach a cell, none can tell when it is undone. So the collector does not scan the newest entries.
 * Once it has marked all else, those whose cells are garbage are undone and dropped.
 *
 * The others keep their old contents alive, which may lead to further cells. Going from new to old, as
 * backtracking does, each cell is judged by what can be reached at the time when it would be undone. */
#include "term/weak_trail.h"

/* revive() is slower than the collector's own marking. */
enum {
    MOST_WEAK_ENTRIES = 16384
};

static Store *store;
static TrailEntry *first_weak;

/* A trial reads its entries, and so does an observer of the steps. */
static char *end_of_strong_entries(void *owner)
{
    TrailEntry *base = (TrailEntry *)store->trail.base;
    first_weak = store->trail_top;
    if (first_weak != base && store->boundary != INT64_MAX && !store->is_trail_read && prepare_to_revive())
        first_weak = first_weak - base > MOST_WEAK_ENTRIES ? first_weak - MOST_WEAK_ENTRIES : base;
    return (char *)first_weak;
}

static void sweep_trail(void)
{
    for (TrailEntry *entry = store->trail_top; entry != first_weak;) {
        entry--;
        if (is_garbage(trailed_cell(entry))) {
            undo_entry(entry);
            void_entry(entry);
        } else if (entry->cell & 1) {
            revive(entry->assignment);
        }
    }
}

void weaken_trail(Store *owner)
{
    store = owner;
    store->trail.scanned_top = end_of_strong_entries;
    after_marking(sweep_trail);
}
