/* Which module a goal or a term belongs to. */
#include "engine/builtin.h"

static bool strip_module_of(Engine *engine, const Value *args)
{
    Module *module = calling_module(engine);
    Value term = strip_module(args[0], &module);
    return unify(&engine->store, args[1], atom_value(module->name)) && unify(&engine->store, args[2], term);
}

static bool context_module(Engine *engine, const Value *args)
{
    return unify(&engine->store, args[0], atom_value(calling_module(engine)->name));
}

const Builtin module_builtins[] = {
    {"strip_module", 3, strip_module_of},
    {"context_module", 1, context_module},
    {0},
};
