/* The alarm that ends a goal whose time is up. */
#include "engine/builtin.h"
#include "platform/timers.h"
#include "term/accumulator.h"

static Store *alarmed_store;

static void on_alarm(void)
{
    set_pending(alarmed_store, PENDING_ALARM);
    interrupt_computation();
}

/* '$set_alarm'(+Seconds): time_limit_exceeded is thrown after this float, and then four times a second, so
 * that a goal which catches it does not get away. 0.0 cancels it. */
static bool set_alarm(Engine *engine, const Value *args)
{
    double seconds = is_float(args[0]) && args[0].real > 0 ? args[0].real : 0;
    alarmed_store = &engine->store;
    set_alarm_timer(seconds, on_alarm);
    if (seconds == 0)
        forget_signals(&engine->store, PENDING_ALARM);
    return true;
}

const Builtin alarm_primitives[] = {
    {"$set_alarm", 1, set_alarm},
    {0},
};
