/* Database references: '$ref'(Number) names one clause. No number is used twice. */
#include "builtin/primitive/procedures.h"

/* The clauses that have a number, in its order. The dead ones go when the array is full. */
static struct {
    Clause **clauses;
    size_t count;
    size_t capacity;
    int64_t last_number;
} numbered;

static void reserve_number(void)
{
    if (numbered.count < numbered.capacity)
        return;
    size_t live = 0;
    for (size_t index = 0; index < numbered.count; index++)
        live += numbered.clauses[index]->died == ALIVE;
    size_t capacity = 2 * live + 16;
    Clause **kept = (Clause **)allocate_array(capacity, sizeof(Clause *));
    live = 0;
    for (size_t index = 0; index < numbered.count; index++)
        if (numbered.clauses[index]->died == ALIVE)
            kept[live++] = numbered.clauses[index];
    numbered.clauses = kept;
    numbered.count = live;
    numbered.capacity = capacity;
}

static Value reference_of(Clause *clause)
{
    if (!clause->reference) {
        reserve_number();
        clause->reference = ++numbered.last_number;
        numbered.clauses[numbered.count++] = clause;
    }
    return MAKE("$ref", integer_value(clause->reference));
}

static bool is_reference(Value term)
{
    return is_named(term, "$ref", 1) && is_small_integer(argument(term, 0));
}

/* NULL if the clause has been removed. */
static Clause *find_referenced(Store *store, Value reference)
{
    require_instantiated(store, reference);
    if (!is_reference(reference))
        type_error(store, TYPE_DB_REFERENCE, reference);
    int64_t number = argument(reference, 0).integer;
    size_t low = 0;
    for (size_t high = numbered.count; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (numbered.clauses[middle]->reference < number)
            low = middle + 1;
        else
            high = middle;
    }
    Clause *clause = low < numbered.count ? numbered.clauses[low] : NULL;
    return clause && clause->reference == number && clause->died == ALIVE ? clause : NULL;
}

static Clause *require_referenced(Store *store, Value reference)
{
    Clause *clause = find_referenced(store, reference);
    if (!clause)
        existence_error(store, OBJECT_DB_REFERENCE, reference);
    return clause;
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
    if (!is_this_atom(parts.body, atom_true) && has_run_time_expansion(calling_module(engine)))
        return assert_expanded(engine, args[0], end, args[1]);
    Clause *clause = new_clause(store, &parts, NULL);
    Procedure *procedure = require_dynamic(store, parts.module, principal_functor(parts.head));
    Value reference = reference_of(clause);
    add_clause(procedure, clause, end);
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

/* '$referenced'(+Reference, -Module, -Head, -Body) */
static bool referenced(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    const Clause *clause = require_referenced(store, args[0]);
    Renamed renamed = rename_clause(store, clause);
    return unify(store, args[1], atom_value(clause->procedure->module->name)) &&
           unify(store, args[2], renamed.head) && unify(store, args[3], renamed.body);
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
           unify(store, args[1], renamed.body);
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
        Procedure *procedure = program_procedure(module, principal_functor(head));
        if (procedure && !procedure->dynamic && !procedure->public)
            permission_error(store, OPERATION_ACCESS, OBJECT_PRIVATE_PROCEDURE,
                             procedure_indicator(procedure->module, procedure->functor));
        if (!is_variable(args[1]))
            require_callable(store, args[1]);
        if (!procedure)
            return false;
        progress->clauses = snapshot_for(procedure, arguments_of(head));
    }
    const Value *arguments = arguments_of(head);
    if (!seek_match(&progress->clauses, arguments))
        return false;
    Clause *clause = take_clause(&progress->clauses);
    progress->more = seek_match(&progress->clauses, arguments);
    Renamed renamed = rename_clause(store, clause);
    return unify(store, head, renamed.head) && unify(store, args[1], renamed.body) &&
           unify(store, args[2], reference_of(clause));
}

const Builtin reference_builtins[] = {
    {"db_reference", 1, db_reference},
    {"assert", 2, assertz},
    {"asserta", 2, asserta},
    {"assertz", 2, assertz},
    {"erase", 1, erase},
    {"clause", 3, .re_executable = clause_with_reference},
    {"$referenced", 4, referenced},
    {0},
};
