/* The table of children, and what a parent does to one that is running. */
#include "builtin/primitive/tester/children.h"
#include "platform/host.h"
#include "platform/signals.h"

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

Child children[MOST_CHILDREN];

/* The first call finds a free one and holds it. It is high, to be out of the way of a script's redirections.
 */
int control_descriptor(Store *store)
{
    enum {
        LOWEST = 63
    };
    static int held = -1;
    if (held < 0) {
        int nothing = open("/dev/null", O_RDONLY);
        held = fcntl(nothing, F_DUPFD_CLOEXEC, LOWEST);
        close_descriptor(&nothing);
    }
    if (held < 0)
        resource_error(store, "open_files");
    return held;
}

void close_descriptor(int *descriptor)
{
    if (*descriptor >= 0)
        close(*descriptor);
    *descriptor = -1;
}

void forget_child(Child *child)
{
    close_descriptor(&child->input);
    close_descriptor(&child->control);
    close_descriptor(&child->output.descriptor);
    close_descriptor(&child->errors.descriptor);
    *child = (Child){0};
}

/* Only one that is cut short can be waiting for a command, which may have left its group. */
static void stop_child(Child *child, bool is_cut_short)
{
    if (is_cut_short)
        kill_descendants(child->id);
    kill_child(child->id);
    forget_child(child);
}

void stop_all_children(void)
{
    for (Child *child = children; child < children + MOST_CHILDREN; child++)
        if (child->id)
            stop_child(child, true);
}

Child *require_child(Store *store, Value term)
{
    size_t index = require_count(store, term);
    if (index >= MOST_CHILDREN || !children[index].id)
        system_error(store, ECHILD);
    return &children[index];
}

/* '$defer_fatal_signals': from now on, Ctrl-C and its like act only when children are awaited. */
static bool defer_signals(Engine *engine, const Value *args)
{
    defer_fatal_signals();
    return true;
}

/* '$stop_process'(+Process): kills it, and whatever it has started. */
static bool stop_process(Engine *engine, const Value *args)
{
    Child *child = require_child(&engine->store, args[0]);
    stop_child(child, child->was_late);
    return true;
}

/* '$stop_processes': kills every child, and whatever they have started. */
static bool stop_processes(Engine *engine, const Value *args)
{
    stop_all_children();
    return true;
}

/* '$close_process_input'(+Process): its standard input, which was open(Text), ends. */
static bool close_process_input(Engine *engine, const Value *args)
{
    close_descriptor(&require_child(&engine->store, args[0])->input);
    return true;
}

/* '$is_process_busy'(+Process): it runs, or waits for a processor or a disk. */
static bool is_process_busy(Engine *engine, const Value *args)
{
    return is_busy(require_child(&engine->store, args[0])->id);
}

/* '$announce_request'(+Process): tells it that there is another request; it fails if Process has ended. */
static bool announce_request(Engine *engine, const Value *args)
{
    return write(require_child(&engine->store, args[0])->control, "", 1) == 1;
}

/* '$control_file'(-Path): the name under which a child reads those announcements. */
static bool control_file(Engine *engine, const Value *args)
{
    Text path = {0};
    text_printf(&path, "/dev/fd/%d", control_descriptor(&engine->store));
    return unify(&engine->store, args[0], atom_value(text_atom(&path)));
}

/* '$processor_count'(-Count): how many children can run at the same time. */
static bool count_processors(Engine *engine, const Value *args)
{
    return unify(&engine->store, args[0], integer_value((int64_t)processor_count()));
}

const Builtin child_primitives[] = {
    {"$defer_fatal_signals", 0, defer_signals},
    {"$stop_process", 1, stop_process},
    {"$stop_processes", 0, stop_processes},
    {"$close_process_input", 1, close_process_input},
    {"$is_process_busy", 1, is_process_busy},
    {"$announce_request", 1, announce_request},
    {"$control_file", 1, control_file},
    {"$processor_count", 1, count_processors},
    {0},
};
