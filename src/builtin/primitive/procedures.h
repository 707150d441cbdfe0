/* What the built-ins that work with boot/loader/ share. */
#ifndef BUILTIN_PROCEDURES_H
#define BUILTIN_PROCEDURES_H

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

/* Ends an assert by going on in boot/loader/expansion.pl. */
static inline bool assert_expanded(Engine *engine, Value clause, End end, Value reference)
{
    Value module = atom_value(calling_module(engine)->name);
    Value where = named(end == AT_FRONT ? "front" : "back");
    return continue_with(engine, MAKE("$assert_expanded", module, clause, where, reference), system_module);
}

#endif
