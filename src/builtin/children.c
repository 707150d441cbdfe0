/* Child processes for boot/test/: starting them, hearing the records that they send, and stopping them.
 * The form of a record is described in boot/tools/tester/driver.pl. */
#include "builtin/children.h"

#include "builtin/tables.h"
#include "stream/stream.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#define RECORD_START "\036\002"

enum {
    MOST_CHILDREN = 64,
    CONTROL = 63,            /* the descriptor on which a child hears that there is another request */
    CHUNK = 1 << 16,         /* bytes read at a time */
    OUTPUT_KEPT = 16 << 20,  /* bytes of output between two records; the rest is dropped */
    ERRORS_KEPT = 16 << 10,  /* likewise of standard error */
    RECORD_KEPT = 128 << 20, /* a longer record is cut short, and so cannot be decoded */
};

/* The parent's end of a pipe, which is -1 once closed, and what has come through it. */
typedef struct {
    int descriptor;
    Text text;
} Channel;

typedef struct {
    pid_t id; /* 0 in a free place */
    int input;
    int control;
    Channel output;
    Channel errors;
    size_t searched; /* of the output, in vain */
    bool in_record;
    size_t record; /* where it starts, if in_record */
} Child;

static Child children[MOST_CHILDREN];

static void close_descriptor(int *descriptor)
{
    if (*descriptor >= 0)
        close(*descriptor);
    *descriptor = -1;
}

static void forget_child(Child *child)
{
    close_descriptor(&child->input);
    close_descriptor(&child->control);
    close_descriptor(&child->output.descriptor);
    close_descriptor(&child->errors.descriptor);
    *child = (Child){0};
}

static void stop_child(Child *child)
{
    kill(-child->id, SIGKILL);
    kill(child->id, SIGKILL);
    while (waitpid(child->id, NULL, 0) < 0 && errno == EINTR)
        continue;
    forget_child(child);
}

void stop_all_children(void)
{
    for (Child *child = children; child < children + MOST_CHILDREN; child++)
        if (child->id)
            stop_child(child);
}

static Child *require_child(Store *store, Value term)
{
    size_t index = require_count(store, term);
    if (index >= MOST_CHILDREN || !children[index].id)
        system_error(store, ECHILD);
    return &children[index];
}

/* ---- Signals that end the run. Children have process groups of their own, so these must be passed on by
 * hand. */

static const int fatal[] = {SIGINT, SIGTERM, SIGHUP};
static volatile sig_atomic_t fatal_signal;

static void note_fatal_signal(int number)
{
    fatal_signal = number;
}

/* A second signal of the same kind has its usual effect. */
static void catch_fatal_signals(struct sigaction saved[COUNT_OF(fatal)])
{
    struct sigaction noting = {.sa_handler = note_fatal_signal, .sa_flags = (int)SA_RESETHAND};
    for (size_t i = 0; i < COUNT_OF(fatal); i++) {
        sigaction(fatal[i], NULL, &saved[i]);
        if (saved[i].sa_handler != SIG_IGN)
            sigaction(fatal[i], &noting, NULL);
    }
}

/* '$defer_fatal_signals': from now on, one that comes between two waits for children acts at the next. */
static bool defer_fatal_signals(Engine *engine, const Value *args)
{
    catch_fatal_signals((struct sigaction[COUNT_OF(fatal)]){0});
    return true;
}

static void stop_deferring(void)
{
    for (size_t i = 0; i < COUNT_OF(fatal); i++) {
        struct sigaction action;
        if (sigaction(fatal[i], NULL, &action) == 0 && action.sa_handler == note_fatal_signal)
            signal(fatal[i], SIG_DFL);
    }
    fatal_signal = 0;
}

static void poll_or_die(struct pollfd *descriptors, size_t count, int milliseconds)
{
    struct sigaction saved[COUNT_OF(fatal)];
    catch_fatal_signals(saved);
    poll(descriptors, count, fatal_signal ? 0 : milliseconds);
    for (size_t i = 0; i < COUNT_OF(fatal); i++)
        sigaction(fatal[i], &saved[i], NULL);
    if (fatal_signal) {
        remove_temporary_folder();
        signal(fatal_signal, SIG_DFL);
        raise(fatal_signal);
    }
}

/* ---- In the child */

static int64_t characters_seen;

/* Input is handed over a byte at a time, so that it is known how far a query has looked. If it would have to
 * wait, that is its result. */
static ssize_t supply_watched_input(Stream *stream, unsigned char *bytes, size_t room)
{
    if (poll(&(struct pollfd){.fd = stream->descriptor, .events = POLLIN}, 1, 0) == 0) {
        put_string(streams.standard[STDOUT_FILENO], RECORD_START "waits\n");
        flush_all_streams();
        _exit(0);
    }
    ssize_t count = read(stream->descriptor, bytes, 1);
    if (count == 1 && (bytes[0] & 0xC0) != 0x80)
        characters_seen++;
    return count;
}

static void become_child(pid_t parent, const char *folder, const int standard[3], int control)
{
    setpgid(0, 0);
    stop_deferring();
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    if (getppid() != parent || chdir(folder) != 0)
        _exit(1);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    for (Child *child = children; child < children + MOST_CHILDREN; child++)
        if (child->id)
            forget_child(child);
    for (int descriptor = 0; descriptor < 3; descriptor++) {
        dup2(standard[descriptor], descriptor);
        close(standard[descriptor]);
        rebind_stream(streams.standard[descriptor], descriptor);
    }
    dup2(control, CONTROL);
    close(control);
    streams.standard[STDIN_FILENO]->supplier = supply_watched_input;
    characters_seen = 0;
}

/* '$input_seen'(-Count) */
static bool input_seen(Engine *engine, const Value *args)
{
    return unify(&engine->store, args[0], integer_value(characters_seen));
}

/* '$unbuffer_output': what the query writes is not lost if it is killed. */
static bool unbuffer_output(Engine *engine, const Value *args)
{
    streams.standard[STDOUT_FILENO]->buffering = BUFFER_NONE;
    return true;
}

/* '$exec'(+Words) */
static bool exec(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    size_t count = require_list(store, args[0]);
    if (count == 0)
        domain_error(store, DOMAIN_NON_EMPTY_LIST, args[0]);
    char **words = allocate_array(count + 1, sizeof *words);
    Value rest = args[0];
    for (size_t i = 0; i < count; i++, rest = tail_of(rest))
        words[i] = (char *)require_atom(store, head_of(rest))->text;
    signal(SIGPIPE, SIG_DFL);
    setenv("LC_ALL", "C.UTF-8", true);
    execv(words[0], words);
    perror(words[0]);
    _exit(127);
}

/* '$end_process': as halt/0, but it leaves the parent's cleanup goals alone. */
static bool end_process(Engine *engine, const Value *args)
{
    flush_all_streams();
    _exit(0);
}

/* ---- Starting */

/* A child that is being started. A descriptor is -1 until it is open, so that a failure can close the others.
 */
typedef struct {
    Store *store;
    Value input;
    Child child;
    int standard[3]; /* the child's ends */
    int control;
} Launch;

/* Out of the way of the descriptors that a child is given. */
static void move_up(Store *store, int *descriptor)
{
    if (*descriptor < 0)
        raise_stream_fault(errno);
    int moved = fcntl(*descriptor, F_DUPFD_CLOEXEC, CONTROL + 1);
    close(*descriptor);
    *descriptor = moved;
    if (moved < 0)
        resource_error(store, "open_files");
}

static void make_pipe(Store *store, int *reading, int *writing)
{
    int ends[2];
    bool made = pipe(ends) == 0;
    *reading = made ? ends[0] : -1;
    *writing = made ? ends[1] : -1;
    move_up(store, reading);
    move_up(store, writing);
}

/* Input that ends is a nameless file, which holds any amount. Input that stays open must fit a pipe. */
static void make_input(Store *store, Value input, int *reading, int *kept)
{
    require_compound(store, input);
    const Atom *text = require_atom(store, argument(input, 0));
    if (is_named(input, "open", 1)) {
        make_pipe(store, reading, kept);
        fcntl(*kept, F_SETFL, O_NONBLOCK);
    } else if (text->size == 0) {
        *reading = open("/dev/null", O_RDONLY);
        move_up(store, reading);
        return;
    } else {
        FILE *file = tmpfile();
        *reading = file ? dup(fileno(file)) : -1;
        if (file)
            fclose(file);
        move_up(store, reading);
    }
    if (write(*kept >= 0 ? *kept : *reading, text->text, text->size) != (ssize_t)text->size)
        resource_error(store, "test_input");
    lseek(*reading, 0, SEEK_SET);
}

static void make_channels(void *context)
{
    Launch *launch = context;
    Store *store = launch->store;
    Child *child = &launch->child;
    make_input(store, launch->input, &launch->standard[STDIN_FILENO], &child->input);
    make_pipe(store, &child->output.descriptor, &launch->standard[STDOUT_FILENO]);
    make_pipe(store, &child->errors.descriptor, &launch->standard[STDERR_FILENO]);
    make_pipe(store, &launch->control, &child->control);
}

/* '$spawn'(+Folder, +Input, -Process): forks. Process is `child` in the child, which works in Folder, and
 * whose standard input holds the text of open(Text) or closed(Text). */
static bool spawn(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    const char *folder = require_atom(store, args[0])->text;
    Child *place = children;
    while (place->id)
        if (++place == children + MOST_CHILDREN)
            resource_error(store, "processes");
    Launch launch = {store, args[1], {0, -1, -1, {-1}, {-1}}, {-1, -1, -1}, -1};
    bool connected = attempt(store, make_channels, &launch);
    flush_all_streams();
    pid_t parent = getpid();
    launch.child.id = connected ? fork() : -1;
    if (launch.child.id == 0) {
        forget_child(&launch.child);
        become_child(parent, folder, launch.standard, launch.control);
        return unify(store, args[2], named("child"));
    }
    for (int descriptor = 0; descriptor < 3; descriptor++)
        close_descriptor(&launch.standard[descriptor]);
    close_descriptor(&launch.control);
    if (launch.child.id < 0) {
        forget_child(&launch.child);
        if (!connected)
            throw_ball(store, store->ball);
        resource_error(store, "processes");
    }
    *place = launch.child;
    return unify(store, args[2], integer_value(place - children));
}

/* ---- Listening */

static double monotonic_time(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

/* The bytes may be anything, NUL included. */
static Value atom_of_bytes(const char *bytes, size_t size)
{
    Text copy = {0}, valid = {0};
    text_add_bytes(&copy, size ? bytes : "", size);
    const char *piece = text_string(&copy), *end = piece + size;
    for (;; piece++) {
        text_add_atom(&valid, atom_from_system(piece));
        piece += strlen(piece);
        if (piece == end)
            return atom_value(text_atom(&valid));
        text_add_code(&valid, 0);
    }
}

static bool is_readable(int descriptor)
{
    return descriptor >= 0 && poll(&(struct pollfd){.fd = descriptor, .events = POLLIN}, 1, 0) > 0;
}

/* Past `most` bytes only the last is kept, since it may start or end a record. */
static void read_channel(Channel *channel, size_t most)
{
    static char chunk[CHUNK];
    ssize_t count = read(channel->descriptor, chunk, sizeof chunk);
    if (count == 0 || (count < 0 && errno != EINTR))
        close_descriptor(&channel->descriptor);
    if (count <= 0)
        return;
    Text *text = &channel->text;
    if (text->size > most) {
        text->bytes[most - 1] = text->bytes[text->size - 1];
        text->size = most;
    }
    text_add_bytes(text, chunk, (size_t)count);
}

static void read_output(Child *child)
{
    size_t most = child->in_record ? child->record + RECORD_KEPT : OUTPUT_KEPT;
    if (child->searched >= most)
        child->searched = most - 1;
    read_channel(&child->output, most);
}

/* Makes message(Event, Output, Errors) of the first `size` bytes of output, and drops the first `used`. */
static Value take_message(Child *child, Value event, size_t size, size_t used)
{
    if (is_readable(child->errors.descriptor))
        read_channel(&child->errors, ERRORS_KEPT);
    Text *output = &child->output.text, *errors = &child->errors.text;
    Value message = MAKE("message", event, atom_of_bytes(output->bytes, size),
                         atom_of_bytes(errors->bytes, errors->size));
    output->size -= used;
    if (output->size)
        memmove(output->bytes, output->bytes + used, output->size);
    errors->size = child->searched = 0;
    child->in_record = false;
    return message;
}

static Value take_last_message(Child *child, Value event)
{
    size_t size = child->in_record ? child->record : child->output.text.size;
    return take_message(child, event, size, child->in_record ? 0 : size);
}

static const char *search_output(Child *child, const char *wanted)
{
    const Text *text = &child->output.text;
    if (child->searched >= text->size)
        return NULL;
    const char *found =
        memmem(text->bytes + child->searched, text->size - child->searched, wanted, strlen(wanted));
    child->searched = found ? (size_t)(found - text->bytes) : text->size - 1;
    return found;
}

static Value take_record(Child *child)
{
    if (!child->in_record && search_output(child, RECORD_START)) {
        child->in_record = true;
        child->record = child->searched;
    }
    const char *end = child->in_record ? search_output(child, "\n") : NULL;
    if (!end)
        return NO_VALUE;
    const char *start = child->output.text.bytes + child->record + strlen(RECORD_START);
    Value event = MAKE("record", atom_of_bytes(start, (size_t)(end - start)));
    return take_message(child, event, child->record, child->searched + 1);
}

/* The process is not reaped, so that its number still names its group when it is stopped. */
static Value take_ending(Child *child)
{
    siginfo_t ending = {0};
    if (waitid(P_PID, (id_t)child->id, &ending, WEXITED | WNOHANG | WNOWAIT) != 0 || !ending.si_pid ||
        is_readable(child->output.descriptor))
        return NO_VALUE;
    Value status = ending.si_code == CLD_EXITED
                       ? MAKE("exit", integer_value(ending.si_status))
                       : MAKE("signal", atom_value(atom_from_system(strsignal(ending.si_status))));
    return take_last_message(child, MAKE("ended", status));
}

/* The end of a process cannot be polled for. It is looked for often once its output has closed, and otherwise
 * now and then, since something that it started may hold that open. */
static void read_channels(Child **heard, size_t count, double seconds)
{
    struct pollfd descriptors[2 * MOST_CHILDREN];
    for (size_t i = 0; i < count; i++) {
        descriptors[2 * i] = (struct pollfd){.fd = heard[i]->output.descriptor, .events = POLLIN};
        descriptors[2 * i + 1] = (struct pollfd){.fd = heard[i]->errors.descriptor, .events = POLLIN};
        seconds = fmin(seconds, heard[i]->output.descriptor < 0 ? 0.001 : 0.1);
    }
    poll_or_die(descriptors, 2 * count, (int)ceil(fmax(seconds, 0) * 1000));
    for (size_t i = 0; i < count; i++) {
        if (descriptors[2 * i].revents)
            read_output(heard[i]);
        if (descriptors[2 * i + 1].revents)
            read_channel(&heard[i]->errors, ERRORS_KEPT);
    }
}

/* '$receive'(+Processes, +Deadline, -Process, -Message): waits for one of them, until the float Deadline or
 * `never`. Message is message(Event, Output, Errors), with what the process wrote before the Event, which is
 * record(Text), ended(exit(Status)), ended(signal(Description)) or, of the first process, `silence`. */
static bool receive(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    size_t count = require_list(store, args[0]);
    if (count == 0 || count > MOST_CHILDREN)
        domain_error(store, DOMAIN_NON_EMPTY_LIST, args[0]);
    Child *heard[MOST_CHILDREN];
    Value rest = args[0];
    for (size_t i = 0; i < count; i++, rest = tail_of(rest))
        heard[i] = require_child(store, head_of(rest));
    double deadline = is_float(args[1]) ? args[1].real : INFINITY;
    for (bool late = false;;) {
        for (size_t i = 0; i < count; i++) {
            Value message = take_record(heard[i]);
            if (is_none(message))
                message = take_ending(heard[i]);
            if (is_none(message) && late && i + 1 == count)
                message = take_last_message(heard[i = 0], named("silence"));
            if (!is_none(message))
                return unify(store, args[2], integer_value(heard[i] - children)) &&
                       unify(store, args[3], message);
        }
        double left = deadline - monotonic_time();
        late = left <= 0;
        read_channels(heard, count, left);
        check_interrupt(store);
        if (pending_reasons(store) & PENDING_INTERRUPT) /* which is seen to between goals */
            return continue_with(engine, make_term(engine->builtin->functor, args), system_module);
    }
}

/* ---- The rest */

/* '$stop_process'(+Process) */
static bool stop_process(Engine *engine, const Value *args)
{
    stop_child(require_child(&engine->store, args[0]));
    return true;
}

/* '$stop_processes' */
static bool stop_processes(Engine *engine, const Value *args)
{
    stop_all_children();
    return true;
}

/* '$close_process_input'(+Process) */
static bool close_process_input(Engine *engine, const Value *args)
{
    close_descriptor(&require_child(&engine->store, args[0])->input);
    return true;
}

/* '$is_process_busy'(+Process): it runs, or waits for a processor or a disk. See proc_pid_stat(5). */
static bool is_process_busy(Engine *engine, const Value *args)
{
    Text path = {0};
    text_printf(&path, "/proc/%d/stat", (int)require_child(&engine->store, args[0])->id);
    int descriptor = open(text_string(&path), O_RDONLY | O_CLOEXEC);
    char fields[64] = "";
    (void)!read(descriptor, fields, sizeof fields - 1);
    close_descriptor(&descriptor);
    const char *end_of_name = strrchr(fields, ')');
    return end_of_name && (strncmp(end_of_name, ") R", 3) == 0 || strncmp(end_of_name, ") D", 3) == 0);
}

/* '$announce_request'(+Process): fails if the process has ended. */
static bool announce_request(Engine *engine, const Value *args)
{
    return write(require_child(&engine->store, args[0])->control, "", 1) == 1;
}

/* '$monotonic_seconds'(-Seconds) */
static bool monotonic_seconds(Engine *engine, const Value *args)
{
    return unify(&engine->store, args[0], float_value(monotonic_time()));
}

/* '$processor_count'(-Count) */
static bool processor_count(Engine *engine, const Value *args)
{
    long count = sysconf(_SC_NPROCESSORS_ONLN);
    return unify(&engine->store, args[0], integer_value(count > 0 ? count : 1));
}

const Builtin child_builtins[] = {
    {"$input_seen", 1, input_seen},
    {"$unbuffer_output", 0, unbuffer_output},
    {"$exec", 1, exec},
    {"$end_process", 0, end_process},
    {"$defer_fatal_signals", 0, defer_fatal_signals},
    {"$spawn", 3, spawn},
    {"$receive", 4, receive},
    {"$stop_process", 1, stop_process},
    {"$stop_processes", 0, stop_processes},
    {"$close_process_input", 1, close_process_input},
    {"$is_process_busy", 1, is_process_busy},
    {"$announce_request", 1, announce_request},
    {"$monotonic_seconds", 1, monotonic_seconds},
    {"$processor_count", 1, processor_count},
    {0},
};
