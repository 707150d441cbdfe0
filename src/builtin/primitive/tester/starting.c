/* Starting a child, with its pipes. */
#include "builtin/primitive/tester/children.h"
#include "stream/stream.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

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
    int moved = fcntl(*descriptor, F_DUPFD_CLOEXEC, control_descriptor(store) + 1);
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
    int control = control_descriptor(store);
    Launch launch = {store, args[1], {0, -1, -1, {-1}, {-1}}, {-1, -1, -1}, -1};
    bool connected = attempt(store, make_channels, &launch);
    flush_all_streams();
    launch.child.id = connected ? fork_child() : -1;
    if (launch.child.id == 0) {
        forget_child(&launch.child);
        set_up_child(folder, launch.standard);
        dup2(launch.control, control);
        close(launch.control);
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

const Builtin child_starting_primitives[] = {
    {"$spawn", 3, spawn},
    {0},
};
