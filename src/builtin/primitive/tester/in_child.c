/* What a child does on its own side: it takes its place, watches its input, and ends. */
#include "builtin/primitive/tester/children.h"
#include "stream/stream.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static int64_t characters_seen;

/* Input is handed over a byte at a time, so that it is known how far a query has looked. If it would have to
 * wait, that is its result. */
static ssize_t supply_watched_input(Stream *stream, unsigned char *bytes, size_t room)
{
    if (look_for_input(stream->descriptor, 0) == INPUT_ABSENT) {
        put_string(streams.standard[STDOUT_FILENO], RECORD_START "waits\n");
        flush_all_streams();
        end_process(0);
    }
    ssize_t count = read(stream->descriptor, bytes, 1);
    if (count == 1 && (bytes[0] & 0xC0) != 0x80)
        characters_seen++;
    return count;
}

void set_up_child(const char *folder, const int standard[3])
{
    if (chdir(folder) != 0)
        end_process(1);
    for (Child *child = children; child < children + MOST_CHILDREN; child++)
        if (child->id)
            forget_child(child);
    for (int descriptor = 0; descriptor < 3; descriptor++) {
        dup2(standard[descriptor], descriptor);
        close(standard[descriptor]);
        rebind_stream(streams.standard[descriptor], descriptor);
    }
    streams.standard[STDIN_FILENO]->supplier = supply_watched_input;
    characters_seen = 0;
}

/* '$input_seen'(-Count): how many characters of standard input this child has looked at. */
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

/* '$swap_outputs': standard output and standard error change pipes. The parent then looks for records in the
 * errors, and so knows which errors came before a record. Two pipes would not keep that order. */
static bool swap_outputs(Engine *engine, const Value *args)
{
    int output = dup(STDOUT_FILENO);
    if (output < 0)
        resource_error(&engine->store, "open_files");
    dup2(STDERR_FILENO, STDOUT_FILENO);
    dup2(output, STDERR_FILENO);
    close(output);
    return true;
}

/* '$exec'(+Words): this child becomes the program at the path that is the first word. */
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
    setenv("LC_ALL", "C.UTF-8", true);
    become_program(words);
    perror(words[0]);
    end_process(127);
}

/* '$end_process': as halt/0, but it leaves the parent's cleanup goals alone. */
static bool end_child(Engine *engine, const Value *args)
{
    flush_all_streams();
    end_process(0);
}

const Builtin in_child_primitives[] = {
    {"$input_seen", 1, input_seen},     {"$unbuffer_output", 0, unbuffer_output},
    {"$swap_outputs", 0, swap_outputs}, {"$exec", 1, exec},
    {"$end_process", 0, end_child},     {0},
};
