/* Adding and finding the clauses of a program. */
#include "builtin/clauses.h"
#include "term/walk.h"

static bool mentions(Store *store, Value term, const Functor *construct)
{
    Value *bottom = store->work_top;
    Walk walk = {0};
    push_work(store, term);
    while (store->work_top != bottom) {
        term = pop_work(store);
        if (!is_compound(term) || was_visited(&walk, term, NO_VALUE))
            continue;
        if (functor_of(term) == construct && is_callable(argument(term, 0))) {
            store->work_top = bottom;
            return true;
        }
        for (size_t index = 0; index < arity_of(term); index++)
            push_work(store, argument(term, index));
    }
    return false;
}

bool mentions_loop(Store *store, Value term)
{
    static const Functor *loop;
    if (!loop)
        loop = functor_named(atom_named("do"), 2);
    return mentions(store, term, loop);
}

bool mentions_lambda(Store *store, Value term)
{
    static const Functor *lambda;
    if (!lambda)
        lambda = functor_named(atom_named(">>"), 2);
    return mentions(store, term, lambda);
}

/* A static procedure is refused here, so that the error names the program's own goal. */
bool needs_expansion(Engine *engine, const ClauseParts *parts)
{
    const Module *caller = calling_module(engine);
    if (is_matching_rule(&engine->store, parts->head) && is_this_atom(parts->body, atom_true))
        return !caller->system;
    if (is_this_atom(parts->body, atom_true) || caller->system || caller->strict)
        return false;
    if (!has_run_time_expansion(caller) && !mentions_loop(&engine->store, parts->body))
        return false;
    changeable_procedure(&engine->store, parts->module, principal_functor(parts->head));
    return true;
}

bool assert_expanded(Engine *engine, Value clause, End end, Value reference)
{
    Value module = atom_value(calling_module(engine)->name);
    Value where = named(end == AT_FRONT ? "front" : "back");
    return continue_with(engine, BOOT_GOAL(BOOT_ASSERT_EXPANDED, module, clause, where, reference),
                         system_module);
}

bool assert_clause(Engine *engine, Value term, End end)
{
    Store *store = &engine->store;
    ClauseParts parts = convert_to_clause(store, calling_module(engine), term);
    if (needs_expansion(engine, &parts))
        return assert_expanded(engine, term, end, new_variable(store));
    Clause *clause = new_clause(store, &parts, NULL);
    add_clause(store, require_dynamic(store, parts.module, principal_functor(parts.head)), clause, end);
    return true;
}

bool is_open(const Store *store, const Procedure *procedure)
{
    return procedure->dynamic || procedure->public ||
           (store->flags.opens_static_code && has_clauses(procedure));
}

Clause *next_unifying_clause(Engine *engine, Procedure *procedure, Value head, Value body, Progress *progress)
{
    Store *store = &engine->store;
    const Value *arguments = arguments_of(head);
    if (!progress->resumed) {
        progress->clauses = snapshot_for(procedure, arguments, TO_INSPECT);
        if (!seek_match(&progress->clauses, arguments))
            return NULL;
    }
    Clause *clause = take_clause(&progress->clauses);
    progress->more = seek_match(&progress->clauses, arguments);
    if (!is_fact(clause) && is_this_atom(body, atom_true))
        return NULL;
    Renamed renamed = rename_clause(store, clause);
    return unify(store, head, renamed.head) && unify(store, body, written_body(clause, &renamed)) ? clause
                                                                                                  : NULL;
}

bool is_user_defined(Module *module, const Functor *functor)
{
    const Procedure *procedure = inherited_procedure(module, functor);
    return procedure && (has_clauses(procedure) || (procedure->transparent && is_defined(procedure)));
}
