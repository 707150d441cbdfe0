/* Atomic term processing (8.16). */
#include "builtin/text/parts.h"
#include "syntax/reader.h"
#include "syntax/writer.h"

/* 8.16.1 */
static bool atom_length(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    const Atom *atom = require_atom(store, args[0]);
    require_count_or_variable(store, args[1]);
    return unify(store, args[1], integer_value(atom->character_count));
}

/* 8.16.2 */
static bool atom_concat(Engine *engine, const Value *args, Progress *progress)
{
    Store *store = &engine->store;
    if (is_variable(args[2]) && (is_variable(args[0]) || is_variable(args[1])))
        instantiation_error(store);
    for (size_t i = 0; i < 3; i++)
        require_atom_or_variable(store, args[i]);
    return next_concatenation(store, args, progress, atom_value);
}

/* 8.16.3 */
static bool sub_atom(Engine *engine, const Value *args, Progress *progress)
{
    Store *store = &engine->store;
    if (!progress->resumed) {
        require_atom(store, args[WHOLE]);
        require_atom_or_variable(store, args[PART]);
        check_part_counts(store, args);
    }
    return next_part(store, args, progress, atom_value);
}

static bool spell_atom(Store *store, const Value *args, Spelling spelling)
{
    require_atom_or_variable(store, args[0]);
    Text text = {0};
    if (text_add_list(store, &text, args[1], spelling, is_variable(args[0])))
        return unify(store, args[0], atom_value(text_atom(&text)));
    return unify(store, args[1], spelled_list(args[0].atom->text, args[0].atom->size, spelling));
}

/* 8.16.4 */
static bool atom_chars(Engine *engine, const Value *args)
{
    return spell_atom(&engine->store, args, AS_CHARS);
}

/* 8.16.5 */
static bool atom_codes(Engine *engine, const Value *args)
{
    return spell_atom(&engine->store, args, AS_CODES);
}

/* 8.16.6 */
static bool char_code(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Value character = args[0], code = args[1];
    if (is_variable(character))
        require_instantiated(store, code);
    else if (character_of(character) < 0)
        type_error(store, TYPE_CHARACTER, character);
    if (is_variable(code))
        return unify(store, code, integer_value(character_of(character)));
    if (!is_character_code(require_integer(store, code)))
        representation_error(store, LIMIT_CHARACTER_CODE);
    return unify(store, character, atom_value(character_atom((int32_t)code.integer)));
}

static bool spell_number(Store *store, const Value *args, Spelling spelling)
{
    if (!is_variable(args[0]) && !is_number(args[0]))
        type_error(store, TYPE_NUMBER, args[0]);
    Text text = {0};
    if (text_add_list(store, &text, args[1], spelling, is_variable(args[0])))
        return unify(store, args[0], require_number_text(store, text_string(&text), text.size));
    text.size = 0;
    text_add_number(&text, args[0]);
    return unify(store, args[1], spelled_list(text.bytes, text.size, spelling));
}

/* 8.16.7 */
static bool number_chars(Engine *engine, const Value *args)
{
    return spell_number(&engine->store, args, AS_CHARS);
}

/* 8.16.8 */
static bool number_codes(Engine *engine, const Value *args)
{
    return spell_number(&engine->store, args, AS_CODES);
}

const Builtin atomic_term_builtins[] = {
    {"atom_length", 2, atom_length, .subclause = "8.16.1"},
    {"atom_concat", 3, .re_executable = atom_concat, .subclause = "8.16.2"},
    {"sub_atom", 5, .re_executable = sub_atom, .subclause = "8.16.3"},
    {"atom_chars", 2, atom_chars, .subclause = "8.16.4"},
    {"atom_codes", 2, atom_codes, .subclause = "8.16.5"},
    {"char_code", 2, char_code, .subclause = "8.16.6"},
    {"number_chars", 2, number_chars, .subclause = "8.16.7"},
    {"number_codes", 2, number_codes, .subclause = "8.16.8"},
    {0},
};
