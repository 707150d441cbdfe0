/* Between lists of characters or codes and UTF-8 text. */
#include "builtin/spelling.h"
#include "syntax/writer.h"
#include "term/list.h"
#include "term/require.h"
#include "term/unify.h"

static _Noreturn void reject_element(Store *store, Value element, Spelling spelling)
{
    if (spelling == AS_CHARS)
        type_error(store, TYPE_CHARACTER, element);
    if (!is_integer(element))
        type_error(store, TYPE_INTEGER, element);
    representation_error(store, LIMIT_CHARACTER_CODE);
}

bool text_add_list(Store *store, Text *text, Value list, Spelling spelling, bool needed)
{
    Value tail = list_prefix(list).tail;
    if (!is_nil(tail) && !is_variable(tail))
        type_error(store, TYPE_LIST, list);
    bool complete = is_nil(tail);
    Value culprit = NO_VALUE;
    for (; is_cons(list); list = tail_of(list)) {
        Value element = head_of(list);
        int32_t code = code_of_element(element, spelling);
        if (code >= 0)
            text_add_code(text, code);
        else if (is_variable(element))
            complete = false;
        else if (is_none(culprit))
            culprit = element;
    }
    if (needed && !complete)
        instantiation_error(store);
    if (!is_none(culprit))
        reject_element(store, culprit, spelling);
    return complete;
}

Value spelled_list(const char *bytes, size_t size, Spelling spelling)
{
    return spelling == AS_CHARS ? list_of_chars(bytes, size) : list_of_codes(bytes, size);
}

void text_add_atomic(Store *store, Text *text, Value term)
{
    require_instantiated(store, term);
    if (is_atom(term) || is_string(term))
        text_add_atom(text, term.atom);
    else if (is_number(term))
        text_add_number(text, term);
    else
        type_error(store, TYPE_TEXT, term);
}

Atom *require_any_text(Store *store, Value term)
{
    if (is_atom(term) || is_string(term))
        return is_nil(term) ? atom_empty : term.atom;
    Text text = {0};
    if (is_cons(term))
        text_add_list(store, &text, term, is_integer(head_of(term)) ? AS_CODES : AS_CHARS, true);
    else
        text_add_atomic(store, &text, term);
    return text_atom(&text);
}

bool unify_as_text(Store *store, Value term, const Atom *atom)
{
    term = resolve(term);
    if (is_variable(term) || is_this_atom(term, atom))
        return unify(store, term, atom_value(atom));
    return require_any_text(store, term) == atom;
}
