/* Questions about a whole term. All of them end on cyclic terms. */
#ifndef TERM_INSPECT_H
#define TERM_INSPECT_H

#include "term/store.h"

bool is_ground(Store *store, Value term);
bool occurs_in(Store *store, Value variable, Value term);
bool is_acyclic(Store *store, Value term);

/* The witness variable list (7.1.1.5). */
Value variables_of(Store *store, Value term);

/* The attributed variables of the term, and those of their attributes. */
Value attributed_variables_of(Store *store, Value term);

/* 7.1.6.1. Attributes are ignored. */
bool are_variants(Store *store, Value left, Value right);

#endif
