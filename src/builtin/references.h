/* Database references: '$ref'(Number) names one clause. No number is used twice. */
#ifndef BUILTIN_REFERENCES_H
#define BUILTIN_REFERENCES_H

#include "database/clause.h"

Value reference_of(Clause *clause);
bool is_reference(Value term);

/* Both raise the errors for a term that is no reference. For a clause that has been removed, the first
 * returns NULL and the second raises an existence error. */
Clause *find_referenced(Store *store, Value reference);
Clause *require_referenced(Store *store, Value reference);

#endif
