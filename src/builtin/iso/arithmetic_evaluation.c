/* Arithmetic evaluation (8.6). */
#include "arithmetic/evaluate.h"
#include "builtin/functions.h"

/* 8.6.1 */
static bool is(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    if (uses_functions(engine, args[1]))
        return continue_with_functions(engine, "is", args);
    return unify(store, args[0], evaluate(store, args[1], is_strict(engine)));
}

const Builtin arithmetic_evaluation_builtins[] = {
    {"is", 2, is, .subclause = "8.6.1"},
    {0},
};
