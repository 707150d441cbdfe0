/* Making text from the control text and the arguments of format/2. */
#ifndef BUILTIN_FORMATTING_H
#define BUILTIN_FORMATTING_H

#include "engine/builtin.h"

/* Ends a built-in as format/3 does. `sink` is NO_VALUE for the current output. `outputs` is NO_VALUE, or the
 * list of texts that the goals of the directives have written. */
bool format_to(Engine *engine, Value sink, Value control, Value arguments, Value outputs);

/* From now on, this character after a tilde calls the predicate. */
void declare_format_predicate(int32_t directive, Module *module, Functor *functor);

/* A list of Code-(Module:Head) for those declarations. */
Value declared_format_predicates(Store *store);
void forget_format_predicates(void);

#endif
