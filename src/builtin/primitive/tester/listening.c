/* Listening to children: what they write is cut into messages, one for each record and one for the end. */
#include "builtin/primitive/tester/children.h"
#include "builtin/primitive/tester/folders.h"
#include "platform/clocks.h"
#include "platform/memory.h"
#include "platform/signals.h"

#include <errno.h>
#include <math.h>
#include <string.h>
#include <unistd.h>

enum {
    CHUNK = 1 << 16,         /* bytes read at a time */
    OUTPUT_KEPT = 16 << 20,  /* bytes of output between two records; the rest is dropped */
    ERRORS_KEPT = 16 << 10,  /* likewise of standard error */
    RECORD_KEPT = 128 << 20, /* a longer record is cut short, and so cannot be decoded */
};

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
    return descriptor >= 0 && look_for_input(descriptor, 0) == INPUT_READY;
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
        find_bytes(text->bytes + child->searched, text->size - child->searched, wanted, strlen(wanted));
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

static Value take_ending(Child *child)
{
    Ending ending;
    if (!has_ended(child->id, &ending) || is_readable(child->output.descriptor))
        return NO_VALUE;
    Value status = ending.signal ? MAKE("signal", atom_value(atom_from_system(ending.signal)))
                                 : MAKE("exit", integer_value(ending.status));
    return take_last_message(child, MAKE("ended", status));
}

/* The end of a process cannot be polled for. It is looked for often once its output has closed, and otherwise
 * now and then, since something that it started may hold that open. */
static void read_channels(Child **heard, size_t count, double seconds)
{
    Awaited awaited[2 * MOST_CHILDREN];
    for (size_t i = 0; i < count; i++) {
        awaited[2 * i] = (Awaited){heard[i]->output.descriptor};
        awaited[2 * i + 1] = (Awaited){heard[i]->errors.descriptor};
        seconds = fmin(seconds, heard[i]->output.descriptor < 0 ? 0.001 : 0.1);
    }
    await_any_or_die(awaited, 2 * count, (int)ceil(fmax(seconds, 0) * 1000), remove_temporary_folder);
    for (size_t i = 0; i < count; i++) {
        if (awaited[2 * i].is_ready)
            read_output(heard[i]);
        if (awaited[2 * i + 1].is_ready)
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
            heard[i]->was_late |= late;
            Value message = take_record(heard[i]);
            if (is_none(message))
                message = take_ending(heard[i]);
            if (is_none(message) && late && i + 1 == count)
                message = take_last_message(heard[i = 0], named("silence"));
            if (!is_none(message))
                return unify(store, args[2], integer_value(heard[i] - children)) &&
                       unify(store, args[3], message);
        }
        double left = deadline - steady_seconds();
        late = left <= 0;
        read_channels(heard, count, left);
        check_interrupt(store);
        if (pending_reasons(store) & PENDING_INTERRUPT) /* which is seen to between goals */
            return continue_with(engine, make_term(engine->builtin->functor, args), system_module);
    }
}

/* '$monotonic_seconds'(-Seconds): the reading of a clock that never jumps, as deadlines count it. */
static bool monotonic_seconds(Engine *engine, const Value *args)
{
    return unify(&engine->store, args[0], float_value(steady_seconds()));
}

const Builtin child_listening_primitives[] = {
    {"$receive", 4, receive},
    {"$monotonic_seconds", 1, monotonic_seconds},
    {0},
};
