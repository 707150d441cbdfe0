/* Text as the string predicates and the dialect take it and give it.
 *
 * Each predicate takes some kinds of term as text, and always a string. With the flag `strings` off, "abc" is
 * a list and no built-in makes a string: the string predicates then take any text, and give atoms.
 */
#ifndef BUILTIN_TEXT_ARGUMENTS_H
#define BUILTIN_TEXT_ARGUMENTS_H

#include "builtin/spelling.h"

typedef enum {
    FROM_ATOM = 1,
    FROM_NUMBER = 2,
    FROM_LIST = 4, /* of codes or of characters; [] is then the empty text */
    FROM_ATOMIC = FROM_ATOM | FROM_NUMBER,
    FROM_TEXT = FROM_ATOM | FROM_LIST,
    FROM_ANY = FROM_ATOMIC | FROM_LIST
} TextKinds;

/* NULL if the term is no text of these kinds. */
Atom *find_text(Value term, TextKinds kinds);

/* What is no text of these kinds raises type_error(Type, Term), or the error for its faulty element. */
Atom *require_text(Store *store, Value term, TextKinds kinds, const char *type);

/* The same as an atom, but a variable comes back as it is. */
Value require_text_or_variable(Store *store, Value term, TextKinds kinds, const char *type);

/* The code of a character, which may be any text of that length if the flag `strings` is on. */
int32_t require_one_character(Store *store, Value term);

/* Makes a term for a text, as atom_value and string_value do. */
typedef Value TextMaker(const Atom *text);

/* The one that makes the results of the string predicates. */
static inline TextMaker *string_maker(const Store *store)
{
    return store->flags.strings ? string_value : atom_value;
}

/* Unifies with the string. Where there are no strings, a term that is bound is compared as text. */
bool unify_string(Store *store, Value term, const Atom *text);

/* Binds a variable to `result`, an atom or a string. Anything else is compared with it as any text. */
bool match_text(Store *store, Value term, Value result);

/* Unifies with the list that spells the text. A term that is already text of these kinds is compared. */
bool match_spelling(Store *store, Value term, const Atom *text, Spelling spelling, TextKinds kinds);

/* The text of a term that must be a number. */
Atom *require_numeral(Store *store, Value number);

/* The number that the text is, with no layout around it; or NO_VALUE. A plus sign may lead. */
Value number_in(Store *store, const Atom *text);

#endif
