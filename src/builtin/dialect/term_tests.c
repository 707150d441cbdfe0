/* The dialect's versions of the built-ins that otherwise run in place. */
#include "engine/builtin.h"

static bool test_atom(Engine *engine, const Value *args)
{
    return is_atom(args[0]) && !is_nil(args[0]);
}

/* With N unbound it gives each argument in turn. */
static bool arg(Engine *engine, const Value *args, Progress *progress)
{
    Store *store = &engine->store;
    require_compound(store, args[1]);
    if (!is_variable(args[0])) {
        size_t n = require_count(store, args[0]);
        return n >= 1 && n <= arity_of(args[1]) && unify(store, args[2], argument(args[1], n - 1));
    }
    size_t index = progress->counts[0]++;
    progress->more = index + 1 < arity_of(args[1]);
    return unify(store, args[0], integer_value((int64_t)index + 1)) &&
           unify(store, args[2], argument(args[1], index));
}

const Builtin dialect_term_tests[] = {
    {"atom", 1, test_atom},
    {"arg", 3, .re_executable = arg},
    {0},
};
