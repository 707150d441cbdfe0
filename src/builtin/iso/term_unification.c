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

/* 8.2.4. With the variables of the specific term made constants, unifying is matching. */
static bool subsumes_term(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Value variables = variables_of(store, args[1]);
    Trial trial = begin_trial(store);
    for (; is_cons(variables); variables = tail_of(variables))
        mark_variable(store, head_of(variables), opaque_value(head_of(variables).cell));
    bool subsumes = are_unifiable(store, args[0], args[1]);
    undo_trial(store, trial);
    return subsumes;
}

const Builtin unification_builtins[] = {
    {"=", 2, prolog_unify, .subclause = "8.2.1"},
    {"unify_with_occurs_check", 2, sound_unify, .subclause = "8.2.2"},
    {"\\=", 2, not_unifiable, .subclause = "8.2.3"},
    {"subsumes_term", 2, subsumes_term, .subclause = "8.2.4"},
    {0},
};
