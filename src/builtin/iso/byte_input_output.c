/* Byte input/output (8.13). */
#include "builtin/characters.h"

/* The errors of 8.13.1.3 and 8.13.2.3. */
static Stream *require_byte_source(Engine *engine, Value target, Value byte)
{
    if (!is_variable(byte) && !is_byte(byte) && !same_value(byte, integer_value(END_OF_STREAM)))
        type_error(&engine->store, TYPE_IN_BYTE, byte);
    return require_binary_input(engine, target);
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

const Builtin byte_input_output_builtins[] = {
    {"get_byte", 1, get_byte_builtin, .subclause = "8.13.1"},
    {"get_byte", 2, get_byte_builtin, .subclause = "8.13.1"},
    {"peek_byte", 1, peek_byte_builtin, .subclause = "8.13.2"},
    {"peek_byte", 2, peek_byte_builtin, .subclause = "8.13.2"},
    {"put_byte", 1, put_byte_builtin, .subclause = "8.13.3"},
    {"put_byte", 2, put_byte_builtin, .subclause = "8.13.3"},
    {0},
};
