/* Byte input and output (8.13). */
#include "builtin/io.h"

static bool is_byte(Value term)
{
    return is_small_integer(term) && term.integer >= 0 && term.integer <= UINT8_MAX;
}

/* The errors of 8.13.1.3 and 8.13.2.3. */
static Stream *require_byte_source(Engine *engine, Value target, Value byte)
{
    if (!is_variable(byte) && !is_byte(byte) && !same_value(byte, integer_value(END_OF_STREAM)))
        type_error(&engine->store, TYPE_IN_BYTE, byte);
    return require_binary_input(engine, target);
}

static int require_byte(Store *store, Value term)
{
    require_instantiated(store, term);
    if (!is_byte(term))
        type_error(store, TYPE_BYTE, term);
    return (int)term.integer;
}

/* 8.13.1 */
static bool get_byte_builtin(Engine *engine, const Value *args)
{
    Value target = take_target(engine, &args, 2);
    Stream *stream = require_byte_source(engine, target, args[0]);
    int byte = get_byte(stream);
    if (byte == END_OF_STREAM)
        pass_end(stream);
    return unify(&engine->store, args[0], integer_value(byte));
}

/* 8.13.2 */
static bool peek_byte_builtin(Engine *engine, const Value *args)
{
    Value target = take_target(engine, &args, 2);
    Stream *stream = require_byte_source(engine, target, args[0]);
    return unify(&engine->store, args[0], integer_value(peek_byte(stream)));
}

/* 8.13.3 */
static bool put_byte_builtin(Engine *engine, const Value *args)
{
    Value target = take_target(engine, &args, 2);
    int byte = require_byte(&engine->store, args[0]);
    put_byte(require_binary_output(engine, target), byte);
    return true;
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

const Builtin byte_io_builtins[] = {
    {"get_byte", 1, get_byte_builtin, .subclause = "8.13.1"},
    {"get_byte", 2, get_byte_builtin, .subclause = "8.13.1"},
    {"peek_byte", 1, peek_byte_builtin, .subclause = "8.13.2"},
    {"peek_byte", 2, peek_byte_builtin, .subclause = "8.13.2"},
    {"put_byte", 1, put_byte_builtin, .subclause = "8.13.3"},
    {"put_byte", 2, put_byte_builtin, .subclause = "8.13.3"},
    {"skip_byte", 1, skip_byte},
    {"skip_byte", 2, skip_byte},
    {0},
};
