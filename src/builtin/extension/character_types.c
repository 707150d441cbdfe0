/* Extensions that classify characters and change their case. */
#include "builtin/text/character_types.h"

static bool char_type(Engine *engine, const Value *args, Progress *progress)
{
    return classify_character(engine, args, progress, usual_character_types, AS_CHARS);
}

static bool code_type(Engine *engine, const Value *args, Progress *progress)
{
    return classify_character(engine, args, progress, usual_character_types, AS_CODES);
}

static bool change_case(Store *store, const Value *args, int32_t (*change)(int32_t code))
{
    if (is_compound(args[0]) && !is_cons(args[0]))
        type_error(store, TYPE_ATOMIC, args[0]);
    const Atom *atom = is_atom(args[0]) ? args[0].atom : require_any_text(store, args[0]);
    return unify(store, args[1], atom_value(in_case(atom, change)));
}

static bool upcase_atom(Engine *engine, const Value *args)
{
    return change_case(&engine->store, args, upper_case);
}

static bool downcase_atom(Engine *engine, const Value *args)
{
    return change_case(&engine->store, args, lower_case);
}

const Builtin character_type_builtins[] = {
    {"char_type", 2, .re_executable = char_type},
    {"code_type", 2, .re_executable = code_type},
    {"upcase_atom", 2, upcase_atom},
    {"downcase_atom", 2, downcase_atom},
    {0},
};
