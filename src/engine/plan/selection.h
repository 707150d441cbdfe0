/* The clauses of a small procedure, sorted beforehand by the key of one argument. A procedure gets a
 * selection once it has been called often enough to pay for it, and loses it at each change. */
#ifndef ENGINE_PLAN_SELECTION_H
#define ENGINE_PLAN_SELECTION_H

#include "engine/plan/node.h"

typedef struct {
    Key key;          /* 0 in the places of the table that stand for "any other key" */
    const Plan *only; /* if there is just one clause, and it has a plan */
    Entry *first;     /* NULL if the clauses are many, and an index on another argument may do better */
    Entry *end;
} Case;

typedef struct Selection {
    uint32_t slot; /* of the argument; 0 if no argument tells the clauses apart */
    uint32_t mask;
    Case likely; /* also in the table: that of the last open compound, on which a recursion most often goes */
    Case unbound;
    Case cases[];
} Selection;

enum {
    MOST_SELECTED_CLAUSES = 256
};

/* With plans, a head may be tried that the direct way would skip. That cannot show, unless the flag
 * occurs_check makes unification raise errors. Setting it so forgets the selections that exist. */
ALWAYS_INLINE bool may_try_in_vain(const Store *store)
{
    return LIKELY(store->flags.occurs_check != OCCURS_CHECK_ERROR);
}

/* A ground fact of a large or changing table gets no plan, which would double the size of the table. */
ALWAYS_INLINE bool is_table_entry(const Clause *clause)
{
    const Procedure *procedure = clause->procedure;
    return is_fact(clause) && variable_count(clause) == 0 &&
           (procedure->dynamic || procedure->clauses.live > MOST_SELECTED_CLAUSES);
}

ALWAYS_INLINE size_t first_place(const Selection *selection, Key key)
{
    return (key * 0x9E3779B97F4A7C15U) >> 52 & selection->mask;
}

ALWAYS_INLINE const Case *case_of_key(const Selection *selection, Key key)
{
    const Case *found = &selection->cases[first_place(selection, key)];
    while (UNLIKELY(found->key != key && found->key))
        found = &selection->cases[(size_t)(found + 1 - selection->cases) & selection->mask];
    return found;
}

/* Counts a call of a procedure that has no selection, and gives it one when that is due. */
void consider_selection(Engine *engine, Procedure *procedure);

#endif
