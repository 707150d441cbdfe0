/* Modules and their records of procedures, as boot/loader/ inspects and declares them. Nothing here checks a
 * permission. */
#include "builtin/primitive/procedures.h"
#include "builtin/clauses.h"
#include "builtin/references.h"
#include "database/precedence.h"
#include "engine/subgoal.h"
#include "term/inspect.h"

#include <stddef.h>

typedef struct {
    const char *name;
    size_t offset;
    bool defines; /* 7.4.3: the procedure exists, though it has no clauses */
} Mark;

static const Mark marks[] = {
    {"dynamic", offsetof(Procedure, dynamic), true},
    {"multifile", offsetof(Procedure, multifile), true},
    {"discontiguous", offsetof(Procedure, discontiguous), true},
    {"public", offsetof(Procedure, public), false},
    {"volatile", offsetof(Procedure, is_volatile), false},
    {"transparent", offsetof(Procedure, transparent), false},
};

static bool *place_of(Procedure *record, const Mark *mark)
{
    return (bool *)((char *)record + mark->offset);
}

static Procedure *named_record(Store *store, const Value *args)
{
    return record_of(require_module(store, args[0]), require_indicator(store, args[1]));
}

static Value properties_of(Procedure *record)
{
    ListBuilder list = {0};
    if (is_defined(record))
        list_add(&list, named("defined"));
    if (has_clauses(record))
        list_add(&list, MAKE("number_of_clauses", integer_value((int64_t)record->clauses.live)));
    for (const Mark *mark = marks; mark != marks + COUNT_OF(marks); mark++)
        if (*place_of(record, mark))
            list_add(&list, named(mark->name));
    if (!is_none(record->meta_specification))
        list_add(&list, MAKE("meta_predicate", record->meta_specification));
    for (Value rest = record->block_specs; is_cons(rest); rest = tail_of(rest))
        list_add(&list, MAKE("block", head_of(rest)));
    if (record->import)
        list_add(&list, MAKE("imported_from", atom_value(record->import->module->name)));
    if (record->file)
        list_add(&list, MAKE("file", atom_value(record->file)));
    if (record->subclause)
        list_add(&list, named("iso"));
    return list_finish(&list);
}

/* '$property'(+Module, +PI, ?Property): each property of the module's own record of the procedure. */
static bool property(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    const Module *module = require_atom(store, args[0])->module;
    Procedure *record = module ? find_record(module, require_indicator(store, args[1])) : NULL;
    return record && unify_each(engine, args[2], properties_of(record));
}

static bool call_transparent(Engine *engine, const Value *args)
{
    const Procedure *relay = engine->builtin;
    Value goal = BOOT_GOAL(BOOT_CALL_TRANSPARENT, atom_value(relay->module->name),
                           make_term(relay->functor, args), atom_value(calling_module(engine)->name));
    return continue_with(engine, goal, system_module);
}

/* Those who import a transparent procedure get a built-in in its place, since a built-in knows its caller. */
static void relay_imports(const Procedure *procedure)
{
    static const Builtin row = {.function = call_transparent};
    if (!procedure->transparent || procedure->dynamic)
        return;
    for (Procedure *record = procedure->functor->procedures; record; record = record->same_functor) {
        if (record->import != procedure)
            continue;
        Procedure *relay = passing_record(procedure->module, procedure->functor);
        relay->target = relay;
        relay->kind = PROCEDURE_BUILTIN;
        relay->builtin = &row;
        relay->transparent = true;
        import_procedure(record, relay);
    }
}

/* '$set_property'(+Module, +PI, +Property): declares a property such as dynamic, or fails if there is no
 * such. */
static bool set_property(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Procedure *record = named_record(store, args);
    for (const Mark *mark = marks; mark != marks + COUNT_OF(marks); mark++) {
        if (!is_named(args[2], mark->name, 0))
            continue;
        if (mark->defines)
            define_procedure(record);
        *place_of(record, mark) = true;
        relay_imports(record);
        return true;
    }
    if (is_named(args[2], "defined", 0))
        define_procedure(record);
    else if (is_named(args[2], "file", 1))
        record->file = require_atom(store, argument(args[2], 0));
    else if (is_named(args[2], "meta_predicate", 1))
        declare_meta_predicate(store, record, argument(args[2], 0));
    else if (is_named(args[2], "block", 1) && has_functor(argument(args[2], 0), record->functor))
        declare_block(store, record, argument(args[2], 0));
    else
        return false;
    return true;
}

/* '$undefine'(+Module, +PI): forgets a definition or an import. */
static bool undefine(Engine *engine, const Value *args)
{
    undefine_procedure(named_record(&engine->store, args));
    return true;
}

/* '$remove_last_clause'(+Module, @Clause): removes the last clause of a procedure, though it be static. It
 * fails unless that is a variant of the rule Clause. */
static bool remove_last_clause(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    ClauseParts parts = split_clause(store, require_module(store, args[0]), args[1]);
    const Procedure *record = find_record(parts.module, principal_functor(parts.head));
    if (!record || !record->clauses.live)
        return false;
    const Entry *last = record->clauses.end - 1;
    while (last->clause->died != ALIVE)
        last--;
    Renamed renamed = rename_clause(store, last->clause);
    if (!are_variants(store, args[1], make_binary(functor_neck, renamed.head, renamed.body)))
        return false;
    remove_clause(last->clause);
    return true;
}

/* '$import'(+Module, +PI, +From): calls of PI in Module now go to the procedure of From. */
static bool import(Engine *engine, const Value *args)
{
    Procedure *record = named_record(&engine->store, args);
    Procedure *from = record_of(require_module(&engine->store, args[2]), record->functor);
    import_procedure(record, from);
    relay_imports(from);
    return true;
}

/* '$home'(+Module, +PI, -Home): a call in Module runs the procedure of Home. */
static bool home(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Module *module = require_atom(store, args[0])->module;
    const Procedure *procedure =
        visible_procedure(store, module ? module : user_module, require_indicator(store, args[1]));
    return procedure && unify(store, args[2], atom_value(procedure->module->name));
}

/* '$is_standard'(+PI): no program may define it. */
static bool is_standard(Engine *engine, const Value *args)
{
    const Functor *functor = require_indicator(&engine->store, args[0]);
    return standard_procedure(functor) || is_reserved(user_module, functor);
}

/* '$records'(+Module, -PIs): what the module defines, declares or imports. */
static bool records(Engine *engine, const Value *args)
{
    const Module *module = require_atom(&engine->store, args[0])->module;
    ListBuilder list = {0};
    for (const Procedure *record = module ? module->first : NULL; record; record = record->next)
        if (is_defined(record) || record->import || record->file)
            list_add(&list, indicator_of(record->functor));
    return unify(&engine->store, args[1], list_finish(&list));
}

/* '$modules'(-Names): the modules of the program, without those of the system. */
static bool modules(Engine *engine, const Value *args)
{
    ListBuilder list = {0};
    for (const Module *module = system_module; module; module = module->next)
        if (!module->system)
            list_add(&list, atom_value(module->name));
    return unify(&engine->store, args[0], list_finish(&list));
}

/* '$make_module'(+Name): makes the module if there is none, and fails for one of the system. */
static bool make_module(Engine *engine, const Value *args)
{
    return !require_module(&engine->store, args[0])->system;
}

/* '$set_parent'(+Name, +Parent): the module, which is new or empty, sees the procedures of Parent. It fails
 * if that would close a circle. */
static bool set_parent(Engine *engine, const Value *args)
{
    Module *module = require_module(&engine->store, args[0]);
    Module *parent = require_module(&engine->store, args[1]);
    for (const Module *above = parent; above; above = above->parent)
        if (above == module)
            return false;
    set_parent_module(module, parent);
    return true;
}

/* '$prefer_library'(+Name, +Home): the module finds the exports of Home, if that is a module of boot/, before
 * the procedures of user. */
static bool prefer_library(Engine *engine, const Value *args)
{
    Module *module = require_module(&engine->store, args[0]);
    Module *home = require_atom(&engine->store, args[1])->module;
    if (home && home->system)
        name_library(module, home);
    return true;
}

/* '$is_system_module'(+Name): the module is part of isopl itself. */
static bool is_system_module(Engine *engine, const Value *args)
{
    const Module *module = require_atom(&engine->store, args[0])->module;
    return module && module->system;
}

/* '$is_strict_module'(+Name): the module sees only what the standard defines. */
static bool is_strict_module(Engine *engine, const Value *args)
{
    const Module *module = require_atom(&engine->store, args[0])->module;
    return module && module->strict;
}

static const char *const unknown_actions[] = {[UNKNOWN_ERROR] = "error",
                                              [UNKNOWN_FAIL] = "fail",
                                              [UNKNOWN_WARNING] = "warning",
                                              [UNKNOWN_TRACE] = "trace"};

/* '$module_unknown'(+Name, -Action): the module's own flag unknown, or `default` if it has none. */
static bool module_unknown(Engine *engine, const Value *args)
{
    const Module *module = require_module(&engine->store, args[0]);
    return unify(&engine->store, args[1],
                 named(module->has_own_unknown ? unknown_actions[module->unknown] : "default"));
}

/* '$set_module_unknown'(+Name, +Action): gives the module its own flag unknown, or none for `default`. */
static bool set_module_unknown(Engine *engine, const Value *args)
{
    Module *module = require_module(&engine->store, args[0]);
    module->has_own_unknown = false;
    for (size_t action = 0; action < COUNT_OF(unknown_actions); action++) {
        if (is_named(args[1], unknown_actions[action], 0)) {
            module->has_own_unknown = true;
            module->unknown = (Unknown)action;
        }
    }
    return true;
}

/* '$atoms'(-Atoms): all the atoms that exist. */
static bool atoms(Engine *engine, const Value *args)
{
    return unify(&engine->store, args[0], list_of_atoms());
}

/* '$defined'(+Module:Head): the program defines the procedure. */
static bool defined(Engine *engine, const Value *args)
{
    Module *module = calling_module(engine);
    Value head = strip_module(args[0], &module);
    return is_callable(head) && is_user_defined(module, principal_functor(head));
}

/* '$awaited'(+Module:Goal, -Variables): a block declaration makes the call wait for one of Variables. */
static bool awaited(Engine *engine, const Value *args)
{
    Module *module = calling_module(engine);
    Value goal = require_head(&engine->store, args[0], &module);
    const Procedure *procedure = visible_procedure(&engine->store, module, principal_functor(goal));
    return procedure && must_wait(procedure, goal, module) &&
           unify(&engine->store, args[1],
                 awaited_variables(procedure, goal_with_modules(procedure, goal, module)));
}

/* '$referenced'(+Reference, -Module, -Head, -Body): a renamed copy of the clause that a database reference
 * names. */
static bool referenced(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    const Clause *clause = require_referenced(store, args[0]);
    Renamed renamed = rename_clause(store, clause);
    return unify(store, args[1], atom_value(clause->procedure->module->name)) &&
           unify(store, args[2], renamed.head) && unify(store, args[3], written_body(clause, &renamed));
}

const Builtin procedure_builtins[] = {
    {"$module_unknown", 2, module_unknown},
    {"$set_module_unknown", 2, set_module_unknown},
    {"$atoms", 1, atoms},
    {"$property", 3, property},
    {"$set_property", 3, set_property},
    {"$undefine", 2, undefine},
    {"$remove_last_clause", 2, remove_last_clause},
    {"$import", 3, import},
    {"$home", 3, home},
    {"$is_standard", 1, is_standard},
    {"$records", 2, records},
    {"$modules", 1, modules},
    {"$make_module", 1, make_module},
    {"$set_parent", 2, set_parent},
    {"$prefer_library", 2, prefer_library},
    {"$is_system_module", 1, is_system_module},
    {"$is_strict_module", 1, is_strict_module},
    {"$defined", 1, defined},
    {"$awaited", 2, awaited},
    {"$referenced", 4, referenced},
    {0},
};
