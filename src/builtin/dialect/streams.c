/* The predicates on streams and characters that differ in the dialect. boot/dialect/swi_streams.pl has more.
 */
#include "builtin/characters.h"
#include "builtin/text/arguments.h"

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
    {"current_input", 1, current_input},
    {"current_output", 1, current_output},
    {0},
};
