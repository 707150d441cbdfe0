/* Type testing (8.3). */
#include "engine/builtin.h"
#include "term/inspect.h"

/* 8.3.1 */
static bool test_var(Engine *engine, const Value *args)
{
    return is_variable(args[0]);
}

/* 8.3.2 */
static bool test_atom(Engine *engine, const Value *args)
{
    return is_atom(args[0]);
}

/* 8.3.3 */
static bool test_integer(Engine *engine, const Value *args)
{
    return is_integer(args[0]);
}

/* 8.3.4 */
static bool test_float(Engine *engine, const Value *args)
{
    return is_float(args[0]);
}

/* 8.3.5 */
static bool test_atomic(Engine *engine, const Value *args)
{
    return is_atomic(args[0]);
}

/* 8.3.6 */
static bool test_compound(Engine *engine, const Value *args)
{
    return is_compound(args[0]);
}

/* 8.3.7 */
static bool test_nonvar(Engine *engine, const Value *args)
{
    return !is_variable(args[0]);
}

/* 8.3.8 */
static bool test_number(Engine *engine, const Value *args)
{
    return is_number(args[0]);
}

/* 8.3.9 */
static bool test_callable(Engine *engine, const Value *args)
{
    return is_callable(args[0]);
}

/* 8.3.10 */
static bool test_ground(Engine *engine, const Value *args)
{
    return is_ground(&engine->store, args[0]);
}

/* 8.3.11 */
static bool test_acyclic_term(Engine *engine, const Value *args)
{
    return is_acyclic(&engine->store, args[0]);
}

const Builtin type_testing_builtins[] = {
    {"var", 1, test_var, .subclause = "8.3.1"},
    {"atom", 1, test_atom, .subclause = "8.3.2"},
    {"integer", 1, test_integer, .subclause = "8.3.3"},
    {"float", 1, test_float, .subclause = "8.3.4"},
    {"atomic", 1, test_atomic, .subclause = "8.3.5"},
    {"compound", 1, test_compound, .subclause = "8.3.6"},
    {"nonvar", 1, test_nonvar, .subclause = "8.3.7"},
    {"number", 1, test_number, .subclause = "8.3.8"},
    {"callable", 1, test_callable, .subclause = "8.3.9"},
    {"ground", 1, test_ground, .subclause = "8.3.10"},
    {"acyclic_term", 1, test_acyclic_term, .subclause = "8.3.11"},
    {0},
};
