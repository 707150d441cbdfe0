/* Character input/output (8.12). */
#include "builtin/characters.h"

/* The errors of 8.12.1.3 and 8.12.2.3 come first, and then `take` gets the character. */
static bool take_char(Engine *engine, const Value *args, int32_t (*take)(Stream *))
{
    Store *store = &engine->store;
    Value target = take_target(engine, &args, 2);
    if (!is_variable(args[0]) && character_of(args[0]) < 0 && !is_this_atom(args[0], atom_end_of_file))
        type_error(store, TYPE_IN_CHARACTER, args[0]);
    int32_t code = take(require_text_input(engine, target));
    return unify(store, args[0], atom_value(code == END_OF_STREAM ? atom_end_of_file : character_atom(code)));
}

/* 8.12.1 */
static bool get_char_builtin(Engine *engine, const Value *args)
{
    return take_char(engine, args, input_code);
}

static bool get_code_builtin(Engine *engine, const Value *args)
{
    return take_code(engine, args, input_code);
}

/* 8.12.2 */
static bool peek_char_builtin(Engine *engine, const Value *args)
{
    return take_char(engine, args, peek_code);
}

static bool peek_code_builtin(Engine *engine, const Value *args)
{
    return take_code(engine, args, peek_code);
}

/* 8.12.3 */
static bool put_char_builtin(Engine *engine, const Value *args)
{
    Value target = take_target(engine, &args, 2);
    int32_t code = require_character(&engine->store, args[0]);
    put_code(require_text_output(engine, target), code);
    return true;
}

static bool put_code_builtin(Engine *engine, const Value *args)
{
    Value target = take_target(engine, &args, 2);
    int64_t code = require_integer(&engine->store, args[0]);
    Stream *stream = require_text_output(engine, target);
    put_code(stream, require_character_code(&engine->store, code));
    return true;
}

static bool nl(Engine *engine, const Value *args)
{
    put_code(require_text_output(engine, take_target(engine, &args, 1)), '\n');
    return true;
}

const Builtin character_input_output_builtins[] = {
    {"get_char", 1, get_char_builtin, .subclause = "8.12.1"},
    {"get_char", 2, get_char_builtin, .subclause = "8.12.1"},
    {"get_code", 1, get_code_builtin, .subclause = "8.12.1"},
    {"get_code", 2, get_code_builtin, .subclause = "8.12.1"},
    {"peek_char", 1, peek_char_builtin, .subclause = "8.12.2"},
    {"peek_char", 2, peek_char_builtin, .subclause = "8.12.2"},
    {"peek_code", 1, peek_code_builtin, .subclause = "8.12.2"},
    {"peek_code", 2, peek_code_builtin, .subclause = "8.12.2"},
    {"put_char", 1, put_char_builtin, .subclause = "8.12.3"},
    {"put_char", 2, put_char_builtin, .subclause = "8.12.3"},
    {"put_code", 1, put_code_builtin, .subclause = "8.12.3"},
    {"put_code", 2, put_code_builtin, .subclause = "8.12.3"},
    {"nl", 0, nl, .subclause = "8.12.3"},
    {"nl", 1, nl, .subclause = "8.12.3"},
    {0},
};
