/* The tests of terms that differ in the dialect. */
#include "engine/builtin.h"

static bool test_atom(Engine *engine, const Value *args)
{
    return is_atom(args[0]) && !is_nil(args[0]);
}

const Builtin dialect_term_tests[] = {
    {"atom", 1, test_atom},
    {0},
};
