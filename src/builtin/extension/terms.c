/* Extensions that inspect terms and name their variables. */
#include "arithmetic/evaluate.h"
#include "engine/builtin.h"
#include "term/inspect.h"

static bool simple(Engine *engine, const Value *args)
{
    return !is_compound(args[0]);
}

static bool string(Engine *engine, const Value *args)
{
    return is_string(args[0]);
}

static bool variant(Engine *engine, const Value *args)
{
    return are_variants(&engine->store, args[0], args[1]);
}

static bool not_variant(Engine *engine, const Value *args)
{
    return !are_variants(&engine->store, args[0], args[1]);
}

static bool numbervars(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Value number = args[1];
    require_integer(store, number);
    require_integer_or_variable(store, args[2]);
    for (Value rest = variables_of(store, args[0]); is_cons(rest); rest = tail_of(rest)) {
        bind_cell(store, head_of(rest).cell, make_term(functor_var, &number));
        number = add_integers(number, integer_value(1));
    }
    return unify(store, args[2], number);
}

const Builtin term_builtins[] = {
    {"simple", 1, simple},     {"string", 1, string},         {"=@=", 2, variant},
    {"\\=@=", 2, not_variant}, {"numbervars", 3, numbervars}, {0},
};
