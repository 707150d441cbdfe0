/* Constrained variables: reading their domains, and narrowing them.
 *
 * Such a variable has the attribute '$clpfd', a term that holds its domain and the constraints that watch it.
 * Narrowing assigns to that term and puts the watchers into the queue (solver.h). A variable with one value
 * left is bound to it.
 *
 * Every function here takes an integer or a variable, which may have been bound since it was read. A variable
 * without the attribute may be any integer. Those that narrow return false if no value is left. */
#ifndef CONSTRAINT_VARIABLE_H
#define CONSTRAINT_VARIABLE_H

#include "constraint/domain.h"

/* What a constraint waits for. A change also wakes those that wait for a later one in this list. */
typedef enum {
    ON_VALUE,  /* the variable is bound */
    ON_BOUNDS, /* its least or greatest value has changed */
    ON_DOMAIN, /* it has lost any value */
    EVENT_COUNT
} Event;

/* A place that backtracking restores. Its stamp (store.h) is the birth number of a variable that is never
 * bound. So a copy, whose variables are new, gets the right stamps with no help from us. */
typedef struct {
    Value contents;
    Value stamp;
} Restorable;

/* The arguments of the attribute. */
typedef struct {
    Restorable domain;
    Restorable watchers[EVENT_COUNT]; /* lists of constraints */
    Value credit;                     /* see add_watcher() in variable.c */
    Value wakes;                      /* see may_wake() in variable.c */
    Value all_wakes;                  /* likewise */
} Record;

typedef struct {
    Value module;
    const Skeleton *skeleton;
} RecordShape;

extern RecordShape record_shape;

void start_variables(void);

/* The record in a chain of attributes, or NULL. */
Record *record_among(Value attributes);

/* For a resolved variable. Our attribute is nearly always the first. */
ALWAYS_INLINE Record *record_at(Value variable)
{
    if (variable.cell->tag != TAG_ATTRIBUTED)
        return NULL;
    Value chain = get(&variable.cell->attributed->attributes);
    if (LIKELY(is_compound(chain) && chain.environment[0].atom == record_shape.module.atom &&
               chain.environment[1].skeleton == record_shape.skeleton))
        return (Record *)chain.environment[1].environment;
    return record_among(chain);
}

ALWAYS_INLINE Domain domain_in(const Record *record)
{
    return LIKELY(record) ? get(&record->domain.contents) : all_integers;
}

/* As record_at(), but it gives the variable the attribute if need be. */
Record *constrained(Value variable);

/* The bounds of what is left. They are equal just if the value is known. */
ALWAYS_INLINE Interval range_of(Value x)
{
    x = resolve(x);
    if (!is_variable(x))
        return (Interval){x, x};
    Domain domain = domain_in(record_at(x));
    return (Interval){lowest(domain), highest(domain)};
}

ALWAYS_INLINE Domain domain_of(Value x)
{
    x = resolve(x);
    if (!is_variable(x))
        return is_bit_number(x) ? bit_set((uint64_t)1 << x.bits) : interval(x, x);
    return domain_in(record_at(x));
}

ALWAYS_INLINE Bound min_of(Value x)
{
    return range_of(x).low;
}

ALWAYS_INLINE Bound max_of(Value x)
{
    return range_of(x).high;
}

ALWAYS_INLINE bool is_known(Value x)
{
    return !is_variable(resolve(x));
}

ALWAYS_INLINE bool may_be(Value x, Value integer)
{
    x = resolve(x);
    return is_variable(x) ? contains(domain_of(x), integer) : are_equal(x, integer);
}

/* ---- Narrowing */

bool narrow(Value x, Domain domain);
bool narrow_between(Value x, Bound low, Bound high);
bool exclude(Value x, Value integer);
bool fix(Value x, Value integer);

/* Unifies the two. */
bool equate(Value x, Value y);

ALWAYS_INLINE bool at_least(Value x, Bound low)
{
    return !is_below(min_of(x), low) || narrow_between(x, low, no_upper_bound);
}

ALWAYS_INLINE bool at_most(Value x, Bound high)
{
    return !is_below(high, max_of(x)) || narrow_between(x, no_lower_bound, high);
}

/* ---- For solver.c and constraint.c */

/* Adds a constraint to the watchers of a resolved variable. */
void watch(Value variable, Event event, Value constraint);

/* The variable that had this record has been bound to `term`. It raises type_error(integer, Term) unless that
 * is an integer or a variable. */
bool accept_binding(Record *record, Value term);

/* The chain without our attribute. */
Value other_attributes(Value attributes);

#endif
