/* The supplier of standard input at a terminal. */
#include "terminal/input.h"

#include "term/error.h"
#include "terminal/editor.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

enum {
    LINE_ROOM = 4096 /* a terminal gathers no more for one line */
};

static bool editing;

static struct {
    bool open;
    bool started;
    const char *prompt;
    const char *continuation;
    const char *hint;
    Text entry;
} query;

static Text line;
static size_t supplied; /* of `line` */
static bool line_is_for_program;

static int protocol = -1;
static int protocol_fault;

bool has_protocol(void)
{
    return protocol >= 0;
}

void add_to_protocol(const void *bytes, size_t size)
{
    for (const char *next = bytes; protocol >= 0 && size > 0 && !protocol_fault;) {
        ssize_t written = write(protocol, next, size);
        if (written >= 0) {
            next += written;
            size -= (size_t)written;
        } else if (errno != EINTR || is_interrupted(streams.store)) {
            protocol_fault = errno;
        }
    }
}

int set_protocol(int descriptor)
{
    flush_all_streams();
    int fault = protocol_fault;
    if (protocol >= 0 && close(protocol) != 0)
        fault = errno;
    protocol = descriptor;
    protocol_fault = 0;
    streams.witness = descriptor >= 0 ? add_to_protocol : NULL;
    return fault;
}

static bool has_open_line(int descriptor)
{
    return stream_position(streams.standard[descriptor]).column > 0;
}

static bool has_open_line_on_screen(int descriptor)
{
    return has_open_line(descriptor) && isatty(descriptor);
}

void note_new_line(void)
{
    for (int descriptor = STDOUT_FILENO; descriptor <= STDERR_FILENO; descriptor++) {
        if (has_open_line_on_screen(descriptor))
            set_column(streams.standard[descriptor], 0);
    }
}

void start_message_line(void)
{
    try_flush(streams.standard[STDOUT_FILENO]);
    if (has_open_line(STDERR_FILENO) || (has_open_line_on_screen(STDOUT_FILENO) && isatty(STDERR_FILENO))) {
        put_code(streams.standard[STDERR_FILENO], '\n');
        try_flush(streams.standard[STDERR_FILENO]);
        note_new_line();
    }
}

static void show(const char *text)
{
    FILE *file = screen() ? screen() : stdout;
    (void)fputs(text, file);
    (void)fflush(file);
}

/* The terminal itself gathers the line. */
static Typed read_plain_line(const char *prompt)
{
    char *room = text_reserve(&line, LINE_ROOM);
    Typed typed;
    show(prompt);
    do
        typed = await_bytes(room, LINE_ROOM, &line.size);
    while (typed == TYPED_RESIZE || typed == TYPED_RESUME);
    if (typed != TYPED_INPUT)
        show("\n");
    return typed;
}

/* libedit draws from the left margin, so it cannot continue a line on which the program has put a question.
 */
static Typed read_typed_line(void)
{
    bool continues = has_open_line_on_screen(STDOUT_FILENO) || has_open_line_on_screen(STDERR_FILENO);
    const char *prompt = query.started ? query.continuation : query.prompt;
    if (!query.open && streams.next_prompt)
        prompt = streams.next_prompt->text;
    else if (!query.open)
        prompt = continues ? "" : streams.prompt->text;
    streams.next_prompt = NULL;
    line = (Text){0};
    supplied = 0;
    line_is_for_program = !query.open;
    Typed typed = editing && !continues ? edit_line(prompt, &line) : read_plain_line(prompt);
    add_to_protocol(prompt, strlen(prompt));
    add_to_protocol(line.bytes, line.size);
    note_new_line();
    return typed;
}

/* Lines are joined by a space, so that the entry is easy to edit, unless that would change their meaning. */
static void add_to_query(const char *text)
{
    const char *start = text + strspn(text, " \t");
    size_t size = strcspn(start, "\n");
    if (size == 0 && query.started) {
        show(query.hint);
        show("\n");
    }
    if (size == 0 || (*start == '%' && !query.started))
        return;
    if (query.entry.size > 0) {
        const char *entry = text_string(&query.entry);
        const char *last_line = strrchr(entry, '\n') ? strrchr(entry, '\n') : entry;
        bool escaped = entry[query.entry.size - 1] == '\\';
        text_add_code(&query.entry, escaped || strchr(last_line, '%') ? '\n' : ' ');
        if (escaped)
            text_add_bytes(&query.entry, text, (size_t)(start - text));
    }
    text_add_bytes(&query.entry, start, size);
    query.started = true;
}

static _Noreturn void interrupt_reading(Stream *stream)
{
    discard_input(stream);
    check_interrupt(streams.store);
    throw_ball(streams.store, named(query.open ? "$aborted" : "$interrupted"));
}

static ssize_t supply_typed_bytes(Stream *stream, unsigned char *bytes, size_t room)
{
    if (supplied == line.size) {
        try_flush(streams.standard[STDOUT_FILENO]);
        try_flush(streams.standard[STDERR_FILENO]);
        Typed typed = read_typed_line();
        if (typed == TYPED_INTERRUPT)
            interrupt_reading(stream);
        if (typed == TYPED_END)
            return 0;
        if (query.open)
            add_to_query(text_string(&line));
    }
    size_t size = line.size - supplied < room ? line.size - supplied : room;
    memcpy(bytes, line.bytes + supplied, size);
    supplied += size;
    return (ssize_t)size;
}

void start_terminal(Store *store, bool plain)
{
    if (!isatty(STDIN_FILENO))
        return;
    /* Whoever has turned the echo off shows what is typed by itself, and sends whole lines. */
    editing = !plain && screen() && !is_dumb_terminal() && has_echo();
    start_device(store);
    streams.standard[STDIN_FILENO]->supplier = supply_typed_bytes;
}

bool has_single_keys(void)
{
    return editing;
}

void discard_typed_line(void)
{
    Stream *input = streams.standard[STDIN_FILENO];
    if (input->supplier == supply_typed_bytes) {
        discard_input(input);
        supplied = line.size;
    }
}

/* What a program left of its line is no part of the query, but the rest of a line of queries is. */
void begin_query(const char *prompt, const char *continuation, const char *hint)
{
    const Stream *input = streams.standard[STDIN_FILENO];
    start_message_line();
    if (line_is_for_program)
        discard_typed_line();
    query.open = true;
    query.started = input->next < input->end;
    query.prompt = prompt;
    query.continuation = continuation;
    query.hint = hint;
    query.entry = (Text){0};
}

void end_query(void)
{
    if (query.open && query.entry.size > 0)
        remember(text_string(&query.entry));
    query.open = false;
    query.started = false;
}
