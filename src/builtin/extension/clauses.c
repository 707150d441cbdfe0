/* Extensions that add, find and erase clauses, most of them by a database reference. */
#include "builtin/clauses.h"
#include "builtin/references.h"

static bool assert_1(Engine *engine, const Value *args)
{
    return assert_clause(engine, args[0], AT_BACK);
}

static bool db_reference(Engine *engine, const Value *args)
{
    return is_reference(args[0]);
}

static bool assert_at(Engine *engine, const Value *args, End end)
{
    Store *store = &engine->store;
    ClauseParts parts = convert_to_clause(store, calling_module(engine), args[0]);
    require_variable(store, args[1]);
    if (needs_expansion(engine, &parts))
        return assert_expanded(engine, args[0], end, args[1]);
    Clause *clause = new_clause(store, &parts, NULL);
    Procedure *procedure = require_dynamic(store, parts.module, principal_functor(parts.head));
    Value reference = reference_of(clause);
    add_clause(store, procedure, clause, end);
    return unify(store, args[1], reference);
}

static bool asserta(Engine *engine, const Value *args)
{
    return assert_at(engine, args, AT_FRONT);
}

static bool assertz(Engine *engine, const Value *args)
{
    return assert_at(engine, args, AT_BACK);
}

static bool erase(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Clause *clause = require_referenced(store, args[0]);
    const Procedure *procedure = clause->procedure;
    if (!procedure->dynamic)
        permission_error(store, OPERATION_MODIFY, OBJECT_STATIC_PROCEDURE,
                         procedure_indicator(procedure->module, procedure->functor));
    remove_clause(clause);
    return true;
}

/* The head is qualified unless the module that asks can do without. */
static bool unify_referenced(Store *store, Module *module, Value head, const Value *args)
{
    const Clause *clause = find_referenced(store, args[2]);
    if (!clause || (clause->procedure->module->system && !module->system))
        return false;
    Procedure *procedure = clause->procedure;
    Renamed renamed = rename_clause(store, clause);
    bool plain =
        !has_functor(head, functor_colon) && program_procedure(module, procedure->functor) == procedure;
    return unify(store, head, plain ? renamed.head : qualify(procedure->module, renamed.head)) &&
           unify(store, args[1], written_body(clause, &renamed));
}

/* clause(Head, Body, Reference), with the errors of 8.8.1.3. */
static bool clause_with_reference(Engine *engine, const Value *args, Progress *progress)
{
    Store *store = &engine->store;
    Module *module = calling_module(engine);
    Value head = strip_module(args[0], &module);
    if (!is_variable(args[2]))
        return unify_referenced(store, module, head, args);
    if (!progress->resumed) {
        head = split_clause(store, module, make_binary(functor_neck, head, args[1])).head;
        Procedure *procedure = inherited_procedure(module, principal_functor(head));
        if (procedure && !is_open(store, procedure))
            permission_error(store, OPERATION_ACCESS, OBJECT_PRIVATE_PROCEDURE,
                             procedure_indicator(procedure->module, procedure->functor));
        if (!is_variable(args[1]))
            require_callable(store, args[1]);
        if (!procedure)
            return false;
        progress->clauses = snapshot_for(procedure, arguments_of(head), TO_INSPECT);
    }
    const Value *arguments = arguments_of(head);
    if (!seek_match(&progress->clauses, arguments))
        return false;
    Clause *clause = take_clause(&progress->clauses);
    progress->more = seek_match(&progress->clauses, arguments);
    Renamed renamed = rename_clause(store, clause);
    return unify(store, head, renamed.head) && unify(store, args[1], written_body(clause, &renamed)) &&
           unify(store, args[2], reference_of(clause));
}

const Builtin clause_extensions[] = {
    {"assert", 1, assert_1},
    {"db_reference", 1, db_reference},
    {"assert", 2, assertz},
    {"asserta", 2, asserta},
    {"assertz", 2, assertz},
    {"erase", 1, erase},
    {"clause", 3, .re_executable = clause_with_reference},
    {0},
};
