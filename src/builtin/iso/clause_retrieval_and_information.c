/* Clause retrieval and information (8.8). */
#include "builtin/clauses.h"
#include "term/integer.h"

#include <string.h>

/* 8.8.1 */
static bool clause(Engine *engine, const Value *args, Progress *progress)
{
    Store *store = &engine->store;
    Module *module = calling_module(engine);
    Value head = require_head(store, args[0], &module);
    Procedure *procedure = NULL;
    if (!progress->resumed) {
        Functor *functor = principal_functor(head);
        procedure = inherited_procedure(module, functor);
        if (procedure ? !is_open(store, procedure) : is_reserved(module, functor))
            permission_error(store, OPERATION_ACCESS, OBJECT_PRIVATE_PROCEDURE,
                             procedure_indicator(procedure ? procedure->module : user_module, functor));
        if (!is_variable(args[1]))
            require_callable(store, args[1]);
        if (!procedure)
            return false;
    }
    return next_unifying_clause(engine, procedure, head, args[1], progress) != NULL;
}

/* The loader's procedure for a do-loop, which is no part of the program as it was written. */
static bool stands_for_loop(const Functor *functor)
{
    static const char prefix[] = "$do_:";
    return strncmp(functor->name->text, prefix, sizeof prefix - 1) == 0;
}

/* A predicate indicator that may hold variables. */
static bool is_indicator_pattern(Value term)
{
    if (!has_functor(term, functor_slash))
        return is_variable(term);
    Value name = argument(term, 0);
    Value arity = argument(term, 1);
    return (is_variable(name) || is_atom(name)) &&
           (is_variable(arity) || (is_integer(arity) && !is_negative_integer(arity)));
}

static void add_indicators(ListBuilder *list, Module *module, Value pattern, bool qualified)
{
    Value name = is_compound(pattern) ? argument(pattern, 0) : pattern;
    const Functor *functor = is_atom(name) ? name.atom->functors : NULL;
    const Procedure *record = is_atom(name) ? NULL : module->first;
    while (functor || record) {
        const Functor *candidate = functor ? functor : record->functor;
        if (is_user_defined(module, candidate) && (functor || !stands_for_loop(candidate)))
            list_add(list, qualified ? qualify(module, indicator_of(candidate)) : indicator_of(candidate));
        if (functor)
            functor = functor->next;
        else
            record = record->next;
    }
}

/* 8.8.2 */
static bool current_predicate(Engine *engine, const Value *args)
{
    Module *module = calling_module(engine);
    Value indicator = strip_module(args[0], &module);
    bool in_any_module =
        has_functor(indicator, functor_colon) && !module->strict && is_variable(argument(indicator, 0));
    Value pattern = in_any_module ? argument(indicator, 1) : indicator;
    if (!is_indicator_pattern(pattern))
        type_error(&engine->store, TYPE_PREDICATE_INDICATOR, indicator);
    ListBuilder indicators = {0};
    for (Module *each = system_module; each; each = each->next)
        if (in_any_module ? !each->system : each == module)
            add_indicators(&indicators, each, pattern, in_any_module);
    return unify_each(engine, indicator, list_finish(&indicators));
}

const Builtin clause_retrieval_builtins[] = {
    {"clause", 2, .re_executable = clause, .subclause = "8.8.1"},
    {"current_predicate", 1, current_predicate, .subclause = "8.8.2"},
    {0},
};
