/* The predicates on atoms as the dialect has them: they take numbers and strings too, and a list of codes is
 * as good as one of characters. */
#include "builtin/text/character_types.h"
#include "builtin/text/parts.h"
#include "syntax/reader.h"
#include "term/inspect.h"

static bool atom_length(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    const Atom *text = require_text(store, args[0], FROM_ANY, "text");
    require_integer_or_variable(store, args[1]);
    return unify(store, args[1], integer_value(text->character_count));
}

static bool atom_concat(Engine *engine, const Value *args, Progress *progress)
{
    return concatenate_texts(&engine->store, args, progress, atom_value);
}

static bool sub_atom(Engine *engine, const Value *args, Progress *progress)
{
    return find_part_of_text(&engine->store, args, progress, atom_value, "atom");
}

static bool atomic_list_concat(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Value end = list_prefix(args[0]).tail;
    if (!is_nil(end) && !is_variable(end))
        type_error(store, TYPE_LIST, end);
    bool separated = engine->builtin->functor->arity == 3;
    const Atom *separator = separated ? require_text(store, args[1], FROM_ATOMIC, "text") : atom_empty;
    Value whole = args[1 + separated];
    const Atom *joined = join_atomics(store, args[0], separator);
    if (joined)
        return unify(store, whole, atom_value(joined));
    if (!separated)
        instantiation_error(store);
    const Atom *text = separator->size ? require_text(store, whole, FROM_ATOMIC, "atomic") : atom_empty;
    return unify(store, args[0], split_at(store, text, separator));
}

/* ---- Spelling */

static const Atom *require_spelling(Store *store, Value list)
{
    return require_text(store, list, FROM_LIST, "list");
}

/* A list that does not match may be no text at all, which is an error. */
static bool is_spelled(Store *store, const Atom *text, Value list, Spelling spelling)
{
    if (match_spelling(store, list, text, spelling, FROM_LIST))
        return true;
    if (is_ground(store, list))
        require_spelling(store, list);
    return false;
}

static bool spell_atom(Store *store, const Value *args, Spelling spelling)
{
    if (is_variable(args[0]))
        return unify(store, args[0], atom_value(require_spelling(store, args[1])));
    return is_spelled(store, require_text(store, args[0], FROM_ATOMIC, "atom"), args[1], spelling);
}

static bool atom_chars(Engine *engine, const Value *args)
{
    return spell_atom(&engine->store, args, AS_CHARS);
}

static bool atom_codes(Engine *engine, const Value *args)
{
    return spell_atom(&engine->store, args, AS_CODES);
}

/* Spaces may lead, but no comment. */
static Value require_number_in(Store *store, const Atom *text)
{
    const char *start = text->text, *end = start + text->size;
    for (const char *next = start; start < end && is_space_character(next_code(&next));)
        start = next;
    Value number = number_in(store, start == text->text ? text : intern(start, end - start));
    if (is_none(number))
        reject_number_text(store, text->text, text->size);
    return number;
}

static bool spell_number(Store *store, const Value *args, Spelling spelling)
{
    if (!is_variable(args[0]) && !is_number(args[0]))
        type_error(store, TYPE_NUMBER, args[0]);
    if (is_variable(args[0]) || is_ground(store, args[1]))
        return unify(store, args[0], require_number_in(store, require_spelling(store, args[1])));
    return is_spelled(store, find_text(args[0], FROM_NUMBER), args[1], spelling);
}

static bool number_chars(Engine *engine, const Value *args)
{
    return spell_number(&engine->store, args, AS_CHARS);
}

static bool number_codes(Engine *engine, const Value *args)
{
    return spell_number(&engine->store, args, AS_CODES);
}

static bool name(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    const Atom *given = is_variable(args[0]) ? NULL : require_text(store, args[0], FROM_ATOMIC, "atomic");
    if (given && !is_ground(store, args[1]))
        return is_spelled(store, given, args[1], AS_CODES);
    const Atom *text = require_spelling(store, args[1]);
    Value number = number_in(store, text);
    return given == text || unify(store, args[0], is_none(number) ? atom_value(text) : number);
}

static bool atom_number(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    if (is_variable(args[0]))
        return unify(store, args[0], atom_value(require_numeral(store, args[1])));
    if (!find_text(args[0], FROM_ATOM) && is_number(args[1]))
        return false;
    Value number = number_in(store, require_text(store, args[0], FROM_ATOM, "atom"));
    return !is_none(number) && unify(store, args[1], number);
}

/* ---- Characters */

static bool char_code(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    if (!is_variable(args[0]) && character_of(args[0]) < 0)
        type_error(store, TYPE_CHARACTER, args[0]);
    if (!is_variable(args[0]) && is_variable(args[1]))
        return unify(store, args[1], integer_value(character_of(args[0])));
    if (!is_character_code(require_integer(store, args[1])))
        named_type_error(store, "character_code", args[1]);
    return unify(store, args[0], atom_value(character_atom((int32_t)args[1].integer)));
}

static bool char_type(Engine *engine, const Value *args, Progress *progress)
{
    return classify_character(engine, args, progress, swi_character_types, AS_CHARS);
}

static bool code_type(Engine *engine, const Value *args, Progress *progress)
{
    return classify_character(engine, args, progress, swi_character_types, AS_CODES);
}

static bool upcase_atom(Engine *engine, const Value *args)
{
    return convert_case(&engine->store, args, upper_case, atom_value, "atom");
}

static bool downcase_atom(Engine *engine, const Value *args)
{
    return convert_case(&engine->store, args, lower_case, atom_value, "atom");
}

const Builtin dialect_text[] = {
    {"atom_length", 2, atom_length},
    {"atom_concat", 3, .re_executable = atom_concat},
    {"sub_atom", 5, .re_executable = sub_atom},
    {"atomic_list_concat", 2, atomic_list_concat},
    {"atomic_list_concat", 3, atomic_list_concat},
    {"atom_chars", 2, atom_chars},
    {"atom_codes", 2, atom_codes},
    {"number_chars", 2, number_chars},
    {"number_codes", 2, number_codes},
    {"name", 2, name},
    {"atom_number", 2, atom_number},
    {"char_code", 2, char_code},
    {"char_type", 2, .re_executable = char_type},
    {"code_type", 2, .re_executable = code_type},
    {"upcase_atom", 2, upcase_atom},
    {"downcase_atom", 2, downcase_atom},
    {0},
};
