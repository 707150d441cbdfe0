/* library(clpfd), as far as it is written in C. */
#ifndef BUILTIN_CONSTRAINTS_H
#define BUILTIN_CONSTRAINTS_H

#include "engine/builtin.h"
#include "syntax/operators.h"

/* The initial operators and the library's, with which its files are read. */
extern OperatorTable constraint_operators;

/* Starts the solver, and defines the predicates in `library`. */
void start_constraints(Engine *engine, Module *library);

#endif
