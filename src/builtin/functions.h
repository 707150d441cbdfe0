/* Predicates as arithmetic functions, an extension. An expression that may use one is evaluated in Prolog. */
#ifndef BUILTIN_FUNCTIONS_H
#define BUILTIN_FUNCTIONS_H

#include "engine/builtin.h"

/* Notes that some module has declared this functor. */
void add_function(const Functor *functor);

/* Whether the expression has a functor that some module has declared. It costs nothing until one has. */
bool uses_functions(Engine *engine, Value expression);

/* Ends is/2 or an arithmetic comparison, as continue_with does. */
bool continue_with_functions(Engine *engine, const char *name, const Value *args);

#endif
