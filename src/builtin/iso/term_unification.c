/* Term unification (8.2). */
#include "engine/builtin.h"
#include "term/inspect.h"

/* 8.2.1 */
static bool prolog_unify(Engine *engine, const Value *args)
{
    return unify(&engine->store, args[0], args[1]);
}

/* 8.2.2 */
static bool sound_unify(Engine *engine, const Value *args)
{
    return unify_with_occurs_check(&engine->store, args[0], args[1]);
}

/* 8.2.3. Goals that the unification wakes have a say, so then it is run as a goal. */
static bool not_unifiable(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Value woken = store->woken;
    Trial trial = begin_trial(store);
    bool unifiable = unify(store, args[0], args[1]);
    bool wakes = !same_value(store->woken, woken);
    undo_trial(store, trial);
    if (unifiable && wakes)
        return continue_with(engine, MAKE("\\+", make_binary(functor_equal, args[0], args[1])),
                             system_module);
    return !unifiable;
}

/* \+ \+ (General = Specific, term_variables(Before, After), Before == After) */
static Value subsumption_goal(Store *store, Value general, Value specific)
{
    Value before = variables_of(store, specific);
    Value after = new_variable(store);
    Value unchanged = MAKE(",", MAKE("term_variables", before, after), MAKE("==", before, after));
    return MAKE("\\+", MAKE("\\+", MAKE(",", MAKE("=", general, specific), unchanged)));
}

/* 8.2.4. With the variables of the specific term made constants, unifying is matching. Woken goals have a say
 * here too, but not when a message or a tool only inspects the program's terms. */
static bool subsumes_term(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Value variables = variables_of(store, args[1]);
    Value woken = store->woken;
    Trial trial = begin_trial(store);
    for (; is_cons(variables); variables = tail_of(variables))
        mark_variable(store, head_of(variables), opaque_value(head_of(variables).cell));
    bool subsumes = unify(store, args[0], args[1]);
    bool wakes = !same_value(store->woken, woken);
    undo_trial(store, trial);
    if (subsumes && wakes && !calling_module(engine)->system)
        return continue_with(engine, subsumption_goal(store, args[0], args[1]), system_module);
    return subsumes;
}

const Builtin unification_builtins[] = {
    {"=", 2, prolog_unify, .subclause = "8.2.1"},
    {"unify_with_occurs_check", 2, sound_unify, .subclause = "8.2.2"},
    {"\\=", 2, not_unifiable, .subclause = "8.2.3"},
    {"subsumes_term", 2, subsumes_term, .subclause = "8.2.4"},
    {0},
};
