/* Sorting by the order of terms (7.2). */
#ifndef BUILTIN_SORTING_H
#define BUILTIN_SORTING_H

#include "term/store.h"

typedef struct {
    size_t key; /* the argument to compare, from 1, which every element must have; 0 for the whole element */
    bool descending;
    bool unique; /* of elements with identical keys only the first stays */
} Ordering;

/* Stable. `list` must be a list of `length` elements. */
Value sorted_list(Store *store, Value list, size_t length, Ordering ordering);

#endif
