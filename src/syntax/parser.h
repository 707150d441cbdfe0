/* The state of reading one term, which the parser shares with the diagnosis of its errors. Private to this
 * folder. */
#ifndef SYNTAX_PARSER_H
#define SYNTAX_PARSER_H

#include "syntax/tokens.h"
#include "term/walk.h"

enum {
    RECENT_TOKENS = 16,
    BARE_OPERATOR = MAX_PRIORITY + 1 /* the priority of an atom that is an operator (6.3.1.3) */
};

/* A construct that has begun and awaits a term. The brackets come last. */
typedef enum {
    AWAITS_OPERAND,       /* of a prefix operator */
    AWAITS_RIGHT_OPERAND, /* of an infix operator */
    AWAITS_READ_TERM,
    AWAITS_BRACKETED,
    AWAITS_CURLY,
    AWAITS_ARGUMENT,
    AWAITS_ITEM,
    AWAITS_TAIL
} Awaits;

typedef struct {
    Awaits awaits;
    Operator op;
    Atom *name;
    size_t base;      /* its finished parts start here in the stack of parts */
    size_t enclosing; /* of a bracket, the index of the bracket around it */
    uint32_t line;    /* where the construct starts */
    uint32_t column;
    Place place; /* of its operator or bracket */
} Construct;

/* A finished term. */
typedef struct {
    Value term;
    Value layout;
    uint32_t line; /* where it starts, brackets included */
    uint32_t column;
} Part;

typedef struct {
    Atom *name; /* NULL if anonymous */
    Value variable;
    bool repeated;
} Variable;

typedef struct {
    Store *store;
    Reading *reading;
    Lexer lexer;

    Token recent[RECENT_TOKENS + 1]; /* a ring */
    size_t token_count;
    Token *token; /* the first not yet used */
    Token *previous;
    Place start;

    Part current; /* the term that ends before `token` */
    int priority; /* of `current` */
    Place place;  /* of its principal operator */

    Construct *constructs;
    size_t construct_count;
    size_t construct_capacity;
    size_t bracket; /* the index of the innermost */

    Part *parts;
    size_t part_count;
    size_t part_capacity;

    Variable *variables;
    size_t variable_count;
    size_t variable_capacity;
    Marks variable_indexes; /* by name, once there are many */
} Parser;

/* Reads from the current token up to, but not past, the end token. The term is left in `current`. */
void parse_read_term(Parser *parser);

/* 6.3.1.2, for the value of a token. */
Value negated_number(const Syntax *syntax, Value number);

/* Each consumes the rest of the term and raises the syntax error. */
_Noreturn void reject(Parser *parser, Cause cause, Place place);
_Noreturn void reject_before_term(Parser *parser);
_Noreturn void reject_after_term(Parser *parser);
_Noreturn void reject_clash(Parser *parser, Place place);

/* For an operator of the highest priority, which is infix if `has_head`. It returns unless that operator
 * belongs to the next clause. */
void reject_if_next_clause(Parser *parser, const Atom *name, Place place, bool has_head);

static inline void advance(Parser *parser)
{
    parser->previous = parser->token;
    parser->token = parser->token == &parser->recent[RECENT_TOKENS] ? parser->recent : parser->token + 1;
    parser->token_count++;
    next_token(&parser->lexer, parser->token);
    if (UNLIKELY(parser->reading->wanted & WANT_CHOICES))
        note_choices(&parser->lexer, parser->token);
}

#endif
