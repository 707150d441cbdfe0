/* Modules: the name spaces of procedures. */
#ifndef DATABASE_MODULE_H
#define DATABASE_MODULE_H

#include "term/atom.h"
#include "term/embedded.h"
#include "term/store.h"

typedef struct Procedure Procedure;

typedef struct Module {
    Atom *name;
    bool system; /* part of boot/: always lean, never strict, and blind to users' definitions */
    bool strict; /* sees only what the standard defines */
    bool has_own_unknown;
    Unknown unknown;
    const EmbeddedFile *unread; /* of a module of boot/ that has not been needed yet */
    Functor **exports;          /* of a module of boot/; NULL ends them */
    Procedure *first;           /* its records, in the order of their making */
    Procedure *last;
    struct Module *parent; /* of a unit of tests: the module whose procedures it sees, or else NULL */
    struct NamedLibrary *libraries; /* for precedence.c */
    struct Module *next;
    const struct Goal *subgoals; /* for engine/ */
} Module;

extern Module *system_module; /* holds the built-ins; the first of the chain of modules */
extern Module *user_module;

/* The predicates that a dialect has in place of the usual ones. It is NULL until a dialect is entered. */
extern Module *dialect_module;

/* `read_library` reads the text of a module of boot/ on first use. */
void start_modules(Store *store, void (*read_library)(Store *store, Module *module));

/* Makes the module if there is none. `name->module` tells without making it. */
Module *module_named(Atom *name);

/* What module_named() will give, for a goal that may never run. No program can see a module that is only
 * foreseen. */
Module *foreseen_module(Atom *name);

Module *new_system_module(Atom *name);

void ensure_read(Store *store, Module *module);

Value strip_prefixes(Value term, Module **module);

/* Takes the prefixes off Module:Term, and sets `*module` to the last. It stops at a prefix that is no atom,
 * and in a strict module, where (:)/2 means nothing. */
ALWAYS_INLINE Value strip_module(Value term, Module **module)
{
    return has_functor(term, functor_colon) ? strip_prefixes(term, module) : term;
}

static inline Value qualify(const Module *module, Value term)
{
    return make_binary(functor_colon, atom_value(module->name), term);
}

#endif
