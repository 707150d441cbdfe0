/* All that the observers ask the solver. */
#ifndef EXPLAIN_CONSTRAINED_H
#define EXPLAIN_CONSTRAINED_H

#include "constraint/domain.h"

/* Whether library(clpfd) has been loaded. Until then the others must not be called. */
bool has_solver(void);

/* Whether a module is one of that library's. */
bool is_constraint_module(const Atom *name);

/* NO_VALUE unless the resolved term is a constrained variable. */
Domain own_domain(Value term);

/* Whether a constrained variable has been bound, and its constraints have yet to run. */
bool are_constraints_due(const Store *store);

#endif
