/* The values that flag/3 keeps. */
#ifndef BUILTIN_COUNTERS_H
#define BUILTIN_COUNTERS_H

#include "term/store.h"

/* A key is an atom, a small integer or a compound term, of which only the name and arity count. */
Value counter_value(Value key);
void set_counter(Value key, Value value);

/* A list of Key-Value for each key that has been set, the oldest first. */
Value all_counters(Store *store);

#endif
