/* Output to a sink, and flushing (7.10.2.10). */
#include "platform/waiting.h"
#include "stream/buffer.h"
#include "term/error.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

static void show_witnesses(const unsigned char *bytes, size_t size)
{
    if (streams.witness)
        streams.witness(bytes, size);
    if (streams.observer)
        streams.observer(bytes, size);
}

/* There is nowhere to report that messages cannot be written, so the exit status tells of it, unless standard
 * error was closed on purpose. If its reader has gone, '$interrupt' ends the run. */
static void note_message_fault(int fault)
{
    if (streams.message_fault || fault == EINTR || fault == EBADF)
        return;
    streams.message_fault = fault;
    if (fault == EPIPE)
        set_pending(streams.store, PENDING_INTERRUPT);
}

/* Writes as much as it can, and keeps the rest. Returns 0 or the errno value. */
static int deliver(Stream *stream)
{
    const unsigned char *from = stream->discarding ? stream->next : stream->buffer;
    int fault = 0;
    stream->delivering = true;
    while (from < stream->next && !fault) {
        ssize_t size = write(stream->descriptor, from, stream->next - from);
        if (size >= 0)
            from += size;
        else if (errno == EAGAIN)
            await_writable(stream->descriptor);
        else if (errno != EINTR)
            fault = errno;
        if (!fault && from < stream->next && is_interrupted(streams.store))
            fault = EINTR;
    }
    if (stream == streams.standard[1] || stream == streams.standard[2])
        show_witnesses(stream->buffer, from - stream->buffer);
    if (fault && stream == streams.standard[2]) {
        note_message_fault(fault);
        from = stream->next;
        fault = 0;
    }
    memmove(stream->buffer, from, stream->next - from);
    stream->buffer_offset += from - stream->buffer;
    stream->next -= from - stream->buffer;
    stream->delivering = false;
    return fault;
}

bool is_kept_in_memory(const Stream *stream)
{
    return stream->descriptor < 0 && !stream->discarding;
}

int try_flush(Stream *stream)
{
    if (!stream->writing || stream->next == stream->buffer || is_kept_in_memory(stream))
        return 0;
    if (stream == streams.standard[2])
        deliver(streams.standard[1]);
    return deliver(stream);
}

void flush_stream(Stream *stream)
{
    int fault;
    while ((fault = try_flush(stream)) == EINTR)
        check_interrupt(streams.store);
    if (fault)
        raise_stream_fault(fault);
}

void flush_all_streams(void)
{
    for (Stream *stream = stream_after(0); stream; stream = stream_after(stream->number))
        try_flush(stream);
}

void salvage_output(void)
{
    for (Stream *stream = stream_after(0); stream; stream = stream_after(stream->number)) {
        if (!stream->writing || stream->descriptor < 0 || stream->delivering)
            continue;
        stream->delivering = true;
        ssize_t size = write(stream->descriptor, stream->buffer, stream->next - stream->buffer);
        if (size > 0 && streams.witness && stream == streams.standard[1])
            streams.witness(stream->buffer, size);
    }
}

/* One byte always stays free, for the NUL that ends a Text. */
static inline bool has_room(const Stream *stream, size_t size)
{
    return (size_t)(stream->next - stream->buffer) + size < stream->capacity;
}

static void make_space(Stream *stream)
{
    if (is_kept_in_memory(stream))
        grow_buffer(stream, 2 * stream->capacity);
    else
        flush_stream(stream);
}

static void put_unusual_code(Stream *stream, int32_t code)
{
    if (!has_room(stream, LONGEST_CHARACTER))
        make_space(stream);
    size_t size = encode(stream->encoding, code, stream->next);
    if (size == 0)
        representation_error(streams.store, LIMIT_CHARACTER);
    stream->next += size;
    count_character(stream, code, size);
}

static void finish_output(Stream *stream, int64_t lines_before)
{
    if (is_on_screen(stream)) {
        Stream *other = streams.standard[stream == streams.standard[1] ? 2 : 1];
        if (other->interactive)
            set_column(other, stream_position(stream).column);
    }
    if (stream->buffering == BUFFER_NONE ||
        (stream->buffering == BUFFER_LINE && stream->lines != lines_before))
        flush_stream(stream);
}

void put_text(Stream *stream, const char *bytes, size_t size)
{
    int64_t lines = stream->lines;
    while (size > 0) {
        size_t room = stream->buffer + stream->capacity - 1 - stream->next;
        size_t limit = !extends_ascii(stream->encoding) ? 0 : size < room ? size : room;
        size_t plain = 0;
        for (unsigned char *to = stream->next; plain < limit && (signed char)bytes[plain] >= ' '; plain++)
            to[plain] = bytes[plain];
        stream->next += plain;
        const char *rest = bytes + plain;
        if (plain < size)
            put_unusual_code(stream, next_code(&rest));
        size -= rest - bytes;
        bytes = rest;
    }
    finish_output(stream, lines);
}

void put_string(Stream *stream, const char *string)
{
    put_text(stream, string, strlen(string));
}

void put_code(Stream *stream, int32_t code)
{
    int64_t lines = stream->lines;
    put_unusual_code(stream, code);
    finish_output(stream, lines);
}

void put_byte(Stream *stream, int byte)
{
    if (!stream->writing)
        turn_stream(stream);
    if (!has_room(stream, 1))
        make_space(stream);
    *stream->next++ = (unsigned char)byte;
}

void put_byte_order_mark(Stream *stream)
{
    size_t size = encode(stream->encoding, BYTE_ORDER_MARK, stream->next);
    stream->has_mark = size > 0;
    stream->next += size;
    stream->surplus += (int64_t)size;
}
