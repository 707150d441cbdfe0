/* How atoms are spelled (7.10.5 d). Private to this folder; numbers are in writer.h. */
#ifndef SYNTAX_SPELLING_H
#define SYNTAX_SPELLING_H

#include "syntax/writer.h"

/* Whether the characters of the atom, with no quotes, would be read as something else. */
bool needs_quotes(const Atom *atom, bool only_ascii);

bool is_variable_name(const Atom *atom);

void text_add_quoted(Text *text, const Atom *atom, char quote, const WriteOptions *options);

/* The atom as it could stand between single or double quotes. */
void text_add_escaped(Text *text, const Atom *atom);

#endif
