/* library(clpfd), as far as it is written in C. */
#ifndef BUILTIN_CONSTRAINTS_H
#define BUILTIN_CONSTRAINTS_H

#include "engine/builtin.h"
#include "syntax/operators.h"

/* These two tell what the library has, and need not start it. */
void add_constraint_operators(OperatorTable *table);
void list_constraint_builtins(ListBuilder *indicators);

/* Starts the solver, and defines the predicates in `library`. */
void start_constraints(Engine *engine, Module *library);

#endif
