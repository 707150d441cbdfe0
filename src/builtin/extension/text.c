/* Extensions that join, split and convert text. */
#include "builtin/spelling.h"
#include "engine/builtin.h"
#include "platform/memory.h"
#include "syntax/reader.h"

#include <string.h>

/* False if the list is partial or has an unbound element. */
static bool join(Store *store, Text *text, Value list, const Atom *separator)
{
    require_list_or_partial_list(store, list);
    for (; is_cons(list); list = tail_of(list)) {
        if (is_variable(head_of(list)))
            return false;
        text_add_atomic(store, text, head_of(list));
        if (is_cons(tail_of(list)))
            text_add_atom(text, separator);
    }
    return is_nil(list);
}

static Value split(const Atom *atom, const Atom *separator)
{
    ListBuilder parts = {0};
    const char *start = atom->text;
    const char *end = start + atom->size;
    for (const char *found; (found = find_bytes(start, end - start, separator->text, separator->size));) {
        list_add(&parts, atom_value(intern(start, found - start)));
        start = found + separator->size;
    }
    list_add(&parts, atom_value(intern(start, end - start)));
    return list_finish(&parts);
}

/* As require_any_text, but [] is an atom like any other. */
static Atom *require_name(Store *store, Value term)
{
    return is_atom(term) ? term.atom : require_any_text(store, term);
}

static bool join_or_split(Store *store, Value list, const Atom *separator, Value whole)
{
    Text text = {0};
    if (join(store, &text, list, separator))
        return unify(store, whole, atom_value(text_atom(&text)));
    require_instantiated(store, whole);
    if (separator->size == 0)
        named_domain_error(store, "non_empty_atom", atom_value(separator));
    return unify(store, list, split(require_name(store, whole), separator));
}

static bool atomic_list_concat(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Text text = {0};
    if (!join(store, &text, args[0], atom_empty))
        instantiation_error(store);
    return unify(store, args[1], atom_value(text_atom(&text)));
}

static bool atomic_list_concat_with(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    return join_or_split(store, args[0], require_name(store, args[1]), args[2]);
}

/* An atom holds a number only if it holds nothing else: no layout, comment or quote. A plus sign may lead. */
static Value number_in(Store *store, const Atom *atom)
{
    const char *digits = atom->text + (atom->text[0] == '-' || atom->text[0] == '+');
    if (*digits < '0' || *digits > '9')
        return NO_VALUE;
    size_t plus = atom->text[0] == '+';
    return parse_number(store, atom->text + plus, atom->size - plus);
}

static bool atom_number(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    if (is_variable(args[0])) {
        require_instantiated(store, args[1]);
        if (!is_number(args[1]))
            type_error(store, TYPE_NUMBER, args[1]);
        return unify(store, args[0], atom_value(require_any_text(store, args[1])));
    }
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
