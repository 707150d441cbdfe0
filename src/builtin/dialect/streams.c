/* The predicates on streams and characters that differ in the dialect. boot/dialect/swi_streams.pl has more.
 */
#include "builtin/characters.h"
#include "builtin/text/character_types.h"

/* put_char/1,2, put_code/1,2 and put/1,2 all take a character in any form. */
static bool put_any_character(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Value target = take_target(engine, &args, 2);
    int32_t code = code_of_element(args[0], is_atom(args[0]) ? AS_CHARS : AS_CODES);
    if (code < 0)
        code = require_one_character(store, args[0]);
    put_code(require_text_output(engine, target), code);
    return true;
}

/* The argument may be a character, a code or a string of one character. For peeking, a, 97 and "a" all match
 * the same input. For getting, a form other than the predicate's own just fails. */
static bool take_any_character(Engine *engine, const Value *args, int32_t (*take)(Stream *),
                               Spelling spelling)
{
    Store *store = &engine->store;
    Value target = take_target(engine, &args, 2);
    int32_t code = take(require_text_input(engine, target));
    return unify(store, args[0], spelled_character(code, spelling)) ||
           (require_character_or_code(store, args[0]) == code && take == peek_code);
}

static bool get_any_char(Engine *engine, const Value *args)
{
    return take_any_character(engine, args, input_code, AS_CHARS);
}

static bool get_any_code(Engine *engine, const Value *args)
{
    return take_any_character(engine, args, input_code, AS_CODES);
}

static bool peek_any_char(Engine *engine, const Value *args)
{
    return take_any_character(engine, args, peek_code, AS_CHARS);
}

static bool peek_any_code(Engine *engine, const Value *args)
{
    return take_any_character(engine, args, peek_code, AS_CODES);
}

/* An alias is as good as its stream. */
static bool is_current(Engine *engine, Value term, const Stream *current)
{
    if (is_variable(term))
        return unify(&engine->store, term, stream_term(current));
    return require_open_stream(engine, term) == current;
}

static bool current_input(Engine *engine, const Value *args)
{
    return is_current(engine, args[0], streams.input);
}

static bool current_output(Engine *engine, const Value *args)
{
    return is_current(engine, args[0], streams.output);
}

const Builtin dialect_streams[] = {
    {"put_char", 1, put_any_character},
    {"put_char", 2, put_any_character},
    {"put_code", 1, put_any_character},
    {"put_code", 2, put_any_character},
    {"put", 1, put_any_character},
    {"put", 2, put_any_character},
    {"get_char", 1, get_any_char},
    {"get_char", 2, get_any_char},
    {"get_code", 1, get_any_code},
    {"get_code", 2, get_any_code},
    {"get0", 1, get_any_code},
    {"get0", 2, get_any_code},
    {"peek_char", 1, peek_any_char},
    {"peek_char", 2, peek_any_char},
    {"peek_code", 1, peek_any_code},
    {"peek_code", 2, peek_any_code},
    {"current_input", 1, current_input},
    {"current_output", 1, current_output},
    {0},
};
