/* Reading terms (6.2.2, 6.3, 7.10.3). The terms are flat.
 *
 * A syntax error is raised once the input has been consumed up to the end token, as
 *
 *     error(syntax_error(Cause), syntax_error(Goal, position(File, Line, Column, LineText), Cause, Left,
 * Right))
 *
 * The causes are in syntax/causes.h. File is [] if there is none. Left and Right list the texts of the
 * nearest tokens, and Right starts with the one at which reading stopped.
 */
#ifndef SYNTAX_READER_H
#define SYNTAX_READER_H

#include "stream/stream.h"
#include "syntax/operators.h"

/* What decides how a text is read. */
typedef struct {
    const OperatorTable *operators;
    Value more_operators; /* a list of valid op/3 terms that override the table, or NO_VALUE */
    DoubleQuotes double_quotes;
    DoubleQuotes back_quotes;
    bool strict;
    bool relaxed;          /* the flag relaxed_syntax */
    bool digit_groups;     /* 1_000 is a number */
    bool ieee_floats;      /* -0.0 differs from 0.0; if `relaxed`, there are 1.0Inf and 1.5NaN */
    bool converts;         /* applies the character-conversion mapping (3.29) */
    bool is_programs;      /* the text may be a part of the program: see notice_name() */
    bool dollar_is_letter; /* an extension */
} Syntax;

/* That of users' text: the current operators and flags, and strict under --iso whoever asks. */
Syntax current_syntax(const Store *store);
Syntax initial_syntax(void);

/* Each takes away or adds all that goes with `strict` or `relaxed`. */
void set_strict(Syntax *syntax, bool strict);
void relax(Syntax *syntax);

enum {
    WANT_VARIABLES = 1, /* all three lists of 7.10.3 */
    WANT_LAYOUT = 2,
    WANT_EXTENSIONS = 4,
    WANT_TEXT = 8,
    WANT_CHOICES =
        16, /* with the extensions, the tokens whose meaning the standard leaves to the processor */
    END_IS_OPTIONAL =
        32 /* the text is one term, with or without an end token; if `relaxed`, more may follow that */
};

typedef struct {
    Syntax syntax;
    unsigned wanted;
    Value goal; /* for the error term; may be NO_VALUE */

    Value variables;
    Value variable_names;
    Value singletons;
    Value layout;        /* see database/clause.h; the end is the place after the last character */
    Value extensions;    /* a list of extension(What, Line, Column) */
    Value text;          /* an atom: from the first token to the end token */
    Value code_literals; /* Line-Column for each text in double quotes that became a list of codes */
    Position start;      /* of the first token */
} Reading;

/* The next read-term, or NO_VALUE if only layout text was left. Meeting the end of the stream in place of a
 * token leaves it past its end. */
Value read_term(Store *store, Stream *stream, Reading *reading);

/* The one term of a text, which needs no end token; end_of_file if there is none. `reading` may be NULL. */
Value read_term_from_text(Store *store, const char *bytes, size_t size, Reading *reading);

/* The next term of a text of boot/, or NO_VALUE at its end. */
Value read_system_term(Store *store, const char **cursor, const char *end);

/* The same with other operators than the initial ones. */
Value read_with_operators(Store *store, const char **cursor, const char *end, const OperatorTable *operators);

/* The number that a text denotes by 8.16.7.1, or in the relaxed syntax. require_number_text raises the syntax
 * error where parse_number gives NO_VALUE. */
Value parse_number(Store *store, const char *bytes, size_t size);
Value require_number_text(Store *store, const char *bytes, size_t size);
_Noreturn void reject_number_text(Store *store, const char *bytes, size_t size);

/* Consumes layout text up to the next token, or up to a comment that never ends. */
void skip_layout_text(Store *store, Stream *stream);

/* Consumes what is left of a term whose reading an error broke off, if anything is. */
void skip_rest_of_term(Store *store, Stream *stream);

#endif
