/* Extensions on streams: their counts, seeking, and streams that have no file. */
#include "arithmetic/evaluate.h"
#include "builtin/io.h"
#include "builtin/spelling.h"
#include "syntax/characters.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

/* ---- Counts */

/* To a program, the standard streams at a terminal are one screen with one set of counts. */
static Position require_counts(Engine *engine, Value stream_or_alias)
{
    Stream *stream = require_open_stream(engine, stream_or_alias);
    Position position = stream_position(stream);
    if (!is_on_screen(stream) || calling_module(engine)->system)
        return position;
    for (size_t i = 0; i < COUNT_OF(streams.standard); i++) {
        Position other = stream_position(streams.standard[i]);
        if (streams.standard[i] != stream && is_on_screen(streams.standard[i])) {
            position.characters += other.characters;
            position.lines += other.lines;
            position.column = i > 0 ? other.column : position.column;
        }
    }
    return position;
}

static bool unify_count(Engine *engine, Value term, int64_t count)
{
    require_integer_or_variable(&engine->store, term);
    return unify(&engine->store, term, integer_value(count));
}

static bool byte_count(Engine *engine, const Value *args)
{
    return unify_count(engine, args[1], require_counts(engine, args[0]).bytes);
}

static bool character_count(Engine *engine, const Value *args)
{
    return unify_count(engine, args[1], require_counts(engine, args[0]).characters);
}

static bool line_count(Engine *engine, const Value *args)
{
    return unify_count(engine, args[1], require_counts(engine, args[0]).lines);
}

static bool line_position(Engine *engine, const Value *args)
{
    return unify_count(engine, args[1], require_counts(engine, args[0]).column);
}

/* ---- Positions */

static bool stream_position_builtin(Engine *engine, const Value *args)
{
    return unify(&engine->store, args[1],
                 position_term(stream_position(require_open_stream(engine, args[0]))));
}

static _Noreturn void reject_value(Store *store, const char *domain, Value culprit)
{
    raise_error(store, MAKE("domain_error", named(domain), culprit));
}

static bool stream_position_data(Engine *engine, const Value *args)
{
    static const char fields[] = "byte_count character_count line_count line_position";
    Store *store = &engine->store;
    require_position(store, args[1]);
    require_atom_or_variable(store, args[0]);
    if (is_atom(args[0]) && choice_of(args[0], fields) < 0)
        reject_value(store, "stream_position_field", args[0]);
    ListBuilder pairs = {0};
    for (size_t i = 0; i < arity_of(args[1]); i++)
        list_add(&pairs, make_binary(functor_pair, nth_choice(fields, (int)i), argument(args[1], i)));
    return unify_each(engine, make_binary(functor_pair, args[0], args[2]), list_finish(&pairs));
}

static int64_t size_of_file(Stream *stream)
{
    struct stat status;
    flush_stream(stream);
    if (fstat(stream->descriptor, &status) != 0)
        raise_stream_fault(errno);
    return status.st_size;
}

/* The lines before an arbitrary byte are unknown, so after a move they count from there. */
static bool seek(Engine *engine, const Value *args)
{
    enum {
        FROM_START,
        FROM_HERE,
        FROM_END
    };
    Store *store = &engine->store;
    Stream *stream = require_open_stream(engine, args[0]);
    int64_t offset = require_integer(store, evaluate(store, args[1], false));
    require_atom(store, args[2]);
    int method = choice_of(args[2], "bof current eof");
    if (method < 0)
        reject_value(store, "seek_method", args[2]);
    require_integer_or_variable(store, args[3]);
    if (method == FROM_HERE && offset == 0)
        return unify_count(engine, args[3], stream_offset(stream));
    if (!stream->reposition)
        permission_error(store, OPERATION_REPOSITION, OBJECT_STREAM, args[0]);
    int64_t origin = method == FROM_START  ? 0
                     : method == FROM_HERE ? stream_offset(stream)
                                           : size_of_file(stream);
    if (offset < -origin || offset > INT64_MAX / 4)
        domain_error(store, DOMAIN_STREAM_POSITION, args[1]);
    set_position(stream, (Position){origin + offset, origin + offset});
    return unify_count(engine, args[3], origin + offset);
}

/* ---- Streams that have no file */

static bool unify_new_stream(Store *store, Value term, Stream *stream)
{
    require_variable(store, term);
    add_stream(stream);
    return unify(store, term, stream_term(stream));
}

static bool open_null_stream(Engine *engine, const Value *args)
{
    Stream *stream = memory_sink();
    stream->discarding = true;
    return unify_new_stream(&engine->store, args[0], stream);
}

/* '$open_text'(+Text, -Stream) */
static bool open_text(Engine *engine, const Value *args)
{
    Text text = {0};
    text_add_atom(&text, require_any_text(&engine->store, args[0]));
    Stream *stream = memory_source(text.bytes, text.size);
    stream->eof_action = EOF_CODE;
    return unify_new_stream(&engine->store, args[1], stream);
}

/* '$open_sink'(+Result, -Stream): Result is as for with_output_to/2. */
static bool open_sink(Engine *engine, const Value *args)
{
    require_instantiated(&engine->store, args[0]);
    if (!is_text_result(args[0]))
        reject_value(&engine->store, "output_sink", args[0]);
    return unify_new_stream(&engine->store, args[1], memory_sink());
}

/* '$sink_result'(+Stream, ?Result) */
static bool sink_result(Engine *engine, const Value *args)
{
    const Stream *stream = require_text_output(engine, args[0]);
    if (stream->descriptor >= 0 || !is_text_result(args[1]))
        return false;
    Text text = memory_sink_text(stream);
    return unify_text_result(&engine->store, args[1], &text);
}

/* ---- The rest */

static bool prompt(Engine *engine, const Value *args)
{
    if (!unify(&engine->store, args[0], atom_value(streams.prompt)))
        return false;
    streams.prompt = require_atom(&engine->store, resolve(args[1]));
    return true;
}

static bool ttyflush(Engine *engine, const Value *args)
{
    flush_stream(streams.user_output);
    return true;
}

/* '$edinburgh_name'(+Stream, -Name) */
static bool edinburgh_name(Engine *engine, const Value *args)
{
    const Atom *name = require_open_stream(engine, args[0])->edinburgh_name;
    return name && unify(&engine->store, args[1], atom_value(name));
}

/* '$set_edinburgh_name'(+Stream, +Name) */
static bool set_edinburgh_name(Engine *engine, const Value *args)
{
    require_open_stream(engine, args[0])->edinburgh_name = require_atom(&engine->store, args[1]);
    return true;
}

/* '$set_encoding'(+Stream, +Name) */
static bool set_encoding_builtin(Engine *engine, const Value *args)
{
    Stream *stream = require_open_stream(engine, args[0]);
    Encoding encoding;
    if (!find_encoding(require_atom(&engine->store, args[1])->text, &encoding))
        reject_value(&engine->store, "encoding", args[1]);
    /* The byte order of a file that has been read this far is already right. */
    if (extends_ascii(stream->encoding) || extends_ascii(encoding) || !is_input(stream))
        set_encoding(stream, encoding);
    return true;
}

/* '$looks_binary'(+Stream): a file whose first characters hold NUL, or many other control characters. */
static bool looks_binary(Engine *engine, const Value *args)
{
    enum {
        SAMPLE = 1024,
        CONTROL_SHARE = 20
    };
    Stream *stream = require_text_input(engine, args[0]);
    if (stream->may_block)
        return false;
    Text sample = {0};
    peek_code(stream);
    add_buffered_text(stream, stream_offset(stream), stream_offset(stream) + SAMPLE, &sample);
    size_t controls = 0;
    for (size_t i = 0; i < sample.size; i++)
        controls += (unsigned char)sample.bytes[i] < ' ' && class_of(sample.bytes[i]) != CHAR_LAYOUT;
    return strlen(text_string(&sample)) < sample.size || controls > 1 + sample.size / CONTROL_SHARE;
}

const Builtin stream_builtins[] = {
    {"byte_count", 2, byte_count},
    {"character_count", 2, character_count},
    {"line_count", 2, line_count},
    {"line_position", 2, line_position},
    {"stream_position", 2, stream_position_builtin},
    {"stream_position_data", 3, stream_position_data},
    {"seek", 4, seek},
    {"open_null_stream", 1, open_null_stream},
    {"prompt", 2, prompt},
    {"ttyflush", 0, ttyflush},
    {"$open_text", 2, open_text},
    {"$open_sink", 2, open_sink},
    {"$sink_result", 2, sink_result},
    {"$edinburgh_name", 2, edinburgh_name},
    {"$set_edinburgh_name", 2, set_edinburgh_name},
    {"$set_encoding", 2, set_encoding_builtin},
    {"$looks_binary", 1, looks_binary},
    {0},
};
