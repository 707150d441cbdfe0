/* The little that the engine knows of library(clpfd), whose solver is in src/constraint/. */
#ifndef ENGINE_CONSTRAINTS_H
#define ENGINE_CONSTRAINTS_H

#include "arithmetic/evaluate.h"

/* Set by the solver, once that has started: whether it must be the first to see these bindings. */
extern bool (*wakes_constraints)(Value woken);

/* For #=/2 and the other comparisons of library(clpfd): the set of Relations that make it true. Else 0. */
unsigned accepted_by_constraint(const Functor *functor);

#endif
