/* Which predicates of isopl a module finds before those of module user.
 *
 * A program may define option/2 in module user and call it from another module. It must go on working when
 * isopl gets an option/2 of its own. So only a fixed list of names comes before user, and the exports of the
 * libraries that the module has asked for. The dialect does without the list, as SWI-Prolog does. */
#ifndef DATABASE_PRECEDENCE_H
#define DATABASE_PRECEDENCE_H

#include "database/procedure.h"

typedef struct NamedLibrary {
    const Module *library;
    struct NamedLibrary *next;
} NamedLibrary;

/* The module has asked for this module of boot/ with use_module/1 or its kin. */
void name_library(Module *module, Module *library);

/* Whether a call in `module` runs isopl's predicate even though module user has one of that name. */
bool precedes_user(const Module *module, const Functor *functor);

#endif
