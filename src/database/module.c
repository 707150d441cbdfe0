/* The chain of modules. */
#include "database/module.h"

Module *system_module;
Module *user_module;
Module *dialect_module;

static Module *last_module;
static Module *foreseen; /* a chain of those that do not exist yet */
static const Flags *flags;
static void (*library_reader)(Store *store, Module *module);

/* Where the module of this name stands among the foreseen, or would. */
static Module **foreseen_place(const Atom *name)
{
    Module **place = &foreseen;
    while (*place && (*place)->name != name)
        place = &(*place)->next;
    return place;
}

Module *foreseen_module(Atom *name)
{
    if (name->module)
        return name->module;
    Module **place = foreseen_place(name);
    if (!*place) {
        *place = allocate(sizeof(Module));
        **place = (Module){name, .strict = flags->iso};
    }
    return *place;
}

Module *module_named(Atom *name)
{
    if (name->module)
        return name->module;
    Module *module = foreseen_module(name);
    *foreseen_place(name) = module->next;
    module->next = NULL;
    if (last_module)
        last_module->next = module;
    return last_module = name->module = module;
}

Module *new_system_module(Atom *name)
{
    Module *module = module_named(name);
    module->system = true;
    module->strict = false;
    return module;
}

void start_modules(Store *store, void (*read_library)(Store *store, Module *module))
{
    flags = &store->flags;
    library_reader = read_library;
    system_module = new_system_module(atom_named("$system"));
    user_module = module_named(atom_user);
}

/* No variable outlives the reading, so the names of later ones need not tell when it happened. */
void ensure_read(Store *store, Module *module)
{
    if (!module->unread)
        return;
    int64_t births = store->births;
    library_reader(store, module);
    store->births = births;
}

/* Prefixes can form a cycle. The term met at each power of two finds it, and the caller sees a term that is
 * still qualified. */
static NEVER_INLINE Value strip_all_prefixes(Value term, Module **module)
{
    Value milestone = NO_VALUE;
    for (size_t count = 0; has_functor(term, functor_colon) && !(*module)->strict; count++) {
        Value name = argument(term, 0);
        if (!is_atom(name) || same_value(term, milestone))
            break;
        if ((count & (count - 1)) == 0)
            milestone = term;
        *module = name.atom->module ? name.atom->module : module_named(name.atom);
        term = argument(term, 1);
    }
    return term;
}

/* maplist/2 and its kin come here for each element, with just one prefix. */
Value strip_prefixes(Value term, Module **module)
{
    Value name = argument(term, 0);
    Value rest = argument(term, 1);
    if (!is_atom(name) || !name.atom->module || (*module)->strict || has_functor(rest, functor_colon))
        return strip_all_prefixes(term, module);
    *module = name.atom->module;
    return rest;
}
