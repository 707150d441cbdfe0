/* The trail, assignment, and attributed variables. */
#include "term/accumulator.h"
#include "term/error.h"
#include "term/list.h"
#include "term/weak_trail.h"

enum {
    LEAST_TRAIL_BUDGET = 1024,
    /* A loop that has asked for tidying may make this many more entries before it is interrupted again. */
    TRAIL_STEP = 1024
};

static char *trail_top(void *store)
{
    return (char *)((Store *)store)->trail_top;
}

static void check_trail_soon(void *owner)
{
    Store *store = owner;
    store->trail_full = store->trail_top;
}

static char *work_top(void *store)
{
    return (char *)((Store *)store)->work_top;
}

static void exhausted(void *store)
{
    resource_error(store, "memory");
}

static bool is_sheltered(void *owner)
{
    const Store *store = owner;
    return store->is_sheltered && store->is_sheltered(store);
}

void start_store(Store *store, size_t limit)
{
    start_budget(limit, exhausted, is_sheltered, store);
    start_heap();
    allow_overdraft(true);
    reserve_region(&store->trail, trail_top, store);
    store->trail.shrunk = check_trail_soon;
    reserve_region(&store->work, work_top, store);
    store->trail_top = store->trail_full = (TrailEntry *)store->trail.base;
    store->work_top = (Value *)store->work.base;
    weaken_trail(store);
    store->trail_budget = LEAST_TRAIL_BUDGET;
    store->births = 1;
    start_gmp(store);
    start_atoms();
    store->woken = empty_list();
}

bool is_due(Store *store, unsigned signals)
{
    signals &= pending_reasons(store);
    unsigned first_time = signals & ~(store->waiting_signals | PENDING_ABORT);
    if (!first_time || !is_sheltered(store))
        return signals != 0;
    take_pending(store, first_time);
    store->waiting_signals |= first_time;
    return signals != first_time;
}

void let_signals_pass(Store *store)
{
    if (store->waiting_signals)
        set_pending(store, store->waiting_signals);
    store->waiting_signals = 0;
}

void forget_signals(Store *store, unsigned signals)
{
    take_pending(store, signals);
    store->waiting_signals &= ~signals;
}

void throw_for_signal(Store *store)
{
    if (pending_reasons(store) & PENDING_ABORT) {
        forget_signals(store, PENDING_ABORT | PENDING_INTERRUPT);
        throw_ball(store, named("$aborted"));
    }
    forget_signals(store, PENDING_ALARM);
    throw_ball(store, named("time_limit_exceeded"));
}

/* C code may be holding marks into the trail, so it is tidied later, between goals. */
void extend_trail(Store *store)
{
    if ((size_t)(store->trail_top - (TrailEntry *)store->trail.base) >= store->trail_budget)
        set_pending(store, PENDING_TIDY);
    TrailEntry *full = store->trail_top + TRAIL_STEP;
    if ((char *)full > store->trail.granted)
        grow_region(&store->trail, full);
    store->trail_full = full;
}

void set_tidied_trail(Store *store, TrailEntry *top, size_t effort)
{
    store->trail_top = store->trail_full = top;
    store->trail_budget = 2 * (size_t)(top - (TrailEntry *)store->trail.base) + effort + LEAST_TRAIL_BUDGET;
}

void void_entry(TrailEntry *entry)
{
    static Value nowhere;
    *entry = (TrailEntry){.cell = (uintptr_t)&nowhere, .birth = INT64_MAX};
}

static void trail_assignment(Store *store, Value *place, int64_t age, int64_t *stamp)
{
    Assignment *assignment = allocate(sizeof(Assignment));
    *assignment = (Assignment){*place, age, stamp};
    add_to_trail(store, (uintptr_t)place | 1, (intptr_t)assignment);
}

void undo_assignment(const TrailEntry *entry)
{
    const Assignment *assignment = entry->assignment;
    *trailed_cell(entry) = assignment->old;
    if (assignment->stamp)
        *assignment->stamp = assignment->age;
}

/* A birth number is used up in any case, so that the names of variables do not tell which states there are.
 */
static void assign_stamped(Store *store, Value *place, Value term, int64_t *stamp)
{
    int64_t now = store->births++;
    if (*stamp < store->boundary) {
        trail_assignment(store, place, *stamp, stamp);
        *stamp = now;
    }
    put(place, term);
}

void assign(Store *store, Value *place, Value term, int64_t *stamp)
{
    if (stamp) {
        assign_stamped(store, place, term, stamp);
    } else {
        trail_assignment(store, place, INT64_MIN, NULL);
        put(place, term);
    }
}

static void overwrite_variable(Store *store, Value *cell, Value contents)
{
    if (birth_of(cell) < store->boundary) {
        if (cell->tag == TAG_UNBOUND)
            add_to_trail(store, (uintptr_t)cell, cell->birth);
        else
            trail_assignment(store, cell, birth_of(cell), NULL);
    }
    put(cell, contents);
}

/* The change to `woken` is trailed so that failure undoes it. Once the engine has taken the list that entry
 * is needless, hence its age. */
void wake_later(Store *store, Value attributes, Value term)
{
    Value woken = cons(make_binary(functor_pair, attributes, term), store->woken);
    trail_assignment(store, &store->woken, INT64_MAX, NULL);
    store->woken = woken;
    set_pending(store, PENDING_WOKEN);
}

void bind_attributed(Store *store, Value *cell, Value term)
{
    if (is_attributed(reference_to(cell)))
        wake_later(store, cell->attributed->attributes, term);
    overwrite_variable(store, cell, term);
}

void mark_variable(Store *store, Value variable, Value mark)
{
    overwrite_variable(store, variable.cell, mark);
}

Value attributes_of(Value variable)
{
    return is_attributed(variable) ? resolve(variable.cell->attributed->attributes) : empty_list();
}

void set_attributes(Store *store, Value variable, Value attributes)
{
    Value *cell = variable.cell;
    if (cell->tag == TAG_ATTRIBUTED) {
        assign_stamped(store, &cell->attributed->attributes, attributes, &cell->attributed->stamp);
    } else if (!is_nil(attributes)) {
        Attributed *attributed = allocate(sizeof(Attributed));
        *attributed = (Attributed){cell->birth, store->births++, attributes};
        overwrite_variable(store, cell, (Value){.tag = TAG_ATTRIBUTED, .attributed = attributed});
    }
}
