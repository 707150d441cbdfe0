/* Checking and converting the text that is given to a predicate. */
#include "builtin/text/arguments.h"
#include "syntax/reader.h"
#include "syntax/writer.h"
#include "term/list.h"
#include "term/require.h"
#include "term/unify.h"

enum {
    USUAL_SIZE = 128
};

/* The first element decides. */
static Spelling spelling_of(Value list)
{
    return character_of(head_of(list)) >= 0 ? AS_CHARS : AS_CODES;
}

/* Returns the rest of the list, from the first element that spells nothing. The list is not cyclic. */
static Value add_spelled(Text *text, Value list)
{
    Spelling spelling = spelling_of(list);
    for (int32_t code; is_cons(list) && (code = code_of_element(head_of(list), spelling)) >= 0;) {
        text_add_code(text, code);
        list = tail_of(list);
    }
    return list;
}

Atom *find_text(Value term, TextKinds kinds)
{
    if (is_nil(term) && (kinds & FROM_LIST))
        return atom_empty;
    if (is_string(term) || (is_atom(term) && (kinds & FROM_ATOM)))
        return term.atom;
    char bytes[USUAL_SIZE];
    Text text = {bytes, 0, sizeof bytes};
    if (is_number(term) && (kinds & FROM_NUMBER)) {
        text_add_number(&text, term);
        return text_atom(&text);
    }
    bool is_list = is_cons(term) && (kinds & FROM_LIST) && is_nil(list_prefix(term).tail);
    return is_list && is_nil(add_spelled(&text, term)) ? text_atom(&text) : NULL;
}

static void reject_faulty_element(Store *store, Value list)
{
    if (is_cons(list_prefix(list).tail))
        return;
    Value rest = add_spelled(&(Text){0}, list);
    require_instantiated(store, is_cons(rest) ? head_of(rest) : rest);
    if (is_cons(rest))
        named_type_error(store, spelling_of(list) == AS_CHARS ? "character" : "character_code",
                         head_of(rest));
}

Atom *require_text(Store *store, Value term, TextKinds kinds, const char *type)
{
    if (!store->flags.strings)
        return require_any_text(store, term);
    Atom *text = find_text(term, kinds);
    if (text)
        return text;
    require_instantiated(store, term);
    if (is_cons(term) && (kinds & FROM_LIST))
        reject_faulty_element(store, term);
    named_type_error(store, type, term);
}

Value require_text_or_variable(Store *store, Value term, TextKinds kinds, const char *type)
{
    return is_variable(term) ? term : atom_value(require_text(store, term, kinds, type));
}

int32_t require_one_character(Store *store, Value term)
{
    require_instantiated(store, term);
    const Atom *text = store->flags.strings ? find_text(term, FROM_TEXT) : NULL;
    int32_t code = character_of(text ? atom_value(text) : term);
    if (code < 0)
        type_error(store, TYPE_CHARACTER, term);
    return code;
}

bool unify_string(Store *store, Value term, const Atom *text)
{
    return store->flags.strings ? unify(store, term, string_value(text)) : unify_as_text(store, term, text);
}

bool match_text(Store *store, Value term, Value result)
{
    if (!store->flags.strings)
        return unify_as_text(store, term, result.atom);
    return is_variable(term) ? unify(store, term, result) : find_text(term, FROM_ANY) == result.atom;
}

bool match_spelling(Store *store, Value term, const Atom *text, Spelling spelling, TextKinds kinds)
{
    const Atom *given = find_text(term, kinds);
    return given ? given == text : unify(store, term, spelled_list(text->text, text->size, spelling));
}

Atom *require_numeral(Store *store, Value number)
{
    require_instantiated(store, number);
    if (!is_number(number))
        type_error(store, TYPE_NUMBER, number);
    return find_text(number, FROM_NUMBER);
}

Value number_in(Store *store, const Atom *text)
{
    const char *digits = text->text + (text->text[0] == '-' || text->text[0] == '+');
    if (*digits < '0' || *digits > '9')
        return NO_VALUE;
    size_t plus = text->text[0] == '+';
    return parse_number(store, text->text + plus, text->size - plus);
}
