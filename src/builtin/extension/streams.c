/* Extensions on streams: their counts, seeking, the null stream and the prompt. */
#include "arithmetic/evaluate.h"
#include "builtin/io.h"
#include "builtin/spelling.h"

#include <errno.h>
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

static bool stream_position_data(Engine *engine, const Value *args)
{
    static const char fields[] = "byte_count character_count line_count line_position";
    Store *store = &engine->store;
    require_position(store, args[1]);
    require_atom_or_variable(store, args[0]);
    if (is_atom(args[0]) && choice_of(args[0], fields) < 0)
        named_domain_error(store, "stream_position_field", args[0]);
    ListBuilder pairs = {0};
    for (size_t i = 0; i < arity_of(args[1]); i++)
        list_add(&pairs, make_binary(functor_pair, nth_choice(fields, (int)i), argument(args[1], i)));
    return unify_each(engine, make_binary(functor_pair, args[0], args[2]), list_finish(&pairs));
}

static int64_t size_of_file(Stream *stream)
{
    if (stream->descriptor < 0)
        return stream->end - stream->buffer;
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
        named_domain_error(store, "seek_method", args[2]);
    require_integer_or_variable(store, args[3]);
    if (method == FROM_HERE && offset == 0)
        return unify_count(engine, args[3], stream_offset(stream));
    if (!stream->reposition)
        permission_error(store, OPERATION_REPOSITION, OBJECT_STREAM, args[0]);
    int64_t origin = method == FROM_START  ? 0
                     : method == FROM_HERE ? stream_offset(stream)
                                           : size_of_file(stream);
    int64_t farthest = stream->descriptor < 0 ? size_of_file(stream) - origin : INT64_MAX / 4;
    if (offset < -origin || offset > farthest)
        domain_error(store, DOMAIN_STREAM_POSITION, args[1]);
    set_position(stream, (Position){origin + offset, origin + offset});
    return unify_count(engine, args[3], origin + offset);
}

/* ---- The rest */

static bool open_null_stream(Engine *engine, const Value *args)
{
    Stream *stream = memory_sink();
    stream->discarding = true;
    return unify_new_stream(&engine->store, args[0], stream);
}

static bool prompt(Engine *engine, const Value *args)
{
    if (!unify(&engine->store, args[0], atom_value(streams.prompt)))
        return false;
    streams.prompt = require_atom(&engine->store, resolve(args[1]));
    return true;
}

static bool prompt1(Engine *engine, const Value *args)
{
    streams.next_prompt = require_any_text(&engine->store, args[0]);
    return true;
}

static bool ttyflush(Engine *engine, const Value *args)
{
    flush_stream(streams.user_output);
    return true;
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
    {"prompt1", 1, prompt1},
    {"ttyflush", 0, ttyflush},
    {0},
};
