/* set_stream/2, which changes a stream that is open, and is_stream/1. */
#include "builtin/io.h"

static int require_choice(Store *store, Value value, const char *choices, const char *domain)
{
    require_atom(store, value);
    int choice = choice_of(value, choices);
    if (choice < 0)
        named_domain_error(store, domain, value);
    return choice;
}

static void change_alias(Store *store, Stream *stream, Value value)
{
    Atom *alias = require_atom(store, value);
    bool for_input = is_named(value, "user_input", 0);
    bool for_output = is_named(value, "user_output", 0) || is_named(value, "user_error", 0);
    if ((for_input && !is_input(stream)) || (for_output && !is_output(stream)))
        permission_error(store, for_input ? OPERATION_INPUT : OPERATION_OUTPUT, OBJECT_STREAM,
                         stream_term(stream));
    move_alias(stream, alias);
}

static void change_buffer(Store *store, Stream *stream, Value value)
{
    stream->buffering = (Buffering)require_choice(store, value, BUFFERING_NAMES, "buffer");
    flush_stream(stream);
}

static void recode(Store *store, Stream *stream, Encoding encoding)
{
    if (is_kept_in_memory(stream) && encoding != ENCODING_UTF_8)
        raise_error(store, MAKE("permission_error", named("encoding"), named("stream"), stream_term(stream)));
    set_encoding(stream, encoding);
}

static void change_encoding(Store *store, Stream *stream, Value value)
{
    Encoding encoding;
    if (!find_encoding(require_atom(store, value)->text, &encoding))
        named_domain_error(store, "encoding", value);
    recode(store, stream, encoding);
}

static void change_eof_action(Store *store, Stream *stream, Value value)
{
    stream->eof_action = (EofAction)require_choice(store, value, EOF_ACTION_NAMES, "eof_action");
}

static void change_file_name(Store *store, Stream *stream, Value value)
{
    stream->file_name = require_atom(store, value);
}

static void change_line_position(Store *store, Stream *stream, Value value)
{
    size_t column = require_count(store, value);
    if (column > INT32_MAX)
        representation_error(store, LIMIT_MAX_INTEGER);
    set_column(stream, (int64_t)column);
}

/* Only a binary stream can be both read and written. */
static void change_type(Store *store, Stream *stream, Value value)
{
    bool binary = require_choice(store, value, "text binary", "type");
    if (!binary && stream->mode >= IO_READ_WRITE)
        permission_error(store, OPERATION_MODIFY, OBJECT_STREAM, stream_term(stream));
    recode(store, stream, binary ? ENCODING_LATIN_1 : ENCODING_UTF_8);
    stream->binary = binary;
}

static const struct {
    const char *name;
    void (*change)(Store *store, Stream *stream, Value value);
} attributes[] = {
    {"alias", change_alias},         {"buffer", change_buffer},
    {"encoding", change_encoding},   {"eof_action", change_eof_action},
    {"file_name", change_file_name}, {"line_position", change_line_position},
    {"type", change_type},
};

/* These are about things that our streams do not have. */
static const char ignored_attributes[] = "buffer_size close_on_abort close_on_exec locale newline "
                                         "record_position representation_errors timeout tty write_errors";

static bool set_stream(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Stream *stream = require_open_stream(engine, args[0]);
    require_instantiated(store, args[1]);
    if (!is_compound(args[1]) || arity_of(args[1]) != 1)
        named_type_error(store, "stream_attribute", args[1]);
    for (size_t i = 0; i < COUNT_OF(attributes); i++) {
        if (is_named(args[1], attributes[i].name, 1)) {
            attributes[i].change(store, stream, argument(args[1], 0));
            return true;
        }
    }
    if (choice_of(atom_value(name_of(args[1])), ignored_attributes) < 0)
        named_domain_error(store, "stream_attribute", args[1]);
    return true;
}

static bool is_stream(Engine *engine, const Value *args)
{
    return find_stream(args[0], false);
}

const Builtin stream_setting_builtins[] = {
    {"set_stream", 2, set_stream},
    {"is_stream", 1, is_stream},
    {0},
};
