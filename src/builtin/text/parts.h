/* Joining texts and finding their parts, for atoms and strings alike. */
#ifndef BUILTIN_TEXT_PARTS_H
#define BUILTIN_TEXT_PARTS_H

#include "builtin/text/arguments.h"
#include "engine/builtin.h"

/* The arguments of sub_atom/5. */
enum {
    WHOLE,
    BEFORE,
    LENGTH,
    AFTER,
    PART
};

/* The next solution of atom_concat/3 or of sub_atom/5, whose arguments have been checked. Each text is an
 * atom or a variable, and a variable is bound to what `make` gives. */
bool next_concatenation(Store *store, const Value *args, Progress *progress, TextMaker *make);
bool next_part(Store *store, const Value *args, Progress *progress, TextMaker *make);

/* The same for any atomic text. They check their arguments, and `type` is for the error of the second. */
bool concatenate_texts(Store *store, const Value *args, Progress *progress, TextMaker *make);
bool find_part_of_text(Store *store, const Value *args, Progress *progress, TextMaker *make,
                       const char *type);

/* The errors of 8.16.3.3 for Before, Length and After. */
void check_part_counts(Store *store, const Value *args);

/* The atomic elements of a list, with the separator between them. NULL if the list is partial or has an
 * unbound element. */
Atom *join_atomics(Store *store, Value list, const Atom *separator);

/* The list of the atoms between the separators. An empty separator is an error. */
Value split_at(Store *store, const Atom *whole, const Atom *separator);

#endif
