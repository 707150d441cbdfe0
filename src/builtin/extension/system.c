/* Extensions on the operating system: the environment, the time of day, and waiting. */
#include "builtin/extension/system.h"
#include "arithmetic/evaluate.h"
#include "builtin/spelling.h"
#include "platform/clocks.h"
#include "platform/host.h"
#include "platform/waiting.h"
#include "stream/stream.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

const Atom *require_system_text(Store *store, Value term)
{
    const Atom *atom = require_any_text(store, term);
    if (strlen(atom->text) != atom->size)
        raise_error(store, MAKE("representation_error", named("nul_character")));
    return atom;
}

bool unify_with_string(Store *store, Value term, const char *string)
{
    return string && unify(store, term, atom_value(atom_from_system(string)));
}

static bool get_variable(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    return unify_with_string(store, args[1], getenv(require_system_text(store, args[0])->text));
}

static const char *require_variable_name(Store *store, Value term)
{
    const char *name = require_system_text(store, term)->text;
    if (!*name || strchr(name, '='))
        named_domain_error(store, "variable_name", term);
    return name;
}

/* setenv(3) never frees a value, so the environment points into the heap instead. This copy of it shows the
 * collector which of those texts are in use. */
static char **volatile environment_in_use;

static bool set_variable(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Text definition = {0};
    text_printf(&definition, "%s=", require_variable_name(store, args[0]));
    text_add_atom(&definition, require_system_text(store, args[1]));
    size_t count = 0;
    while (environment_entries()[count])
        count++;
    char **copy = (char **)allocate_array(count + 1, sizeof *copy);
    if (putenv((char *)text_string(&definition)) != 0)
        resource_error(store, "memory");
    environment_in_use =
        (char **)memcpy((void *)copy, (void *)environment_entries(), (count + 1) * sizeof *copy);
    return true;
}

static bool unset_variable(Engine *engine, const Value *args)
{
    unsetenv(require_variable_name(&engine->store, args[0]));
    return true;
}

static bool get_time(Engine *engine, const Value *args)
{
    return unify(&engine->store, args[0], float_value(calendar_seconds()));
}

/* convert_time(Time, Year, Month, Day, Hour, Minute, Second, Milliseconds), in the local time zone. */
static bool convert_time(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    require_instantiated(store, args[0]);
    if (!is_number(args[0]))
        type_error(store, TYPE_NUMBER, args[0]);
    double stamp = to_float(store, args[0]);
    time_t seconds = fabs(stamp) < 0x1p62 ? (time_t)floor(stamp) : INT64_MAX;
    struct tm local;
    tzset();
    if (!localtime_r(&seconds, &local))
        raise_error(store, MAKE("representation_error", named("time")));
    int64_t milliseconds = (int64_t)fmin(round((stamp - floor(stamp)) * 1000), 999);
    const int64_t parts[] = {local.tm_year + INT64_C(1900),
                             local.tm_mon + 1,
                             local.tm_mday,
                             local.tm_hour,
                             local.tm_min,
                             local.tm_sec,
                             milliseconds};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        if (!unify(store, args[i + 1], integer_value(parts[i])))
            return false;
    return true;
}

/* It waits in naps, since a signal that came just before one began would not end it. Ctrl-C is answered
 * between goals, so what is left of the time then becomes a goal of its own. */
static bool sleep_for(Engine *engine, const Value *args)
{
    static const double longest_nap = 0.1;
    Store *store = &engine->store;
    require_instantiated(store, args[0]);
    if (!is_number(args[0]))
        type_error(store, TYPE_FLOAT, args[0]);
    double left = to_float(store, args[0]);
    double due = steady_seconds() + left;
    try_flush(streams.user_output);
    while (left > 0) {
        check_interrupt(store);
        if (is_due(store, PENDING_INTERRUPT)) {
            Value rest = MAKE(",", named("true"), MAKE("sleep", float_value(left)));
            return continue_with(engine, rest, system_module);
        }
        await_any(NULL, 0, (int)ceil(1000 * fmin(left, longest_nap)));
        left = due - steady_seconds();
    }
    return true;
}

const Builtin system_builtins[] = {
    {"getenv", 2, get_variable},
    {"setenv", 2, set_variable},
    {"unsetenv", 1, unset_variable},
    {"get_time", 1, get_time},
    {"convert_time", 8, convert_time},
    {"sleep", 1, sleep_for},
    {0},
};
