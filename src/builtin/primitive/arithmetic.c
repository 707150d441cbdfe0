/* The evaluable functors, and those that a program adds with arithmetic_function/1. */
#include "arithmetic/evaluate.h"
#include "builtin/functions.h"

/* '$declare_function'(+Indicator): notes that a program evaluates this functor by a predicate. It refuses the
 * standard's own. */
static bool declare_function(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    const Functor *functor = require_indicator(store, args[0]);
    if (functor->evaluable && functor->evaluable->subclause)
        raise_error(store, MAKE("permission_error", named("modify"), named("evaluable"), args[0]));
    add_function(functor);
    return true;
}

/* '$evaluables'(-Indicators): the evaluable functors that C knows. */
static bool evaluables(Engine *engine, const Value *args)
{
    return unify(&engine->store, args[0], evaluable_indicators());
}

const Builtin arithmetic_primitives[] = {
    {"$declare_function", 1, declare_function},
    {"$evaluables", 1, evaluables},
    {0},
};
