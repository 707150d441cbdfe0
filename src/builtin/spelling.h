/* Terms as text: the lists of characters or codes that spell an atom or a number, and the looser "any text"
 * of the extensions. */
#ifndef BUILTIN_SPELLING_H
#define BUILTIN_SPELLING_H

#include "term/store.h"
#include "term/text.h"

typedef enum {
    AS_CHARS,
    AS_CODES
} Spelling;

/* -1 if the element spells no character. */
static inline int32_t code_of_element(Value element, Spelling spelling)
{
    if (spelling == AS_CHARS)
        return character_of(element);
    return is_small_integer(element) && is_character_code(element.integer) ? (int32_t)element.integer : -1;
}

/* Adds the characters of `list`, with the errors of 8.16.4.3 or 8.16.5.3 on a list. Returns false if the list
 * is partial or has an unbound element; if `needed`, that is an instantiation error instead. */
bool text_add_list(Store *store, Text *text, Value list, Spelling spelling, bool needed);

Value spelled_list(const char *bytes, size_t size, Spelling spelling);

/* Adds an atom, a string or a number; anything else is an error. */
void text_add_atomic(Store *store, Text *text, Value term);

/* The atom for any text: an atom, a string, a number, or a list of codes or characters. [] is the empty text.
 */
Atom *require_any_text(Store *store, Value term);

/* Binds a variable to the atom, and compares anything else with it as text. */
bool unify_as_text(Store *store, Value term, const Atom *atom);

#endif
