/* Unification (7.3) and the order of terms (7.2). Operands need not be resolved. All of it ends on cyclic
 * terms. */
#ifndef TERM_UNIFY_H
#define TERM_UNIFY_H

#include "term/store.h"

/* Obeys the flag occurs_check. On failure some bindings may remain until backtracking. */
bool unify(Store *store, Value left, Value right);

bool unify_with_occurs_check(Store *store, Value left, Value right);

/* As unify, but of two variables it binds the older, as tables 14 and 16 do with those of a goal and a head.
 */
bool unify_toward_renamed(Store *store, Value goal, Value head);

/* Binds nothing and wakes nothing. */
bool are_unifiable(Store *store, Value left, Value right);

/* Negative if `left` term_precedes `right`, zero if they are identical, else positive. */
int compare_terms(Store *store, Value left, Value right);

/* The same for two resolved terms without their arguments. */
int compare_outermost(Value left, Value right);

bool are_identical(Store *store, Value left, Value right);

#endif
