/* What the debugger and the profiler in boot/tools/debugger/ need from the engine. */
#include "engine/builtin.h"
#include "engine/hook.h"
#include "engine/profile.h"

/* '$landmark'(+Term, -Turn): Turn is `first`, and then `again`. In between, a state on S holds Term. */
static bool landmark(Engine *engine, const Value *args, Progress *progress)
{
    progress->more = !progress->resumed;
    return unify(&engine->store, args[1], named(progress->resumed ? "again" : "first"));
}

/* '$landmarks'(-Pairs): Choice-Term for each of those states, the newest first. */
static bool landmarks(Engine *engine, const Value *args)
{
    ListBuilder pairs = {0};
    for (const State *state = engine->top; state > bottom_state(engine); state--)
        if (state->kind == STATE_PROGRESS && state->builtin->builtin->re_executable == landmark)
            list_add(&pairs, make_binary(functor_pair, integer_value(state - bottom_state(engine)),
                                         state->subgoals.frame->slots[0]));
    return unify(&engine->store, args[0], list_finish(&pairs));
}

/* '$pass_port'(+Port, +Goal): a coroutine tells the debugger, if that is on, that Goal blocks or resumes. */
static bool pass_port(Engine *engine, const Value *args)
{
    return !is_debugging(engine) ||
           continue_with(engine, BOOT_GOAL(BOOT_COROUTINE_PORT, args[0], args[1]), system_module);
}

/* '$set_profiler'(+Status): switches the profiler to off, plain or cumulative. */
static bool set_profiler(Engine *engine, const Value *args)
{
    if (is_named(args[0], "off", 0))
        set_profile_status(PROFILE_OFF);
    else
        set_profile_status(is_named(args[0], "plain", 0) ? PROFILE_PLAIN : PROFILE_CUMULATIVE);
    return true;
}

/* '$clear_tallies': forgets all that the profiler has counted. */
static bool clear_tallies(Engine *engine, const Value *args)
{
    clear_profile();
    return true;
}

/* '$tallies'(-Total, -Tallies): all ticks, and tally(Module:Indicator, Calls, Redos, Ticks) for each
 * procedure.
 */
static bool tallies(Engine *engine, const Value *args)
{
    ListBuilder list = {0};
    for (const Tally *tally = profile.newest; tally; tally = tally->older)
        if (tally->calls + tally->redos + tally->ticks > 0)
            list_add(&list,
                     MAKE("tally", qualify(tally->procedure->module, indicator_of(tally->procedure->functor)),
                          integer_value(tally->calls), integer_value(tally->redos),
                          integer_value(tally->ticks)));
    return unify(&engine->store, args[0], integer_value(profile.ticks)) &&
           unify(&engine->store, args[1], list_finish(&list));
}

const Builtin debugger_builtins[] = {
    {"$landmark", 2, .re_executable = landmark},
    {"$landmarks", 1, landmarks},
    {"$pass_port", 2, pass_port},
    {"$set_profiler", 1, set_profiler},
    {"$clear_tallies", 0, clear_tallies},
    {"$tallies", 2, tallies},
    {0},
};
