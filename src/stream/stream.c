/* Making, positioning and closing streams. */
#include "platform/signals.h"
#include "stream/buffer.h"
#include "term/error.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    FILE_BUFFER = 16384,
    MEMORY_BUFFER = 128
};

Streams streams;

void raise_if_shortage(int code)
{
    if (code == ENOSPC || code == EDQUOT || code == EFBIG)
        resource_error(streams.store, "disk_space");
    if (code == EMFILE || code == ENFILE)
        resource_error(streams.store, "open_files");
}

void raise_stream_fault(int code)
{
    raise_if_shortage(code);
    system_error(streams.store, code);
}

void empty_buffer(Stream *stream, int64_t offset)
{
    stream->next = stream->end = stream->ascii_end = stream->buffer;
    stream->buffer_offset = offset;
}

void grow_buffer(Stream *stream, size_t capacity)
{
    unsigned char *buffer = allocate_bytes(capacity);
    memcpy(buffer, stream->buffer, (stream->writing ? stream->next : stream->end) - stream->buffer);
    stream->next = buffer + (stream->next - stream->buffer);
    stream->end = buffer + (stream->end - stream->buffer);
    stream->ascii_end = buffer + (stream->ascii_end - stream->buffer);
    stream->buffer = buffer;
    stream->capacity = capacity;
}

static Stream *new_stream(IoMode mode, size_t capacity)
{
    Stream *stream = allocate(sizeof *stream);
    *stream = (Stream){.buffer = allocate_bytes(capacity),
                       .capacity = capacity,
                       .after_return = -1,
                       .held = -1,
                       .descriptor = -1,
                       .mode = mode};
    stream->writing = !is_input(stream);
    empty_buffer(stream, 0);
    return stream;
}

static void attach_descriptor(Stream *stream, int descriptor)
{
    struct stat status;
    stream->descriptor = descriptor;
    stream->supplier = read_descriptor;
    stream->may_block = fstat(descriptor, &status) != 0 || !S_ISREG(status.st_mode);
    stream->interactive = stream->may_block && isatty(descriptor);
    if (stream->buffering != BUFFER_NONE)
        stream->buffering = stream->interactive ? BUFFER_LINE : BUFFER_FULL;
}

Stream *descriptor_stream(int descriptor, IoMode mode)
{
    Stream *stream = new_stream(mode, FILE_BUFFER);
    attach_descriptor(stream, descriptor);
    return stream;
}

void init_memory_source(Stream *stream, const char *bytes, size_t size)
{
    unsigned char *buffer = (unsigned char *)(size ? bytes : "");
    *stream = (Stream){.next = buffer,
                       .end = buffer + size,
                       .ascii_end = buffer + size,
                       .buffer = buffer,
                       .capacity = size,
                       .after_return = -1,
                       .held = -1,
                       .descriptor = -1};
}

Stream *memory_source(const char *bytes, size_t size)
{
    Stream *stream = allocate(sizeof *stream);
    init_memory_source(stream, bytes, size);
    return stream;
}

Stream *text_source(const Atom *atom)
{
    Text text = {0};
    text_add_atom(&text, atom);
    Stream *stream = memory_source(text.bytes, text.size);
    stream->eof_action = EOF_CODE;
    return stream;
}

Stream *memory_sink(void)
{
    return new_stream(IO_WRITE, MEMORY_BUFFER);
}

Text memory_sink_text(const Stream *sink)
{
    return (Text){(char *)sink->buffer, sink->next - sink->buffer, sink->capacity};
}

void count_character(Stream *stream, int32_t code, size_t size)
{
    stream->surplus += (int64_t)size - 1;
    if (code == '\t' && stream->writing && streams.store->flags.format_style == FORMAT_SWI)
        set_column(stream, ((stream_position(stream).column - 1) | (TAB_WIDTH - 1)) + 1);
    if (code != '\n' && code != '\r')
        return;
    int64_t offset = stream_offset(stream);
    if (code == '\r')
        stream->after_return = offset;
    if (code == '\r' || stream->after_return != offset - (int64_t)size)
        stream->lines++;
    stream->line_offset = offset;
    stream->line_characters = offset - stream->surplus;
}

void set_column(Stream *stream, int64_t column)
{
    stream->line_characters = stream_offset(stream) - stream->surplus - column;
}

static void set_counts(Stream *stream, Position position)
{
    stream->surplus = position.bytes - position.characters;
    stream->lines = position.lines;
    stream->line_characters = position.characters - position.column;
    stream->line_offset = position.bytes - position.column;
    stream->after_return = stream->held = -1;
    stream->past_end = false;
}

static void seek_descriptor(Stream *stream, int64_t offset)
{
    if (stream->writing)
        flush_stream(stream);
    if (lseek(stream->descriptor, offset, SEEK_SET) < 0)
        raise_stream_fault(errno);
    empty_buffer(stream, offset);
    stream->ended = false;
}

void set_position(Stream *stream, Position position)
{
    int64_t index = position.bytes - stream->buffer_offset;
    if (!stream->writing && index >= 0 && index <= stream->end - stream->buffer)
        stream->next = stream->buffer + index;
    else
        seek_descriptor(stream, position.bytes);
    set_counts(stream, position);
}

void turn_stream(Stream *stream)
{
    int64_t offset = stream_offset(stream);
    if (!stream->writing && stream->mode == IO_READ_APPEND)
        offset = lseek(stream->descriptor, 0, SEEK_END);
    seek_descriptor(stream, offset);
    stream->writing = !stream->writing;
    stream->past_end = false;
}

void rebind_stream(Stream *stream, int descriptor)
{
    attach_descriptor(stream, descriptor);
    empty_buffer(stream, 0);
    set_counts(stream, (Position){0});
    stream->ended = false;
}

static bool is_standard(const Stream *stream)
{
    return stream == streams.standard[0] || stream == streams.standard[1] || stream == streams.standard[2];
}

/* Returns 0 or the errno value. */
static int release(Stream *stream)
{
    remove_stream(stream);
    stream->closed = true;
    return stream->descriptor >= 0 && close(stream->descriptor) != 0 && errno != EINTR ? errno : 0;
}

void close_stream(Stream *stream, bool force)
{
    if (force)
        try_flush(stream);
    else
        flush_stream(stream);
    int fault = is_standard(stream) || stream->closed ? 0 : release(stream);
    if (fault && !force)
        raise_stream_fault(fault);
}

bool confirm_delivery(const char *name, int fault)
{
    if (fault)
        fprintf(stderr, "isopl: output to %s was lost: %s\n", name, strerror(fault));
    return !fault;
}

bool close_all_streams(Store *store)
{
    bool complete = true;
    for (Stream *stream = stream_after(0); stream; stream = stream_after(stream->number)) {
        int fault = try_flush(stream);
        if (!fault && !is_standard(stream))
            fault = release(stream);
        complete &= confirm_delivery(stream->file_name ? stream->file_name->text : "standard output", fault);
    }
    if (streams.close_witness)
        complete &= streams.close_witness();
    return complete && !streams.message_fault;
}

/* If a standard descriptor were left closed, the next file opened would take its number and its output. The
 * stand-in points the wrong way, so using it still fails. */
static void occupy_if_closed(int descriptor)
{
    if (fcntl(descriptor, F_GETFD) < 0)
        open("/dev/null", descriptor == 0 ? O_WRONLY : O_RDONLY);
}

void start_streams(Store *store)
{
    streams.store = store;
    streams.prompt = atom_named("|: ");
    for (int descriptor = 0; descriptor < 3; descriptor++) {
        occupy_if_closed(descriptor);
        Stream *stream = descriptor_stream(descriptor, descriptor == 0 ? IO_READ : IO_APPEND);
        stream->eof_action = EOF_RESET;
        streams.standard[descriptor] = stream;
        add_stream(stream);
    }
    streams.input = streams.user_input = streams.standard[0];
    streams.output = streams.user_output = streams.standard[1];
    streams.user_error = streams.standard[2];
    streams.user_error->buffering = BUFFER_NONE;
    let_writes_fail();
}
