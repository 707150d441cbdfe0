/* Faults that tests provoke on purpose. */
#include "engine/builtin.h"

/* '$fail_allocation'(+Number): for tests, makes the Number-th allocation from now fail. 0 cancels it. */
static bool make_allocation_fail(Engine *engine, const Value *args)
{
    fail_allocation(require_count(&engine->store, args[0]));
    return true;
}

const Builtin fault_primitives[] = {
    {"$fail_allocation", 1, make_allocation_fail},
    {0},
};
