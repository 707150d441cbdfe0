/* Built-ins that differ in the dialect only in a case or two. Each sees to those, and leaves the rest to the
 * usual built-in. They are too hot to do that in Prolog. */
#include "engine/builtin.h"

static const Builtin *usual(const Engine *engine)
{
    return find_record(system_module, engine->builtin->functor)->builtin;
}

static bool callable(Engine *engine, const Value *args)
{
    return is_callable(args[0]) && !is_nil(args[0]);
}

/* It also looks at a procedure that the module only sees: one of `user`, or of a library. */
static bool clause(Engine *engine, const Value *args, Progress *progress)
{
    ReExecutable *usual_clause = usual(engine)->re_executable;
    Store *store = &engine->store;
    if (progress->resumed)
        return usual_clause(engine, args, progress);
    Module *module = calling_module(engine);
    Value head = require_head(store, args[0], &module);
    Functor *functor = principal_functor(head);
    if ((module->system || !program_procedure(module, functor)) && visible_procedure(store, module, functor))
        return continue_with(
            engine, BOOT_GOAL(BOOT_CLAUSE_ELSEWHERE, atom_value(module->name), head, args[1]), system_module);
    return (is_variable(args[1]) || is_callable(args[1])) && usual_clause(engine, args, progress);
}

/* A procedure that does not exist becomes dynamic, here and in retractall/1. */
static bool retract(Engine *engine, const Value *args, Progress *progress)
{
    Store *store = &engine->store;
    if (usual(engine)->re_executable(engine, args, progress))
        return true;
    if (!progress->resumed && !progress->more) {
        ClauseParts parts = split_clause(store, calling_module(engine), args[0]);
        require_dynamic(store, parts.module, principal_functor(parts.head));
    }
    return false;
}

static bool retractall(Engine *engine, const Value *args)
{
    Module *module = calling_module(engine);
    Value head = require_head(&engine->store, args[0], &module);
    require_dynamic(&engine->store, module, principal_functor(head));
    return usual(engine)->function(engine, args);
}

/* What is neither a list nor a partial list is an error. */
static bool length(Engine *engine, const Value *args)
{
    if (usual(engine)->function(engine, args))
        return true;
    require_list_or_partial_list(&engine->store, args[0]);
    return false;
}

const Builtin dialect_variant_builtins[] = {
    {"callable", 1, callable},
    {"clause", 2, .re_executable = clause},
    {"retract", 1, .re_executable = retract},
    {"retractall", 1, retractall},
    {"length", 2, length},
    {0},
};
