/* What the built-ins that work with boot/loader/ share. */
#ifndef BUILTIN_PRIMITIVE_PROCEDURES_H
#define BUILTIN_PRIMITIVE_PROCEDURES_H

#include "engine/builtin.h"

static inline Module *require_module(Store *store, Value name)
{
    return module_named(require_atom(store, name));
}

/* The file that a clause was read from, or NULL. */
static inline Atom *file_of_clause(const Clause *clause)
{
    return clause->source ? clause->source->file : NULL;
}

#endif
