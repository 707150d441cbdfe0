/* Writing terms (7.10.4, 7.10.5). A cyclic term is written as @(Template, Substitutions) unless its depth is
 * limited. */
#ifndef SYNTAX_WRITER_H
#define SYNTAX_WRITER_H

#include "stream/stream.h"
#include "syntax/operators.h"

#include <stdio.h>

/* `(WriteOptions){0}` is write_term/2 with no options. */
typedef struct {
    bool quoted;
    bool ignore_ops;
    bool numbervars;
    Value variable_names; /* a list of Atom = Term, or NO_VALUE */

    bool spaced;          /* a space after each comma */
    bool unescaped;       /* within quotes, only the quote itself is escaped */
    bool escaped;         /* without `quoted`, atoms have the escapes that they would have within quotes */
    bool only_ascii;      /* with `quoted`, other characters are escaped */
    bool cycles;          /* cycles are cut even if the depth is limited */
    bool no_lists;        /* a list is written in functional notation */
    bool brace_terms;     /* a curly term is not, in spite of `ignore_ops` */
    bool canonical;       /* for write_canonical/1; see style.h */
    bool unicode_escapes; /* \u001B in place of \x1B\ */
    bool full_stop;       /* it comes after the term, with a space unless there is a new line */
    bool new_line;
    bool is_operand; /* the term stands where `priority` is the highest allowed */
    int priority;
    size_t max_depth; /* 0 for no limit */

    /* Adds the name of a variable and returns true, or leaves it to be written as _N. */
    bool (*name_variable)(void *context, Value variable, Text *text);
    void *context;
} WriteOptions;

#define AS_WRITE (&(const WriteOptions){.numbervars = true})
#define AS_WRITEQ (&(const WriteOptions){.quoted = true, .numbervars = true})
#define AS_CANONICAL (&(const WriteOptions){.quoted = true, .ignore_ops = true, .canonical = true})

void write_term(Store *store, Stream *stream, Value term, const WriteOptions *options);
void text_add_term(Store *store, Text *text, Value term, const WriteOptions *options);
Atom *written_text(Store *store, Value term, const WriteOptions *options);

/* 7.10.5 b and c. A float has the fewest digits that read back as it. */
void text_add_number(Text *text, Value number);

/* The radix is from 2 to 36. */
void text_add_in_radix(Text *text, Value integer, int radix, bool capitals);

/* writeq/1 to a C stream, for fatal messages. */
void write_plainly(Store *store, FILE *file, Value term);

/* Writing in steps, so that a hook can take over any subterm. */
typedef struct Writer Writer;

Writer *begin_writing(Store *store, Stream *stream, Value term, const WriteOptions *options);

/* Writes up to the next subterm that is no variable and returns it, or NO_VALUE when all is written. `taken`
 * tells that the caller has itself written the subterm returned last. */
Value write_to_next_subterm(Writer *writer, bool taken);

#endif
