/* Terms that setarg/3 can change.
 *
 * The term count(0) in a clause is not copied when the clause runs: every call gets the clause's own. To
 * change it would change the program. Only a flat compound, whose arguments lie in its own environment, can
 * be assigned to.
 *
 * Nobody can tell which term will reach setarg/3 in the end. So once a program's text has the name of that
 * predicate or of its kin, all clauses make flat copies of their terms, for the rest of the run. Other
 * programs go on sharing. */
#ifndef TERM_ASSIGNABLE_H
#define TERM_ASSIGNABLE_H

#include "term/atom.h"
#include "term/store.h"

extern bool all_terms_are_flat;

/* Called when that becomes true. */
extern void (*on_flat_terms)(void);

RARE void make_all_terms_flat(void);

static inline bool is_name_of_assignment(const Atom *name)
{
    return name == atom_setarg || name == atom_nb_setarg || name == atom_nb_linkarg;
}

/* For each name in a program's text or in a goal. same_term/2 could tell that two calls share a term. */
static inline void notice_name(const Atom *name)
{
    if (UNLIKELY(is_name_of_assignment(name) || name == atom_same_term) && !all_terms_are_flat)
        make_all_terms_flat();
}

/* Whether setarg/3 may change `compound.environment[i]`, which is then argument i. */
static inline bool is_assignable(Value compound)
{
    return compound.skeleton == functor_of(compound)->flat;
}

/* The same term with the same variables, in which each compound of its own skeleton is assignable. */
Value unshare(Store *store, Value term);

#endif
