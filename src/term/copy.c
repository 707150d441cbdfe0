/* Renamed copies. A molecule whose skeleton is a root is copied by copying its environment alone. */
#include "term/copy.h"
#include "term/inspect.h"
#include "term/list.h"
#include "term/walk.h"

typedef struct {
    Store *store;
    unsigned options;
    size_t variable_count;
    Walk walk;
    Marks *copies; /* of the compounds met, once the term is known to share some; else NULL */
} Copier;

/* A variable already copied is marked by its copy's cell. Atomic terms and these marks need no more work. */
ALWAYS_INLINE void copy_later(Copier *copier, Value *place, Value term)
{
    bool shares_ground = !(copier->options & COPY_ASSIGNABLE);
    if (is_atomic(term) || (is_compound(term) && !term.environment && shares_ground)) {
        put(place, term);
    } else {
        push_work(copier->store, opaque_value(place));
        push_work(copier->store, term);
    }
}

static int64_t next_birth(const Copier *copier)
{
    return copier->options & COPY_LASTING ? --copier->store->lasting_births : copier->store->births++;
}

static void copy_variable(Copier *copier, Value *place, Value variable)
{
    Store *store = copier->store;
    /* An assignable place must not be the variable itself, or assigning to it would change other occurrences.
     */
    Value *cell = copier->options & COPY_ASSIGNABLE ? allocate_granules(1) : place;
    put(place, reference_to(cell));
    int64_t birth = next_birth(copier);
    if (is_attributed(variable) && copier->options & COPY_ATTRIBUTES) {
        Attributed *attributed = allocate(sizeof(Attributed));
        attributed->birth = attributed->stamp = birth;
        put(cell, (Value){.tag = TAG_ATTRIBUTED, .attributed = attributed});
        copy_later(copier, &attributed->attributes, attributes_of(variable));
    } else {
        put(cell, (Value){.tag = TAG_UNBOUND, .birth = birth});
    }
    mark_variable(store, variable, opaque_value(cell));
    copier->variable_count++;
}

ALWAYS_INLINE Value copy_compound(Copier *copier, Value term)
{
    size_t slot_count = term.skeleton->slot_count;
    if (slot_count && !(copier->options & COPY_ASSIGNABLE)) {
        Value copy = molecule(term.skeleton, allocate_granules(slot_count));
        for (size_t slot = slot_count; slot-- > 0;)
            copy_later(copier, &copy.environment[slot], read_cell(&term.environment[slot]));
        return copy;
    }
    Value copy = new_compound(functor_of(term));
    for (size_t index = arity_of(term); index-- > 0;)
        copy_later(copier, &copy.environment[index], argument(term, index));
    return copy;
}

/* Without `copies` it gives up, and returns false, on finding that the term shares a compound. */
static bool copy_into(Copier *copier, Value *place, Value term)
{
    Store *store = copier->store;
    Value *base = store->work_top;
    Trial trial = begin_trial(store);
    for (;;) {
        if (is_variable(term)) {
            copy_variable(copier, place, term);
        } else if (!is_compound(term)) {
            put(place, reference_to(term.cell));
        } else if (copier->copies) {
            Value *known = mark_of(copier->copies, term, NO_VALUE);
            if (is_none(*known))
                *known = copy_compound(copier, term);
            put(place, *known);
        } else if (was_visited(&copier->walk, term, NO_VALUE)) {
            store->work_top = base;
            break;
        } else {
            put(place, copy_compound(copier, term));
        }
        if (store->work_top == base)
            break;
        term = resolve(pop_work(store));
        place = pop_work(store).opaque;
    }
    undo_trial(store, trial);
    return copier->copies || !copier->walk.shared;
}

/* The order of the new variables must not tell how a cyclic original was stored. */
static void renew_births(const Copier *copier, Value copy)
{
    for (Value rest = variables_of(copier->store, copy); is_cons(rest); rest = tail_of(rest)) {
        Value *cell = head_of(rest).cell;
        *(is_attributed(head_of(rest)) ? &cell->attributed->birth : &cell->birth) = next_birth(copier);
    }
}

Value renamed_copy(Store *store, Value term, unsigned options)
{
    term = resolve(term);
    if (is_atomic(term) || (!(options & COPY_ASSIGNABLE) && is_compound(term) && !term.environment))
        return term;
    Value result = NO_VALUE;
    Value *place = is_variable(term) ? allocate(sizeof(Value)) : &result;
    Copier copier = {.store = store, .options = options};
    if (!copy_into(&copier, place, term)) {
        Marks copies = {0};
        copier.copies = &copies;
        copy_into(&copier, place, term);
        if (copier.variable_count > 1 && !is_acyclic(store, term))
            renew_births(&copier, read_cell(place));
    }
    return read_cell(place);
}
