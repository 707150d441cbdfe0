/* The store: variables and their bindings, the trail that undoes them, and what must be seen to between
 * goals. */
#ifndef TERM_STORE_H
#define TERM_STORE_H

#include "term/flags.h"
#include "term/region.h"
#include "term/value.h"

#include <setjmp.h>

/* The old contents of a cell that held more than a birth number. */
typedef struct {
    Value old;
    int64_t age; /* of those contents, in births */
    int64_t *stamp;
} Assignment;

/* The lowest bit of `cell` is set in an entry that holds an assignment. */
typedef struct {
    uintptr_t cell;
    union {
        int64_t birth;
        Assignment *assignment;
    };
} TrailEntry;

/* The reasons for the engine to leave its loop before the next goal. */
enum {
    PENDING_WOKEN = 1,      /* an attributed variable was bound */
    PENDING_TIDY = 2,       /* the trail and the frames are due to be tidied */
    PENDING_GOAL = 4,       /* a built-in goes on as a goal */
    PENDING_WATCH = 8,      /* stays set while inferences are limited, or users' goals do not run lean */
    PENDING_INTERRUPT = 16, /* Ctrl-C: the engine calls '$interrupt'/0 */
    PENDING_ABORT = 32,     /* '$aborted' is thrown, even out of a long built-in */
    PENDING_ALARM = 64      /* likewise time_limit_exceeded */
};

typedef struct Store {
    int64_t births;   /* the next birth number */
    int64_t boundary; /* a cell born before this is older than the newest choice */
    TrailEntry *trail_top;
    TrailEntry *trail_full;
    unsigned pending;
    Flags flags;
    Value *work_top; /* the stack of term/walk.h */
    Region work;
    Region trail;
    bool is_trail_read;     /* outside trials too, so that even the entries of garbage must stay */
    size_t trail_budget;    /* the length at which the trail asks to be tidied */
    int64_t lasting_births; /* counts down: the variables of terms that outlive backtracking are always old */
    Value woken;            /* Attributes-Value for each attributed variable bound, newest first */
    jmp_buf *handler;       /* where errors go */
    Value ball;
    bool (*is_sheltered)(const struct Store *store); /* whether a setup or cleanup goal is running */
    unsigned waiting_signals;                        /* that have come meanwhile */
} Store;

/* Starts the heap and the atoms too. The store must be a static variable. */
void start_store(Store *store, size_t limit);

/* Safe in a signal handler. */
static inline void set_pending(Store *store, unsigned reasons)
{
    __atomic_fetch_or(&store->pending, reasons, __ATOMIC_RELAXED);
}

/* Clears the reasons, and tells whether any was set. */
static inline bool take_pending(Store *store, unsigned reasons)
{
    return (__atomic_fetch_and(&store->pending, ~reasons, __ATOMIC_RELAXED) & reasons) != 0;
}

ALWAYS_INLINE unsigned pending_reasons(const Store *store)
{
    return __atomic_load_n(&store->pending, __ATOMIC_RELAXED);
}

/* Whether one of these signals is to be acted on now. While a setup or cleanup goal runs, Ctrl-C and the
 * alarm wait for let_signals_pass, unless they come a second time. */
bool is_due(Store *store, unsigned signals);
void let_signals_pass(Store *store);

/* Drops these signals, whether they are pending or wait. */
void forget_signals(Store *store, unsigned signals);

/* Whether a signal is due that ends even a built-in. */
static inline bool is_interrupted(Store *store)
{
    unsigned signals = pending_reasons(store) & (PENDING_ABORT | PENDING_ALARM);
    return UNLIKELY(signals) && is_due(store, signals);
}

RARE _Noreturn void throw_for_signal(Store *store);

/* Any loop in C that can run for seconds calls this, so that it can be aborted or timed out. */
static inline void check_interrupt(Store *store)
{
    if (is_interrupted(store))
        throw_for_signal(store);
}

/* Makes `cell`, a place in an environment, a new variable. */
ALWAYS_INLINE Value init_variable(Store *store, Value *cell)
{
    cell->tag = TAG_UNBOUND;
    cell->birth = store->births++;
    return reference_to(cell);
}

ALWAYS_INLINE Value new_variable(Store *store)
{
    return init_variable(store, allocate_granules(1));
}

RARE void extend_trail(Store *store);

/* Records that `cell` was unbound, or an assignment. The trail has slack, so its end is checked afterwards.
 */
ALWAYS_INLINE void add_to_trail(Store *store, uintptr_t cell, int64_t birth)
{
    TrailEntry *entry = store->trail_top++;
    entry->cell = cell;
    entry->birth = birth;
    if (UNLIKELY(entry >= store->trail_full))
        extend_trail(store);
}

static inline Value *trailed_cell(const TrailEntry *entry)
{
    return (Value *)(entry->cell & ~(uintptr_t)1); /* NOLINT(performance-no-int-to-ptr) */
}

/* Has the hooks of these attributes run before the next goal, as for a variable that was bound to `term`. */
void wake_later(Store *store, Value attributes, Value term);

RARE void bind_attributed(Store *store, Value *cell, Value term);

/* Binds an unbound cell, with no occurs check. */
ALWAYS_INLINE void bind_cell(Store *store, Value *cell, Value term)
{
    if (UNLIKELY(cell->tag != TAG_UNBOUND)) {
        bind_attributed(store, cell, term);
        return;
    }
    int64_t birth = cell->birth;
    put(cell, term);
    if (birth < store->boundary)
        add_to_trail(store, (uintptr_t)cell, birth);
}

/* Changes any place until backtracking. With a `stamp`, which starts as 0 and belongs to that place alone,
 * the old value is recorded once per choice; with NULL, each time. */
void assign(Store *store, Value *place, Value term, int64_t *stamp);

RARE void undo_assignment(const TrailEntry *entry);

ALWAYS_INLINE void undo_entry(const TrailEntry *entry)
{
    if (UNLIKELY(entry->cell & 1))
        undo_assignment(entry);
    else
        put(trailed_cell(entry), (Value){.tag = TAG_UNBOUND, .birth = entry->birth});
}

ALWAYS_INLINE void undo_to(Store *store, TrailEntry *mark)
{
    for (TrailEntry *entry = store->trail_top; entry != mark;)
        undo_entry(--entry);
    store->trail_top = mark;
}

/* Moves to `to` those entries of [from, end) that a choice made at `boundary` needs. Returns their end. */
ALWAYS_INLINE TrailEntry *keep_needed_entries(TrailEntry *to, const TrailEntry *from, const TrailEntry *end,
                                              int64_t boundary)
{
    for (; from != end; from++)
        if ((UNLIKELY(from->cell & 1) ? from->assignment->age : from->birth) < boundary) {
            to->cell = from->cell;
            to++->birth = from->birth;
        }
    return to;
}

/* Makes an entry one whose undoing has no effect, and which the next tidying drops. */
void void_entry(TrailEntry *entry);

/* Ends a tidying of the trail. The next is due when it has grown by its own length plus `effort`. */
void set_tidied_trail(Store *store, TrailEntry *top, size_t effort);

/* Between begin_trial and undo_trial every binding is recorded; undo_trial takes them all back. */
typedef struct {
    TrailEntry *mark;
    int64_t boundary;
} Trial;

ALWAYS_INLINE Trial begin_trial(Store *store)
{
    Trial trial = {store->trail_top, store->boundary};
    store->boundary = INT64_MAX;
    return trial;
}

ALWAYS_INLINE void undo_trial(Store *store, Trial trial)
{
    undo_to(store, trial.mark);
    store->boundary = trial.boundary;
}

ALWAYS_INLINE void keep_trial(Store *store, Trial trial)
{
    store->boundary = trial.boundary;
}

/* Makes a variable resolve to `mark`, and wakes nothing. Outside a trial the mark must be a term. */
void mark_variable(Store *store, Value variable, Value mark);

/* A variable that loses its last attribute keeps its tag, with [] for attributes. Thereby a loop that gives
 * and takes attributes is recorded on the trail once per choice, and not once per round. */
static inline bool is_attributed(Value term)
{
    return is_variable(term) && term.cell->tag == TAG_ATTRIBUTED &&
           is_compound(term.cell->attributed->attributes);
}

/* A chain att(Module, Value, Rest), or [] for a plain variable. */
Value attributes_of(Value variable);
void set_attributes(Store *store, Value variable, Value attributes);

#endif
