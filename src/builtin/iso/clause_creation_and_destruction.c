/* Clause creation and destruction (8.9). */
#include "builtin/clauses.h"

/* 8.9.1 */
static bool asserta(Engine *engine, const Value *args)
{
    return assert_clause(engine, args[0], AT_FRONT);
}

/* 8.9.2 */
static bool assertz(Engine *engine, const Value *args)
{
    return assert_clause(engine, args[0], AT_BACK);
}

/* 8.9.3 */
static bool retract(Engine *engine, const Value *args, Progress *progress)
{
    Store *store = &engine->store;
    ClauseParts parts = split_clause(store, calling_module(engine), args[0]);
    Procedure *procedure = NULL;
    if (!progress->resumed) {
        procedure = changeable_procedure(store, parts.module, principal_functor(parts.head));
        if (!procedure)
            return false;
    }
    Clause *clause = next_unifying_clause(engine, procedure, parts.head, parts.body, progress);
    if (clause)
        remove_clause(clause);
    return clause != NULL;
}

/* 8.9.4 */
static bool abolish(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Module *module = calling_module(engine);
    Functor *functor = require_indicator(store, strip_module(args[0], &module));
    Procedure *procedure = program_procedure(module, functor);
    if (!store->flags.opens_static_code || !has_visible_clauses(procedure))
        procedure = changeable_procedure(store, module, functor);
    if (procedure)
        undefine_procedure(procedure);
    return true;
}

static NEVER_INLINE void remove_unifiable(Store *store, Procedure *procedure, Value head)
{
    const Value *arguments = arguments_of(head);
    Snapshot snapshot = snapshot_for(procedure, arguments, TO_INSPECT);
    while (seek_match(&snapshot, arguments)) {
        Clause *clause = take_clause(&snapshot);
        if (are_unifiable(store, head, rename_clause(store, clause).head))
            remove_clause(clause);
    }
}

enum {
    LARGE_PROCEDURE = 1000
};

/* 8.9.5 */
static bool retractall(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Module *module = calling_module(engine);
    Value head = require_head(store, args[0], &module);
    Procedure *procedure = changeable_procedure(store, module, principal_functor(head));
    if (!procedure)
        return true;
    /* This is how a program makes room, so it must work when there is none, and leave no trace of the
     * clauses. */
    bool is_large = procedure->clauses.live > LARGE_PROCEDURE;
    bool overdraft = allow_overdraft(true);
    remove_unifiable(store, procedure, head);
    allow_overdraft(overdraft);
    if (is_large && procedure->clauses.live <= LARGE_PROCEDURE)
        wipe_c_stack();
    return true;
}

const Builtin clause_creation_builtins[] = {
    {"asserta", 1, asserta, .subclause = "8.9.1"},
    {"assertz", 1, assertz, .subclause = "8.9.2"},
    {"retract", 1, .re_executable = retract, .subclause = "8.9.3"},
    {"abolish", 1, abolish, .subclause = "8.9.4"},
    {"retractall", 1, retractall, .subclause = "8.9.5"},
    {0},
};
