/* What boot/toplevel/start.pl needs of the process: its version, scripts, the initialisation file, and --time-limit.
 */
#include "builtin/children.h"
#include "builtin/extension/system.h"
#include "term/text.h"
#include "terminal/device.h"
#include "terminal/history.h"
#include "terminal/input.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdatomic.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

enum {
    STATUS_AT_TIME_LIMIT = 2,
    NANOSECONDS = 1000000000,
    GRACE_NANOSECONDS = NANOSECONDS / 4
};

static Store *limited_store;
static const Atom *volatile last_words;
static atomic_bool time_is_up;

static bool version(Engine *engine, const Value *args)
{
    return unify(&engine->store, args[0], named(ISOPL_VERSION));
}

static bool init_file(Engine *engine, const Value *args)
{
    const char *path = find_init_file();
    return path && unify(&engine->store, args[0], atom_value(atom_from_system(path)));
}

/* A file that the kernel can have handed to isopl: it is executable and starts with #!. */
static bool is_script(Engine *engine, const Value *args)
{
    const char *path = require_atom(&engine->store, args[0])->text;
    struct stat status;
    if (access(path, X_OK) != 0 || stat(path, &status) != 0 || !S_ISREG(status.st_mode))
        return false;
    int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return false;
    char start[2];
    bool marked = read(descriptor, start, sizeof start) == sizeof start && start[0] == '#' && start[1] == '!';
    close(descriptor);
    return marked;
}

/* A path below the working folder, as seen from there. Any other term stays as it is. */
static bool short_path(Engine *engine, const Value *args)
{
    char folder[PATH_MAX];
    Value path = args[0];
    if (is_atom(path) && getcwd(folder, sizeof folder)) {
        size_t size = strlen(folder);
        if (strncmp(path.atom->text, folder, size) == 0 && path.atom->text[size] == '/')
            path = named(path.atom->text + size + 1);
    }
    return unify(&engine->store, args[1], path);
}

/* If a write waits for a reader that does not come, the next signal starts this anew, and passes it over. */
static _Noreturn void end_at_time_limit(void)
{
    static volatile sig_atomic_t has_spoken;
    kill_command();
    restore_modes();
    salvage_output();
    if (!has_spoken) {
        has_spoken = true;
        (void)!write(STDERR_FILENO, last_words->text, last_words->size);
    }
    _exit(STATUS_AT_TIME_LIMIT);
}

/* The first signal asks the engine to stop between goals, where it can say what it was doing. If it is
 * waiting, or deep in a built-in, the second ends the process as it is. */
static void on_time_limit(int number)
{
    if (atomic_exchange(&time_is_up, true))
        end_at_time_limit();
    set_pending(limited_store, PENDING_INTERRUPT);
}

/* '$set_time_limit'(+Seconds, +LastWords). SIGALRM belongs to call_with_time_limit/2. */
static bool set_time_limit(Engine *engine, const Value *args)
{
    limited_store = &engine->store;
    if (!is_float(args[0]))
        type_error(limited_store, TYPE_FLOAT, args[0]);
    last_words = require_atom(limited_store, args[1]);
    int64_t span = (int64_t)(args[0].real * NANOSECONDS) + 1;

    struct sigaction action = {.sa_handler = on_time_limit, .sa_flags = SA_RESTART | SA_NODEFER};
    struct sigevent event = {.sigev_notify = SIGEV_SIGNAL, .sigev_signo = SIGRTMIN};
    struct itimerspec times = {.it_value = {.tv_sec = span / NANOSECONDS, .tv_nsec = span % NANOSECONDS},
                               .it_interval = {.tv_nsec = GRACE_NANOSECONDS}};
    timer_t timer;
    if (sigaction(SIGRTMIN, &action, NULL) != 0 || timer_create(CLOCK_MONOTONIC, &event, &timer) != 0 ||
        timer_settime(timer, 0, &times, NULL) != 0)
        system_error(limited_store, errno);
    return true;
}

static bool is_time_up(Engine *engine, const Value *args)
{
    return time_is_up;
}

/* '$is_unheard': standard error is a pipe that nobody reads any more. */
static bool is_unheard(Engine *engine, const Value *args)
{
    return streams.message_fault == EPIPE;
}

/* '$end_at_time_limit'(+LastWords) */
static bool end_with_words(Engine *engine, const Value *args)
{
    last_words = require_atom(&engine->store, args[0]);
    remove_temporary_folder();
    start_message_line();
    close_all_streams(&engine->store);
    end_at_time_limit();
}

const Builtin session_builtins[] = {
    {"$version", 1, version},
    {"$init_file", 1, init_file},
    {"$is_script", 1, is_script},
    {"$short_path", 2, short_path},
    {"$set_time_limit", 2, set_time_limit},
    {"$is_time_up", 0, is_time_up},
    {"$is_unheard", 0, is_unheard},
    {"$end_at_time_limit", 1, end_with_words},
    {0},
};
