/* The text that the last syntax error made the reader skip. The loader looks in it for the clauses that were
 * lost, and the message tries it in another syntax. It is no part of the error term, which programs see. */
#ifndef SYNTAX_REJECTED_H
#define SYNTAX_REJECTED_H

#include "syntax/tokens.h"

/* The text is what the stream still holds from `start` on. */
void keep_rejected_text(const Lexer *lexer, Place start, Place error);

/* The text, or NULL if the last error was not at this place. If a quote was open at the end of a line, some
 * of what follows is included. */
const Atom *rejected_text(int64_t line, int64_t column);

/* A list of token(Kind, Line, Column), or [] if the last error was not at this place. Kind is name(Atom),
 * variable(Name), number(Number), open_ct, open, close, comma, end or other. A long text is cut off. */
Value rejected_tokens(int64_t line, int64_t column);

#endif
