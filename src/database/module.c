/* The chain of modules. */
#include "database/module.h"

Module *system_module;
Module *user_module;

static Module *last_module;
static const Flags *flags;
static void (*library_reader)(Store *store, Module *module);

Module *module_named(Atom *name)
{
    if (name->module)
        return name->module;
    Module *module = allocate(sizeof(Module));
    module->name = name;
    module->strict = flags->iso;
    if (last_module)
        last_module->next = module;
    last_module = name->module = module;
    return module;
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

void ensure_read(Store *store, Module *module)
{
    if (module->unread)
        library_reader(store, module);
}

/* Prefixes can form a cycle. The term met at each power of two finds it, and the caller sees a term that is
 * still qualified. */
Value strip_prefixes(Value term, Module **module)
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
