/* Tokens (6.4). Private to this folder. */
#ifndef SYNTAX_TOKENS_H
#define SYNTAX_TOKENS_H

#include "syntax/causes.h"
#include "syntax/reader.h"
#include "term/list.h"

/* Those that can start a term come first. */
typedef enum {
    TOKEN_NAME,
    TOKEN_VARIABLE,
    TOKEN_NUMBER,
    TOKEN_LIST, /* double quoted, unless that makes it a name */
    TOKEN_OPEN,
    TOKEN_OPEN_CT,
    TOKEN_OPEN_LIST,
    TOKEN_OPEN_CURLY,
    TOKEN_CLOSE,
    TOKEN_CLOSE_LIST,
    TOKEN_CLOSE_CURLY,
    TOKEN_COMMA,
    TOKEN_BAR,
    TOKEN_END,
    TOKEN_END_OF_STREAM,
    TOKEN_FAULT
} TokenKind;

/* A point in the source. Lines and columns count from 1. */
typedef struct {
    int64_t offset;
    int64_t line_offset;
    uint32_t line;
    uint32_t column;
} Place;

typedef struct {
    TokenKind kind;
    bool is_plain_atom; /* it is no operator here: in the relaxed syntax, a name in quotes that needs none */
    Value value;        /* of a variable, its name */
    Place start;
    Place end;
} Token;

typedef struct {
    Stream *stream;
    Syntax syntax;
    bool started;    /* a token of this term has been read */
    bool converting; /* false within quotes */

    Cause fault; /* of the last TOKEN_FAULT */
    Place fault_place;
    bool fault_ends_term;
    bool gave_up_quote; /* in any token of this term */

    bool lists_extensions;
    bool noted_relaxed; /* once for a term is enough */
    ListBuilder extensions;
    ListBuilder code_literals; /* see Reading */
} Lexer;

void next_token(Lexer *lexer, Token *token);

/* False if a comment never ends; the fault is then set. */
bool skip_layout(Lexer *lexer);

/* The character after the last token. */
int32_t peek_character(const Lexer *lexer);

/* Passes layout, and tells whether the next token is one that ends a term, such as ) or the end token. */
bool closing_token_follows(Lexer *lexer);

void note_extension(Lexer *lexer, Value what, Place place);

/* Notes double quotes, and the first extended character (6.5), in the last token. */
void note_choices(Lexer *lexer, const Token *token);

#endif
