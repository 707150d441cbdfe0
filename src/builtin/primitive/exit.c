/* The exit status, and the last steps of halt/0,1. */
#include "builtin/halting.h"
#include "engine/control.h"

/* '$exit'(+Status): halts without running cleanup goals. */
static bool exit_at_once(Engine *engine, const Value *args)
{
    exit_with(engine, require_status(&engine->store, args[0]));
}

/* '$take_cleanup'(-Goal): takes the newest cleanup goal that has not run, and fails if there is none. */
static bool take_cleanup_goal(Engine *engine, const Value *args)
{
    Value goal = take_cleanup(engine);
    return !is_none(goal) && unify(&engine->store, args[0], goal);
}

/* '$expect_halt_goals': from now on halt/0,1 calls '$halt'/1, even if no cleanup goal waits. */
static bool expect_halt_goals(Engine *engine, const Value *args)
{
    has_halt_goals = true;
    return true;
}

/* '$status'(-Status): the exit status with which halt/0 would end the process. */
static bool status(Engine *engine, const Value *args)
{
    return unify(&engine->store, args[0], integer_value(engine->status));
}

/* '$set_status'(+Status): sets that exit status. */
static bool set_status(Engine *engine, const Value *args)
{
    engine->status = require_status(&engine->store, args[0]);
    return true;
}

/* '$earn_status'(+Status): raises the exit status to this, unless it is higher already. */
static bool earn_status(Engine *engine, const Value *args)
{
    return require_status(&engine->store, args[0]) <= engine->status || set_status(engine, args);
}

const Builtin exit_primitives[] = {
    {"$exit", 1, exit_at_once},
    {"$take_cleanup", 1, take_cleanup_goal},
    {"$status", 1, status},
    {"$set_status", 1, set_status},
    {"$earn_status", 1, earn_status},
    {"$expect_halt_goals", 0, expect_halt_goals},
    {0},
};
