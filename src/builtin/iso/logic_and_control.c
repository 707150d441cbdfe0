/* Logic and control (8.15). The built-ins that run a goal, such as once/1, are in engine/control.c. */
#include "engine/builtin.h"

/* 8.15.3 */
static bool repeat(Engine *engine, const Value *args, Progress *progress)
{
    progress->more = true;
    return true;
}

const Builtin logic_and_control_builtins[] = {
    {"repeat", 0, .re_executable = repeat, .subclause = "8.15.3"},
    {0},
};
