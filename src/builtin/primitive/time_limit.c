/* --time-limit, which ends the whole run. alarm.c has the limit of a single goal. */
#include "builtin/extension/system.h"
#include "builtin/primitive/tester/folders.h"
#include "platform/processes.h"
#include "platform/timers.h"
#include "platform/tty.h"
#include "terminal/input.h"

#include <stdatomic.h>
#include <unistd.h>

enum {
    STATUS_AT_TIME_LIMIT = 2
};

static Store *limited_store;
static const Atom *volatile last_words;
static atomic_bool time_is_up;

/* If a write waits for a reader that does not come, the next signal starts this anew, and passes it over. */
static _Noreturn void end_at_time_limit(void)
{
    static SignalFlag has_spoken;
    kill_command();
    restore_modes();
    salvage_output();
    if (!has_spoken) {
        has_spoken = true;
        (void)!write(STDERR_FILENO, last_words->text, last_words->size);
    }
    end_process(STATUS_AT_TIME_LIMIT);
}

/* The first signal asks the engine to stop between goals, where it can say what it was doing. If it is
 * waiting, or deep in a built-in, the second ends the process as it is. */
static void on_time_limit(void)
{
    if (atomic_exchange(&time_is_up, true))
        end_at_time_limit();
    set_pending(limited_store, PENDING_INTERRUPT);
}

/* '$set_time_limit'(+Seconds, +LastWords): the run is to end after this float.
 * LastWords go to standard error if the engine cannot stop between goals. */
static bool set_time_limit(Engine *engine, const Value *args)
{
    limited_store = &engine->store;
    if (!is_float(args[0]))
        type_error(limited_store, TYPE_FLOAT, args[0]);
    last_words = require_atom(limited_store, args[1]);
    int fault = start_time_limit_timer(args[0].real, on_time_limit);
    if (fault)
        system_error(limited_store, fault);
    return true;
}

/* '$is_time_up': the time limit of the run has been reached. */
static bool is_time_up(Engine *engine, const Value *args)
{
    return time_is_up;
}

/* '$end_at_time_limit'(+LastWords): closes the streams, writes LastWords and exits. */
static bool end_with_words(Engine *engine, const Value *args)
{
    last_words = require_atom(&engine->store, args[0]);
    remove_temporary_folder();
    start_message_line();
    close_all_streams(&engine->store);
    end_at_time_limit();
}

const Builtin time_limit_primitives[] = {
    {"$set_time_limit", 2, set_time_limit},
    {"$is_time_up", 0, is_time_up},
    {"$end_at_time_limit", 1, end_with_words},
    {0},
};
