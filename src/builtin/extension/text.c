/* Extensions that join, split and convert text. */
#include "builtin/text/parts.h"

/* As require_any_text, but [] is an atom like any other. */
static Atom *require_name(Store *store, Value term)
{
    return is_atom(term) ? term.atom : require_any_text(store, term);
}

static bool atomic_list_concat(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    const Atom *joined = join_atomics(store, args[0], atom_empty);
    if (!joined)
        instantiation_error(store);
    return unify(store, args[1], atom_value(joined));
}

static bool atomic_list_concat_with(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    const Atom *separator = require_name(store, args[1]);
    const Atom *joined = join_atomics(store, args[0], separator);
    if (joined)
        return unify(store, args[2], atom_value(joined));
    return unify(store, args[0], split_at(store, require_name(store, args[2]), separator));
}

static bool atom_number(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    if (is_variable(args[0]))
        return unify(store, args[0], atom_value(require_numeral(store, args[1])));
    Value number = number_in(store, require_atom(store, args[0]));
    return !is_none(number) && unify(store, args[1], number);
}

static bool name(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Text text = {0};
    if (is_compound(args[0]))
        type_error(store, TYPE_ATOMIC, args[0]);
    text_add_list(store, &text, args[1], AS_CODES, is_variable(args[0]));
    if (is_variable(args[0])) {
        Atom *atom = text_atom(&text);
        Value number = number_in(store, atom);
        return unify(store, args[0], is_none(number) ? atom_value(atom) : number);
    }
    const Atom *atom = require_name(store, args[0]);
    return unify(store, args[1], list_of_codes(atom->text, atom->size));
}

const Builtin text_builtins[] = {
    {"atomic_list_concat", 2, atomic_list_concat},
    {"atomic_list_concat", 3, atomic_list_concat_with},
    {"atom_number", 2, atom_number},
    {"name", 2, name},
    {0},
};
