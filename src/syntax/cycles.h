/* A finite form for cyclic terms. */
#ifndef SYNTAX_CYCLES_H
#define SYNTAX_CYCLES_H

#include "term/store.h"

/* Returns a finite template, and sets `*substitutions` to a list of Variable = Term. Unifying each pair makes
 * the template equal to `term`, which is a compound. How that is stored makes no difference. */
Value factor_cycles(Store *store, Value term, Value *substitutions);

/* The term itself if it is finite, else @(Template, Substitutions). */
Value without_cycles(Store *store, Value term);

#endif
