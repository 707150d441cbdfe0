/* Extensions that read many characters at once. */
#include "builtin/characters.h"
#include "builtin/text/character_set.h"

enum {
    USUAL_SIZE = 256
};

static bool open_string(Engine *engine, const Value *args)
{
    const Atom *text = require_text(&engine->store, args[0], FROM_TEXT, "text");
    Stream *stream = text_source(text);
    stream->reposition = true;
    return unify_new_stream(&engine->store, args[1], stream);
}

static Atom *take_characters(Stream *stream, size_t most)
{
    Text text = {0};
    for (int32_t code; most > 0 && (code = get_code(stream)) != END_OF_STREAM; most--)
        text_add_code(&text, code);
    return text_atom(&text);
}

static bool read_string(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Stream *stream = require_text_input(engine, args[0]);
    const Atom *text =
        take_characters(stream, is_variable(args[1]) ? SIZE_MAX : require_count(store, args[1]));
    return (!is_variable(args[1]) || unify(store, args[1], integer_value(text->character_count))) &&
           unify_string(store, args[2], text);
}

static bool peek_string(Engine *engine, const Value *args)
{
    Stream *stream = require_text_input(engine, args[0]);
    size_t count = require_count(&engine->store, args[1]);
    Text text = {0};
    peek_text(stream, count, &text);
    return unify_string(&engine->store, args[2], text_atom(&text));
}

/* Reads through the next separator, and sets `*last` to that or to END_OF_STREAM. */
static Atom *take_field(Stream *stream, const CharacterSet *separators, const CharacterSet *padding,
                        int32_t *last)
{
    char bytes[USUAL_SIZE];
    Text text = {bytes, 0, sizeof bytes};
    int32_t code = get_code(stream);
    while (is_in_set(padding, code))
        code = get_code(stream);
    for (; code != END_OF_STREAM && !is_in_set(separators, code); code = get_code(stream))
        text_add_code(&text, code);
    *last = code;
    return intern(text.bytes, without_trailing(padding, text.bytes, text.bytes + text.size) - text.bytes);
}

static bool read_field(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Stream *stream = require_text_input(engine, args[0]);
    CharacterSet separators = require_character_set(store, args[1]);
    CharacterSet padding = require_character_set(store, args[2]);
    int32_t last;
    const Atom *field = take_field(stream, &separators, &padding, &last);
    if (last == END_OF_STREAM && field->size == 0)
        pass_end(stream);
    return unify(store, args[3], integer_value(last)) && unify_string(store, args[4], field);
}

static bool read_line_to_string(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Stream *stream = require_text_input(engine, args[0]);
    CharacterSet newline = character_set(character_atom('\n'));
    CharacterSet carriage_return = character_set(character_atom('\r'));
    int32_t last;
    const Atom *line = take_field(stream, &newline, &carriage_return, &last);
    if (last != END_OF_STREAM || line->size > 0)
        return unify_string(store, args[1], line);
    pass_end(stream);
    return unify(store, args[1], atom_value(atom_end_of_file));
}

/* The line ends with LF or CR LF, which is left out. */
static bool read_line_to_codes(Engine *engine, const Value *args)
{
    Stream *stream = require_text_input(engine, args[0]);
    int32_t code = input_code(stream);
    if (code == END_OF_STREAM)
        return unify(&engine->store, args[1], atom_value(atom_end_of_file));
    ListBuilder codes = {0};
    for (; code != '\n' && code != END_OF_STREAM; code = get_code(stream))
        if (code != '\r' || peek_code(stream) != '\n')
            list_add(&codes, integer_value(code));
    return unify(&engine->store, args[1], list_finish(&codes));
}

static bool read_stream_to_codes(Engine *engine, const Value *args)
{
    bool binary = require_stream_for(engine, args[0], FOR_INPUT)->binary;
    Stream *stream = binary ? require_binary_input(engine, args[0]) : require_text_input(engine, args[0]);
    ListBuilder codes = {0};
    for (int32_t item; (item = binary ? get_byte(stream) : get_code(stream)) != END_OF_STREAM;)
        list_add(&codes, integer_value(item));
    pass_end(stream);
    Value tail = engine->builtin->functor->arity == 3 ? args[2] : empty_list();
    return unify(&engine->store, args[1], list_finish_with(&codes, tail));
}

/* Between two binary streams it copies bytes. */
static bool copy_stream_data(Engine *engine, const Value *args)
{
    bool binary = require_stream_for(engine, args[0], FOR_INPUT)->binary &&
                  require_stream_for(engine, args[1], FOR_OUTPUT)->binary;
    Stream *source = binary ? require_binary_input(engine, args[0]) : require_text_input(engine, args[0]);
    Stream *sink = binary ? require_binary_output(engine, args[1]) : require_text_output(engine, args[1]);
    size_t most = engine->builtin->functor->arity == 3 ? require_count(&engine->store, args[2]) : SIZE_MAX;
    for (int32_t item; most > 0 && (item = binary ? get_byte(source) : get_code(source)) != END_OF_STREAM;
         most--)
        (binary ? put_byte : put_code)(sink, item);
    return true;
}

const Builtin string_input_builtins[] = {
    {"open_string", 2, open_string},
    {"read_string", 3, read_string},
    {"read_string", 5, read_field},
    {"peek_string", 3, peek_string},
    {"read_line_to_string", 2, read_line_to_string},
    {"read_line_to_codes", 2, read_line_to_codes},
    {"read_stream_to_codes", 2, read_stream_to_codes},
    {"read_stream_to_codes", 3, read_stream_to_codes},
    {"copy_stream_data", 2, copy_stream_data},
    {"copy_stream_data", 3, copy_stream_data},
    {0},
};
