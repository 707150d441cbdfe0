/* Arithmetic comparison (8.7). */
#include "arithmetic/evaluate.h"
#include "builtin/functions.h"

/* 8.7.1 */
static bool compares_as(Engine *engine, const Value *args, const char *name, unsigned outcomes)
{
    Store *store = &engine->store;
    if (uses_functions(engine, args[0]) || uses_functions(engine, args[1]))
        return continue_with_functions(engine, name, args);
    Value left = evaluate(store, args[0], is_strict(engine));
    Value right = evaluate(store, args[1], is_strict(engine));
    return outcomes & relate_numbers(store, left, right);
}

static bool equal(Engine *engine, const Value *args)
{
    return compares_as(engine, args, "=:=", EQUAL);
}

static bool not_equal(Engine *engine, const Value *args)
{
    return compares_as(engine, args, "=\\=", LESS | GREATER | UNORDERED);
}

static bool less(Engine *engine, const Value *args)
{
    return compares_as(engine, args, "<", LESS);
}

static bool less_or_equal(Engine *engine, const Value *args)
{
    return compares_as(engine, args, "=<", LESS | EQUAL);
}

static bool greater(Engine *engine, const Value *args)
{
    return compares_as(engine, args, ">", GREATER);
}

static bool greater_or_equal(Engine *engine, const Value *args)
{
    return compares_as(engine, args, ">=", GREATER | EQUAL);
}

const Builtin arithmetic_comparison_builtins[] = {
    {"=:=", 2, equal, .subclause = "8.7.1"},
    {"=\\=", 2, not_equal, .subclause = "8.7.1"},
    {"<", 2, less, .subclause = "8.7.1"},
    {"=<", 2, less_or_equal, .subclause = "8.7.1"},
    {">", 2, greater, .subclause = "8.7.1"},
    {">=", 2, greater_or_equal, .subclause = "8.7.1"},
    {0},
};
