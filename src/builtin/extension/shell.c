/* shell/0,1,2: running a command, and waiting for its end. */
#include "builtin/extension/system.h"
#include "platform/processes.h"
#include "stream/stream.h"

#include <stdlib.h>

static ProcessId awaited_child; /* 0 if there is none */

void kill_command(void)
{
    if (awaited_child)
        kill_process(awaited_child);
}

void signal_command(int number)
{
    if (awaited_child)
        pass_on_signal(awaited_child, number);
}

/* The exit status, or 128 and the number of the signal that ended it. An abort or a time limit kills the
 * child. */
static int run_child(Store *store, const char *const *arguments)
{
    flush_all_streams();
    int code = start_command(&awaited_child, arguments);
    if (code != 0)
        system_error(store, code);
    int status;
    do {
        if (is_interrupted(store))
            kill_command();
    } while (!await_command(awaited_child, &status));
    awaited_child = 0;
    check_interrupt(store);
    return status;
}

static int run_command(Store *store, Value command)
{
    return run_child(
        store, (const char *[]){"/bin/sh", "-c", "--", require_system_text(store, command)->text, NULL});
}

static bool shell_with_status(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    require_integer_or_variable(store, args[1]);
    return unify(store, args[1], integer_value(run_command(store, args[0])));
}

static bool shell(Engine *engine, const Value *args)
{
    return run_command(&engine->store, args[0]) == 0;
}

static bool interactive_shell(Engine *engine, const Value *args)
{
    const char *program = getenv("SHELL");
    return run_child(&engine->store, (const char *[]){program && *program ? program : "/bin/sh", NULL}) == 0;
}

const Builtin shell_builtins[] = {
    {"shell", 0, interactive_shell},
    {"shell", 1, shell},
    {"shell", 2, shell_with_status},
    {0},
};
