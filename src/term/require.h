/* Accessors that check an argument and raise its error (8.1.3). Those without "or_variable" in their names
 * raise an instantiation error for a variable. A count too large for size_t comes back as SIZE_MAX. */
#ifndef TERM_REQUIRE_H
#define TERM_REQUIRE_H

#include "term/error.h"

void require_instantiated(Store *store, Value term);
void require_variable(Store *store, Value term);
Atom *require_atom(Store *store, Value term);
void require_atom_or_variable(Store *store, Value term);
void require_callable(Store *store, Value term);
void require_compound(Store *store, Value term);

/* An integer beyond 64 bits comes back as INT64_MIN or INT64_MAX. */
int64_t require_integer(Store *store, Value term);
void require_integer_or_variable(Store *store, Value term);

/* An integer that is not less than zero. */
size_t require_count(Store *store, Value term);
void require_count_or_variable(Store *store, Value term);

/* Returns the length. A cyclic list is no list. */
size_t require_list(Store *store, Value term);
void require_list_or_partial_list(Store *store, Value term);

/* The same for an argument that is only unified with a result, unless the flag check_result_lists is false.
 */
void require_result_list(Store *store, Value term);

/* The functor that Name/Arity indicates, with the errors of 8.9.4.3. */
Functor *require_indicator(Store *store, Value term);

#endif
