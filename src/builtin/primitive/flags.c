/* Setting and making flags, beyond what set_prolog_flag/2 allows. */
#include "builtin/flags.h"

/* '$store_flag'(+Flag, +Value): sets a flag even if it is read-only, and without calling its setter. */
static bool store_flag(Engine *engine, const Value *args)
{
    Setting *setting = require_flag(engine, args[0]);
    require_appropriate(engine, setting, args[1]);
    store_setting(engine, setting, args[1]);
    return true;
}

/* '$new_flag'(+Flag, +Value, +Access): adds a flag that takes any ground term, or fails if the flag exists.
 * Access is read_only or read_write. */
static bool new_flag(Engine *engine, const Value *args)
{
    static const Flag writable = {0}, read_only = {.read_only = true};
    if (find_setting(require_atom(&engine->store, args[0])))
        return false;
    Setting *setting = new_setting(args[0].atom, is_named(args[2], "read_only", 0) ? &read_only : &writable);
    require_appropriate(engine, setting, args[1]);
    store_setting(engine, setting, args[1]);
    Setting *last = all_settings();
    while (last->next)
        last = last->next;
    last->next = setting;
    return true;
}

/* '$module_unknown'(+Module, -Old, +New): reads and sets the flag unknown of one module other than user. */
static bool module_unknown(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Module *module = module_named(require_atom(store, args[0]));
    const Setting *setting = find_setting(atom_named("unknown"));
    Unknown old = module->has_own_unknown ? module->unknown : store->flags.unknown;
    if (!unify(store, args[1], flag_choice_at(setting->flag, old)))
        return false;
    Value value = resolve(args[2]);
    require_instantiated(store, value);
    require_appropriate(engine, setting, value);
    module->unknown = index_of_flag_choice(setting->flag, value);
    module->has_own_unknown |= module->unknown != old;
    return true;
}

const Builtin flag_primitives[] = {
    {"$store_flag", 2, store_flag},
    {"$new_flag", 3, new_flag},
    {"$module_unknown", 3, module_unknown},
    {0},
};
