/* Characters and bytes as arguments, for the built-ins of 8.12 and 8.13 and their extensions. */
#ifndef BUILTIN_CHARACTERS_H
#define BUILTIN_CHARACTERS_H

#include "builtin/io.h"
#include "syntax/characters.h"

static inline int32_t require_character(Store *store, Value term)
{
    require_instantiated(store, term);
    int32_t code = character_of(term);
    if (code < 0)
        type_error(store, TYPE_CHARACTER, term);
    return code;
}

static inline int32_t require_character_code(Store *store, int64_t code)
{
    if (!is_character_code(code))
        representation_error(store, LIMIT_CHARACTER_CODE);
    return (int32_t)code;
}

static inline bool is_byte(Value term)
{
    return is_small_integer(term) && term.integer >= 0 && term.integer <= UINT8_MAX;
}

static inline int require_byte(Store *store, Value term)
{
    require_instantiated(store, term);
    if (!is_byte(term))
        type_error(store, TYPE_BYTE, term);
    return (int)term.integer;
}

/* The next character. To read the end of the stream is to pass it. */
static inline int32_t input_code(Stream *stream)
{
    int32_t code = get_code(stream);
    if (code == END_OF_STREAM)
        pass_end(stream);
    return code;
}

/* get_code/1,2 and its kin: the errors of 8.12.1.3 come first, and then `take` gets the character. */
static inline bool take_code(Engine *engine, const Value *args, int32_t (*take)(Stream *))
{
    Store *store = &engine->store;
    Value target = take_target(engine, &args, 2);
    int64_t expected = is_variable(args[0]) ? END_OF_STREAM : require_integer(store, args[0]);
    Stream *stream = require_text_input(engine, target);
    if (expected != END_OF_STREAM && !is_character_code(expected))
        representation_error(store, LIMIT_IN_CHARACTER_CODE);
    return unify(store, args[0], integer_value(take(stream)));
}

#endif
