/* Extensions that read, write and skip characters, bytes and lines. */
#include "arithmetic/evaluate.h"
#include "builtin/characters.h"

static int64_t require_integer_expression(Store *store, Value expression)
{
    return require_integer(store, evaluate(store, expression, false));
}

/* The Edinburgh predicates take a character, or an expression for its code such as "a". */
static int32_t require_character_or_expression(Store *store, Value term)
{
    if (is_cons(term) && is_nil(tail_of(term)))
        term = head_of(term);
    int32_t code = character_of(term);
    return code >= 0 ? code : require_character_code(store, require_integer_expression(store, term));
}

static bool put_builtin(Engine *engine, const Value *args)
{
    Value target = take_target(engine, &args, 2);
    int32_t code = require_character_or_expression(&engine->store, args[0]);
    put_code(require_text_output(engine, target), code);
    return true;
}

static bool tab(Engine *engine, const Value *args)
{
    static const char spaces[] = "                                ";
    Value target = take_target(engine, &args, 2);
    int64_t count = require_integer_expression(&engine->store, args[0]);
    Stream *stream = require_text_output(engine, target);
    for (int64_t chunk = sizeof spaces - 1; count > 0; count -= chunk) {
        put_text(stream, spaces, count < chunk ? count : chunk);
        check_interrupt(&engine->store);
    }
    return true;
}

static bool get0(Engine *engine, const Value *args)
{
    return take_code(engine, args, input_code);
}

static int32_t input_visible_code(Stream *stream)
{
    int32_t code = input_code(stream);
    while (class_of(code) == CHAR_LAYOUT)
        code = input_code(stream);
    return code;
}

static bool get_builtin(Engine *engine, const Value *args)
{
    return take_code(engine, args, input_visible_code);
}

/* It stops at the end of the stream, not past it, so that the next input can tell. */
static bool skip_through(Engine *engine, Value target, int32_t wanted)
{
    Stream *stream = require_text_input(engine, target);
    for (int32_t code = get_code(stream); code != wanted && code != END_OF_STREAM;)
        code = get_code(stream);
    return true;
}

static bool skip(Engine *engine, const Value *args)
{
    Value target = take_target(engine, &args, 2);
    return skip_through(engine, target, require_character_or_expression(&engine->store, args[0]));
}

static bool skip_char(Engine *engine, const Value *args)
{
    Value target = take_target(engine, &args, 2);
    return skip_through(engine, target, require_character(&engine->store, args[0]));
}

static bool skip_code(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Value target = take_target(engine, &args, 2);
    return skip_through(engine, target, require_character_code(store, require_integer(store, args[0])));
}

static bool skip_line(Engine *engine, const Value *args)
{
    return skip_through(engine, take_target(engine, &args, 1), '\n');
}

static bool at_line_end(Stream *stream)
{
    int32_t code = peek_code(stream);
    return code == '\n' || code == END_OF_STREAM || (code == '\r' && peek_ahead(stream, 1) == '\n');
}

static bool at_end_of_line(Engine *engine, const Value *args)
{
    Value target = take_target(engine, &args, 1);
    return require_stream_for(engine, target, FOR_INPUT)->past_end ||
           at_line_end(require_text_input(engine, target));
}

static bool read_line(Engine *engine, const Value *args)
{
    Value target = take_target(engine, &args, 2);
    Stream *stream = require_text_input(engine, target);
    if (peek_code(stream) == END_OF_STREAM) {
        pass_end(stream);
        return unify(&engine->store, args[0], atom_value(atom_end_of_file));
    }
    ListBuilder codes = {0};
    while (!at_line_end(stream))
        list_add(&codes, integer_value(get_code(stream)));
    if (get_code(stream) == '\r')
        get_code(stream);
    return unify(&engine->store, args[0], list_finish(&codes));
}

static bool skip_byte(Engine *engine, const Value *args)
{
    Value target = take_target(engine, &args, 2);
    int wanted = require_byte(&engine->store, args[0]);
    Stream *stream = require_binary_input(engine, target);
    for (int byte = get_byte(stream); byte != wanted && byte != END_OF_STREAM;)
        byte = get_byte(stream);
    return true;
}

const Builtin character_input_output_extensions[] = {
    {"get0", 1, get0},
    {"get0", 2, get0},
    {"get", 1, get_builtin},
    {"get", 2, get_builtin},
    {"put", 1, put_builtin},
    {"put", 2, put_builtin},
    {"tab", 1, tab},
    {"tab", 2, tab},
    {"skip", 1, skip},
    {"skip", 2, skip},
    {"skip_char", 1, skip_char},
    {"skip_char", 2, skip_char},
    {"skip_code", 1, skip_code},
    {"skip_code", 2, skip_code},
    {"skip_line", 0, skip_line},
    {"skip_line", 1, skip_line},
    {"at_end_of_line", 0, at_end_of_line},
    {"at_end_of_line", 1, at_end_of_line},
    {"read_line", 1, read_line},
    {"read_line", 2, read_line},
    {"skip_byte", 1, skip_byte},
    {"skip_byte", 2, skip_byte},
    {0},
};
