/* Extensions on the operating system: the environment, system properties, the clock and the shell. */
#include "builtin/extension/system.h"
#include "arithmetic/evaluate.h"
#include "builtin/spelling.h"
#include "stream/stream.h"

#include <errno.h>
#include <limits.h>
#include <math.h>
#include <pwd.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

const Atom *require_system_text(Store *store, Value term)
{
    const Atom *atom = require_any_text(store, term);
    if (strlen(atom->text) != atom->size)
        raise_error(store, MAKE("representation_error", named("nul_character")));
    return atom;
}

static bool unify_with_string(Store *store, Value term, const char *string)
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
        raise_error(store, MAKE("domain_error", named("variable_name"), term));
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
    while (environ[count])
        count++;
    char **copy = (char **)allocate_array(count + 1, sizeof *copy);
    if (putenv((char *)text_string(&definition)) != 0)
        resource_error(store, "memory");
    environment_in_use = (char **)memcpy((void *)copy, (void *)environ, (count + 1) * sizeof *copy);
    return true;
}

static bool unset_variable(Engine *engine, const Value *args)
{
    unsetenv(require_variable_name(&engine->store, args[0]));
    return true;
}

/* Name-Value for the text Name=Value. A name alone has the empty value. */
static Value split_definition(const Atom *definition)
{
    size_t length = strcspn(definition->text, "=");
    const char *value = definition->text + length + (length < definition->size);
    return make_binary(functor_pair, atom_value(intern(definition->text, length)), named(value));
}

/* '$environment'(Pairs) */
static bool environment(Engine *engine, const Value *args)
{
    ListBuilder pairs = {0};
    for (char **entry = environ; *entry; entry++)
        if (strchr(*entry, '='))
            list_add(&pairs, split_definition(atom_from_system(*entry)));
    return unify(&engine->store, args[0], list_finish(&pairs));
}

/* '$define_property'(Definition) does at once what the option -D asks, if anything. */
static bool define_property(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Value pair = split_definition(require_atom(store, args[0]));
    if (is_named(argument(pair, 0), "SP_STARTUP_DIR", 0))
        change_directory(store, argument(pair, 1));
    apply_memory_property(engine, argument(pair, 0).atom->text, argument(pair, 1).atom->text);
    return true;
}

static bool apply_environment(Engine *engine, const Value *args)
{
    apply_memory_environment(engine);
    return true;
}

static bool executable(Engine *engine, const Value *args)
{
    char path[PATH_MAX];
    return unify_with_string(&engine->store, args[0], realpath("/proc/self/exe", path));
}

static bool startup_directory(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    return unify(store, args[0], atom_value(starting_directory(store)));
}

/* '$home_directory'(User, Directory), where '' is the current user. */
static bool home_directory(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    const char *user = require_system_text(store, args[0])->text;
    const struct passwd *entry = *user ? getpwnam(user) : getpwuid(getuid());
    return entry && unify_with_string(store, args[1], entry->pw_dir);
}

static bool get_time(Engine *engine, const Value *args)
{
    return unify(&engine->store, args[0], float_value(clock_seconds(CLOCK_REALTIME)));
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

/* The child gets the default action of each signal, whatever we ignore. Returns 0 or an errno value. */
static int start_child(pid_t *child, const char *const *arguments)
{
    posix_spawnattr_t attributes;
    sigset_t signals;
    sigfillset(&signals);
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setsigdefault(&attributes, &signals);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGDEF);
    int code = posix_spawnp(child, arguments[0], NULL, &attributes, (char *const *)arguments, environ);
    posix_spawnattr_destroy(&attributes);
    return code;
}

static pid_t awaited_child; /* 0 if there is none */

void kill_command(void)
{
    if (awaited_child)
        kill(awaited_child, SIGKILL);
}

/* The exit status, or 128 and the number of the signal that ended it. An abort or a time limit kills the
 * child. */
static int run_child(Store *store, const char *const *arguments)
{
    flush_all_streams();
    int code = start_child(&awaited_child, arguments);
    if (code != 0) {
        awaited_child = 0;
        system_error(store, code);
    }
    int status = -1;
    /* As SIGCHLD is not ignored, only a signal can make the wait fail. */
    while (waitpid(awaited_child, &status, 0) < 0 && errno == EINTR) {
        if (is_interrupted(store))
            kill_command();
    }
    awaited_child = 0;
    check_interrupt(store);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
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

const Builtin system_builtins[] = {
    {"getenv", 2, get_variable},
    {"setenv", 2, set_variable},
    {"unsetenv", 1, unset_variable},
    {"$environment", 1, environment},
    {"$define_property", 1, define_property},
    {"$apply_environment", 0, apply_environment},
    {"$executable", 1, executable},
    {"$startup_directory", 1, startup_directory},
    {"$home_directory", 2, home_directory},
    {"get_time", 1, get_time},
    {"convert_time", 8, convert_time},
    {"shell", 0, interactive_shell},
    {"shell", 1, shell},
    {"shell", 2, shell_with_status},
    {0},
};
