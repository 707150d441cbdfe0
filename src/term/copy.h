/* Renamed copies (7.1.6.2). A copy shares the skeletons of its original, and keeps its cycles. */
#ifndef TERM_COPY_H
#define TERM_COPY_H

#include "term/store.h"

enum {
    COPY_PLAIN = 0,
    COPY_ATTRIBUTES = 1,
    COPY_LASTING = 2,   /* for a term that is kept across backtracking and used again, as by nb_setval/2 */
    COPY_ASSIGNABLE = 4 /* shares nothing, as duplicate_term/2 */
};

Value renamed_copy(Store *store, Value term, unsigned options);

#endif
