/* Input from a source: filling the buffer, and looking ahead in it. */
#include "platform/waiting.h"
#include "stream/buffer.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

enum {
    LONGEST_KEPT_LINE = 4096 /* in bytes; the current line stays in the buffer for error messages */
};

ssize_t read_descriptor(Stream *stream, unsigned char *bytes, size_t room)
{
    ssize_t size = read(stream->descriptor, bytes, room);
    for (int i = 1; i <= 2 && stream->interactive && size > 0 && bytes[size - 1] == '\n'; i++) {
        if (streams.standard[i]->interactive)
            set_column(streams.standard[i], 0);
    }
    return size;
}

static void drop_used_bytes(Stream *stream)
{
    int64_t keep = stream_offset(stream);
    if (keep - stream->line_offset <= LONGEST_KEPT_LINE && stream->line_offset < keep)
        keep = stream->line_offset;
    if (stream->held >= 0 && stream->held < keep)
        keep = stream->held;
    int64_t dropped = keep - stream->buffer_offset;
    if (dropped <= 0 || stream->bookmark)
        return;
    memmove(stream->buffer, stream->buffer + dropped, stream->end - stream->buffer - dropped);
    stream->buffer_offset = keep;
    stream->next -= dropped;
    stream->end -= dropped;
    set_encoding(stream, stream->encoding);
}

/* Gets more bytes. False at the end. */
static bool fill(Stream *stream)
{
    if (stream->writing)
        turn_stream(stream);
    if (stream->ended || !stream->supplier)
        return false;
    check_interrupt(streams.store);
    if (stream->may_block)
        try_flush(streams.standard[1]);
    drop_used_bytes(stream);
    if ((size_t)(stream->end - stream->buffer) > stream->capacity / 2)
        grow_buffer(stream, 2 * stream->capacity);

    ssize_t size;
    while ((size = stream->supplier(stream, stream->end, stream->buffer + stream->capacity - stream->end)) <
           0) {
        if (errno == EAGAIN)
            await_readable(stream->descriptor);
        else if (errno != EINTR)
            raise_stream_fault(errno);
        check_interrupt(streams.store);
    }
    stream->end += size;
    stream->ended = size == 0;
    set_encoding(stream, stream->encoding);
    return size > 0;
}

void set_encoding(Stream *stream, Encoding encoding)
{
    stream->encoding = encoding;
    stream->ascii_end = extends_ascii(encoding) ? stream->end : stream->buffer;
}

/* Decodes the character that starts `skipped` bytes ahead, and returns its size: 0 at the end. */
static size_t decode_ahead(Stream *stream, size_t skipped, int32_t *code)
{
    for (bool last = false;; last = !fill(stream)) {
        const unsigned char *bytes = stream->next + skipped;
        size_t size =
            bytes < stream->end ? decode(stream->encoding, bytes, stream->end - bytes, last, code) : 0;
        if (size > 0)
            return size;
        if (last) {
            *code = END_OF_STREAM;
            return 0;
        }
    }
}

int32_t peek_ahead(Stream *stream, size_t ahead)
{
    int32_t code;
    size_t skipped = decode_ahead(stream, 0, &code);
    for (; ahead > 0 && code != END_OF_STREAM; ahead--)
        skipped += decode_ahead(stream, skipped, &code);
    return code;
}

void peek_text(Stream *stream, size_t count, Text *text)
{
    int32_t code;
    for (size_t skipped = 0, size; count > 0 && (size = decode_ahead(stream, skipped, &code)) > 0; count--) {
        text_add_code(text, code);
        skipped += size;
    }
}

int32_t get_unusual_code(Stream *stream)
{
    int32_t code;
    size_t size = decode_ahead(stream, 0, &code);
    stream->next += size;
    if (size > 0)
        count_character(stream, code, size);
    return code;
}

int peek_byte(Stream *stream)
{
    return stream->next < stream->end || fill(stream) ? *stream->next : END_OF_STREAM;
}

int get_byte(Stream *stream)
{
    return stream->next < stream->end || fill(stream) ? *stream->next++ : END_OF_STREAM;
}

void set_bookmark(Stream *stream)
{
    Stream *copy = allocate(sizeof(Stream));
    *copy = *stream;
    stream->bookmark = copy;
}

void drop_bookmark(Stream *stream, bool goes_back)
{
    const Stream *then = stream->bookmark;
    stream->bookmark = NULL;
    if (!then || !goes_back)
        return;
    set_position(stream, stream_position(then));
    stream->line_offset = then->line_offset;
    stream->after_return = then->after_return;
}

void pass_end(Stream *stream)
{
    stream->past_end = true;
    if (stream->eof_action == EOF_RESET)
        stream->ended = false;
}

void discard_input(Stream *stream)
{
    stream->next = stream->end;
    stream->line_offset = stream_offset(stream);
    stream->held = -1;
    set_column(stream, 0);
}

void add_buffered_text(const Stream *stream, int64_t from, int64_t to, Text *text)
{
    if (from < stream->buffer_offset)
        return;
    int64_t size = stream->end - stream->buffer;
    for (int64_t at = from - stream->buffer_offset; at < size && at < to - stream->buffer_offset;) {
        int32_t code;
        at += (int64_t)decode(stream->encoding, stream->buffer + at, size - at, true, &code);
        text_add_code(text, code);
    }
}

/* Whether a file in the encoding `named` may turn out to be in `found`. */
static bool allows(Encoding named, Encoding found)
{
    if (named == ENCODING_UTF_16 || named == ENCODING_UTF_32)
        return found == named + 1 || found == named + 2;
    return named == ENCODING_UTF_8 && found == named;
}

/* Text in UTF-16 with no mark gives itself away: most of its first characters are ASCII, and none is NUL. */
static bool looks_like(const Stream *stream, Encoding encoding)
{
    size_t seen = 0;
    size_t ascii = 0;
    for (const unsigned char *at = stream->next; at < stream->end && seen < 256; seen++) {
        int32_t code;
        at += decode(encoding, at, stream->end - at, true, &code);
        if (code < '\t' || code == REPLACEMENT_CHARACTER)
            return false;
        ascii += code < 0x80;
    }
    return seen >= 2 && 2 * ascii > seen;
}

void detect_encoding(Stream *stream, bool may_guess)
{
    /* The mark of UTF-32LE starts with that of UTF-16LE, so it is tried first. */
    static const Encoding marked[] = {ENCODING_UTF_8, ENCODING_UTF_32LE, ENCODING_UTF_32BE, ENCODING_UTF_16LE,
                                      ENCODING_UTF_16BE};
    if (peek_byte(stream) == END_OF_STREAM) {
        stream->ended = false;
        return;
    }
    for (size_t i = 0; i < COUNT_OF(marked); i++) {
        int32_t code;
        size_t size = decode(marked[i], stream->next, stream->end - stream->next, true, &code);
        if (code == BYTE_ORDER_MARK && (may_guess || allows(stream->encoding, marked[i]))) {
            set_encoding(stream, marked[i]);
            stream->has_mark = true;
            stream->next += size;
            stream->surplus = stream->line_offset = (int64_t)size;
            return;
        }
    }
    if (may_guess && looks_like(stream, ENCODING_UTF_16LE))
        set_encoding(stream, ENCODING_UTF_16LE);
    else if (may_guess && looks_like(stream, ENCODING_UTF_16BE))
        set_encoding(stream, ENCODING_UTF_16BE);
}
