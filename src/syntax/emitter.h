/* Writing tokens, with the spaces that keep them apart (7.10.5 h 1). Private to this folder. */
#ifndef SYNTAX_EMITTER_H
#define SYNTAX_EMITTER_H

#include "syntax/writer.h"
#include "term/walk.h"

/* What the last token could run into. */
typedef enum {
    AFTER_BREAK,
    AFTER_ALPHANUMERIC,
    AFTER_BASE, /* 0'a would be a number */
    AFTER_GRAPHIC,
    AFTER_MINUS, /* -1 would be a number */
    AFTER_QUOTE
} After;

typedef struct {
    WriteOptions options;
    Text *text;
    After after;
    bool after_prefix; /* the last token is a prefix operator */
    Marks names;       /* of variables */
} Emitter;

/* A bracket or other punctuation. */
void emit_character(Emitter *out, char character);

void emit_text(Emitter *out, const char *bytes, size_t size);
void emit_ellipsis(Emitter *out);
void emit_comma(Emitter *out);
void emit_atom(Emitter *out, const Atom *atom);
void emit_string(Emitter *out, const Atom *text);
void emit_number(Emitter *out, Value number);
void emit_variable(Emitter *out, Value variable);

/* An infix operator, with a space after it if it needs one before it. */
void emit_balanced_operator(Emitter *out, const Atom *name);

/* 7.10.5 e. The second takes the argument of '$VAR'. */
bool is_numbered_variable(const Emitter *out, Value term);
void emit_numbered_variable(Emitter *out, Value number);

bool is_negative(Value number);

#endif
