/* Streams (7.10.2): buffered views of sources and sinks, the table of the open ones, and their aliases.
 *
 * A fault of the operating system is raised as an error. Output that could not be delivered stays in its
 * buffer.
 */
#ifndef STREAM_STREAM_H
#define STREAM_STREAM_H

#include "stream/encoding.h"
#include "term/store.h"
#include "term/text.h"

#include <sys/types.h>

/* 7.10.1.1. The last two are extensions. */
typedef enum {
    IO_READ,
    IO_WRITE,
    IO_APPEND,
    IO_READ_WRITE,
    IO_READ_APPEND
} IoMode;

/* 7.10.2.11 */
typedef enum {
    EOF_ERROR,
    EOF_CODE,
    EOF_RESET
} EofAction;

typedef enum {
    BUFFER_FULL,
    BUFFER_LINE,
    BUFFER_NONE
} Buffering;

/* What has been read or written before some point. Each count starts at 0. */
typedef struct {
    int64_t bytes;
    int64_t characters;
    int64_t lines;
    int64_t column;
} Position;

enum {
    END_OF_STREAM = -1,
    TAB_WIDTH = 8
};

typedef struct Stream Stream;

/* Gets bytes for a stream, as read(2) does: 0 is the end, and -1 sets errno. It may also raise an error. */
typedef ssize_t Supplier(Stream *stream, unsigned char *bytes, size_t room);

struct Stream {
    unsigned char *next;      /* the first byte not read, or the place of the next one written */
    unsigned char *end;       /* of the bytes that have arrived; equal to `buffer` while writing */
    unsigned char *ascii_end; /* `end` if a byte below 128 is that character, else `buffer` */
    unsigned char *buffer;
    size_t capacity;
    int64_t buffer_offset; /* where `buffer` starts in the source or sink */
    int64_t surplus;       /* bytes less characters, so that most characters need no counting */
    int64_t lines;
    int64_t line_characters; /* the characters before this line */
    int64_t line_offset;     /* and the bytes */
    int64_t after_return;    /* the offset after the last carriage return */
    int64_t held;            /* bytes from this offset on stay in the buffer; -1 for none */
    Stream *bookmark;        /* the stream as it was at set_bookmark, or NULL */
    bool within_term;        /* a term has been begun, and its end token has not come */

    int descriptor;     /* -1 for memory */
    Supplier *supplier; /* NULL if all input is in the buffer */
    Encoding encoding;
    IoMode mode;
    EofAction eof_action;
    Buffering buffering;
    bool binary;
    bool writing;
    bool reposition;
    bool interactive;
    bool has_mark;   /* it has read or written a byte-order mark */
    bool may_block;  /* it is no regular file */
    bool discarding; /* a sink that keeps nothing */
    bool ended;      /* the supplier has reported the end */
    bool past_end;   /* 7.10.2.9 */
    bool closed;
    volatile bool delivering; /* part of the buffer may have reached the sink already */

    int64_t number; /* in its stream-term; 0 until it enters the table */
    Atom *file_name;
    Atom *edinburgh_name; /* the name by which see/1 or tell/1 opened it */
};

/* Sees what standard output and error deliver. It must raise nothing. */
typedef void Witness(const void *bytes, size_t size);

typedef struct {
    Stream *input; /* the current streams (7.10.2.4) */
    Stream *output;
    Stream *user_input; /* what these aliases stand for */
    Stream *user_output;
    Stream *user_error;
    Stream *standard[3];         /* by descriptor */
    Atom *prompt;                /* for a program that reads from a terminal */
    const Atom *next_prompt;     /* takes its place for one line; or NULL */
    Witness *witness;            /* keeps the protocol */
    bool (*close_witness)(void); /* at halt, with the result of close_all_streams */
    Witness *observer;           /* tells the output of each step */
    int message_fault;           /* the errno value with which standard error has refused output, or 0 */
    Store *store;
} Streams;

extern Streams streams;

void start_streams(Store *store);

/* Flushes and closes at halt. False, after a line on standard error if it can, if any output was lost. */
bool close_all_streams(Store *store);

/* Writes that line, unless `fault` is 0. Returns whether it is. */
bool confirm_delivery(const char *name, int fault);

/* ---- Making and ending streams. A new stream is known only to its maker until add_stream. */

/* A text stream in UTF-8, which takes over the descriptor. */
Stream *descriptor_stream(int descriptor, IoMode mode);

/* Reads UTF-8 that must outlive the stream. It is not copied. */
void init_memory_source(Stream *stream, const char *bytes, size_t size);
Stream *memory_source(const char *bytes, size_t size);

/* Reads a copy of the text, and gives the end as often as it is asked. */
Stream *text_source(const Atom *atom);

Stream *memory_sink(void);
Text memory_sink_text(const Stream *sink);

/* Whether the stream reads or collects a text in memory. That text is UTF-8, and must stay so. */
bool is_kept_in_memory(const Stream *stream);

/* Points a stream at another descriptor, as after fork(2): buffered bytes are dropped and the counts start
 * again. */
void rebind_stream(Stream *stream, int descriptor);

/* 8.11.6.1. With `force` it raises nothing. A standard stream is only flushed. */
void close_stream(Stream *stream, bool force);

/* ---- The table */

void add_stream(Stream *stream);
void remove_stream(Stream *stream);
Value stream_term(const Stream *stream);
bool is_stream_term(Value term);

/* The open stream with the least number above `number`, or NULL. */
Stream *stream_after(int64_t number);

/* The open stream for a stream-term or alias, or NULL. If `strict`, user_error is no predefined alias. */
Stream *find_stream(Value stream_or_alias, bool strict);

void add_alias(Stream *stream, Atom *alias);

/* The same, but takes the alias from any stream that has it, even if it is user_input or its kin. */
void move_alias(Stream *stream, Atom *alias);

Value aliases_of(const Stream *stream, bool strict);

static inline bool is_input(const Stream *stream)
{
    return stream->mode != IO_WRITE && stream->mode != IO_APPEND;
}

static inline bool is_output(const Stream *stream)
{
    return stream->mode != IO_READ;
}

/* A standard stream that is connected to a terminal. */
static inline bool is_on_screen(const Stream *stream)
{
    return stream->interactive &&
           (stream == streams.standard[0] || stream == streams.standard[1] || stream == streams.standard[2]);
}

/* ---- Positions */

static inline int64_t stream_offset(const Stream *stream)
{
    return stream->buffer_offset + (stream->next - stream->buffer);
}

static inline Position stream_position(const Stream *stream)
{
    int64_t bytes = stream_offset(stream);
    int64_t characters = bytes - stream->surplus;
    return (Position){bytes, characters, stream->lines, characters - stream->line_characters};
}

void set_position(Stream *stream, Position position);
void set_column(Stream *stream, int64_t column);

/* ---- Input. None of this looks at `past_end`. */

/* The default supplier. A line typed at a terminal ends the line on the screen too. */
ssize_t read_descriptor(Stream *stream, unsigned char *bytes, size_t room);

/* The character that follows `ahead` others, or END_OF_STREAM. It waits for no more input than that needs. */
int32_t peek_ahead(Stream *stream, size_t ahead);
int32_t get_unusual_code(Stream *stream);

static inline int32_t peek_code(Stream *stream)
{
    return LIKELY(stream->next < stream->ascii_end && *stream->next < 0x80) ? *stream->next
                                                                            : peek_ahead(stream, 0);
}

static inline int32_t get_code(Stream *stream)
{
    if (LIKELY(stream->next < stream->ascii_end && *stream->next >= ' ' && *stream->next < 0x80))
        return *stream->next++;
    return get_unusual_code(stream);
}

/* Adds the next `count` characters to `text`, or as many as there are, and leaves them unread. */
void peek_text(Stream *stream, size_t count, Text *text);

int peek_byte(Stream *stream);
int get_byte(Stream *stream);

/* For looking ahead in any source, even a pipe. All that is read after set_bookmark stays in the buffer until
 * drop_bookmark, which may first go back to that place. */
void set_bookmark(Stream *stream);
void drop_bookmark(Stream *stream, bool goes_back);

/* Records that the end of the stream has been input (7.10.2.9). */
void pass_end(Stream *stream);

/* Drops what has arrived and is not read yet, as after Ctrl-C at a terminal. */
void discard_input(Stream *stream);

/* Chooses the encoding of a file by its first bytes, and passes a byte-order mark. */
void detect_encoding(Stream *stream, bool may_guess);
void set_encoding(Stream *stream, Encoding encoding);

/* Adds to `text` the characters between two offsets, as far as they are in the buffer. See `held`. */
void add_buffered_text(const Stream *stream, int64_t from, int64_t to, Text *text);

/* ---- Output */

/* `bytes` is UTF-8. A character that the encoding lacks is representation_error(character). */
void put_text(Stream *stream, const char *bytes, size_t size);
void put_string(Stream *stream, const char *string);
void put_code(Stream *stream, int32_t code);
void put_byte(Stream *stream, int byte);

/* Does nothing unless the encoding is one of Unicode's. */
void put_byte_order_mark(Stream *stream);

void flush_stream(Stream *stream);

/* Returns 0 or the errno value, and raises nothing. */
int try_flush(Stream *stream);

/* Before another process may write or read the same files. It raises nothing. */
void flush_all_streams(void);

/* For a signal handler that ends the process: delivers what is buffered, one try for each stream. If a sink
 * makes it wait, a nested call goes on with the others. */
void salvage_output(void);

/* A full disk or too many open files is a resource error. For any other errno value it returns. */
void raise_if_shortage(int code);

/* The same, but any other is a system error. */
_Noreturn void raise_stream_fault(int code);

#endif
