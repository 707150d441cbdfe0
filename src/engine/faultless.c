/* Finding the procedures that cannot raise an error. */
#include "engine/faultless.h"
#include "engine/in_place.h"

/* A procedure that is still being surveyed counts as one with errors, except in its own clauses. */
static bool is_faultless_goal(Store *store, const Procedure *caller, Value goal)
{
    if (!is_callable(goal))
        return false;
    Functor *functor = principal_functor(goal);
    if (is_control_pair(functor, false))
        return is_faultless_goal(store, caller, argument(goal, 0)) &&
               is_faultless_goal(store, caller, argument(goal, 1));
    if (functor == caller->functor || is_named(goal, "!", 0) || is_named(goal, "true", 0))
        return true;
    const Procedure *standard = standard_procedure(functor);
    if (standard)
        return standard->in_place == IN_PLACE_UNIFY || standard->in_place == IN_PLACE_TEST ||
               standard->in_place == IN_PLACE_NOT_UNIFIABLE || standard->in_place == IN_PLACE_FAIL;
    Procedure *callee = find_record(caller->module, functor);
    if (callee && has_clauses(callee) && !callee->is_surveyed)
        survey_procedure(store, callee);
    return callee && callee->is_faultless;
}

/* Renaming must use up no birth numbers, or the program's variables would get other names. */
static bool is_faultless_clause(Store *store, const Clause *clause)
{
    int64_t births = store->births;
    Value body = rename_clause(store, clause).body;
    store->births = births;
    return is_faultless_goal(store, clause->procedure, body);
}

void survey_procedure(Store *store, Procedure *procedure)
{
    procedure->is_surveyed = true;
    if (procedure->dynamic)
        return;
    for (const Entry *entry = procedure->clauses.first; entry != procedure->clauses.end; entry++)
        if (!is_faultless_clause(store, entry->clause))
            return;
    procedure->is_faultless = true;
}
