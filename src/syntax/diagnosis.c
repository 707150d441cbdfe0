/* Syntax errors: finding the likely cause, skipping the rest of the term, and making the error term. */
#include "syntax/characters.h"
#include "syntax/parser.h"
#include "syntax/rejected.h"
#include "term/error.h"

#include <string.h>

enum {
    LONGEST_LINE_TEXT = 4096,
    LONGEST_TOKEN_TEXT = 256
};

#define AS_NAME(kind, name) #name,
static const char *const cause_names[] = {"", CAUSES(AS_NAME)};

/* ---- The error term */

static Value token_text(const Parser *parser, const Token *token)
{
    Text text = {0};
    int64_t limit = token->start.offset + LONGEST_TOKEN_TEXT;
    add_buffered_text(parser->lexer.stream, token->start.offset,
                      token->end.offset < limit ? token->end.offset : limit, &text);
    return atom_value(text_atom(&text));
}

static Value tokens_before(const Parser *parser)
{
    Value list = empty_list();
    size_t index = parser->token - parser->recent;
    for (size_t i = 1; i < parser->token_count && i <= RECENT_TOKENS; i++) {
        index = index ? index - 1 : RECENT_TOKENS;
        list = cons(token_text(parser, &parser->recent[index]), list);
    }
    return list;
}

static bool is_last_token(const Parser *parser)
{
    TokenKind kind = parser->token->kind;
    return kind == TOKEN_END || kind == TOKEN_END_OF_STREAM || parser->lexer.fault_ends_term;
}

/* Consumes the rest of the term, and lists its first tokens. */
static Value tokens_after(Parser *parser)
{
    ListBuilder list = {0};
    for (size_t count = 0;; count++) {
        if (count < RECENT_TOKENS && parser->token->kind != TOKEN_END_OF_STREAM)
            list_add(&list, token_text(parser, parser->token));
        if (is_last_token(parser))
            return list_finish(&list);
        advance(parser);
    }
}

static Value line_text(Stream *stream, Place place)
{
    if (!stream->may_block)
        peek_ahead(stream, LONGEST_LINE_TEXT);
    Text text = {0};
    add_buffered_text(stream, place.line_offset, place.line_offset + LONGEST_LINE_TEXT, &text);
    const char *line = text_string(&text);
    return atom_value(intern(line, strcspn(line, "\r\n")));
}

static Value source_name(const Stream *stream)
{
    if (stream->file_name)
        return atom_value(stream->file_name);
    return stream == streams.standard[0] ? named("user_input") : empty_list();
}

/* A comment that never ends has swallowed the clauses after it. */
static Place inside_comment(Place opening)
{
    opening.offset += 2;
    opening.column = 1;
    return opening;
}

void reject(Parser *parser, Cause cause, Place place)
{
    Stream *stream = parser->lexer.stream;
    Value left = tokens_before(parser);
    Value right = tokens_after(parser);
    Value position = MAKE("position", source_name(stream), integer_value(place.line),
                          integer_value(place.column), line_text(stream, place));
    if (!is_nil(source_name(stream)))
        keep_rejected_text(&parser->lexer, parser->token_count ? parser->start : inside_comment(place),
                           place);
    stream->held = -1;
    if (parser->token->kind == TOKEN_END_OF_STREAM || parser->lexer.fault == CAUSE_UNCLOSED_COMMENT)
        pass_end(stream);
    Value goal = is_none(parser->reading->goal) ? new_variable(parser->store) : parser->reading->goal;
    Value name = named(cause_names[cause]);
    throw_ball(parser->store, make_binary(functor_error, MAKE("syntax_error", name),
                                          MAKE("syntax_error", goal, position, name, left, right)));
}

/* ---- The cause */

static const Construct *open_bracket(const Parser *parser)
{
    return parser->bracket > 0 ? &parser->constructs[parser->bracket] : NULL;
}

static bool is_close(TokenKind kind)
{
    return kind >= TOKEN_CLOSE && kind <= TOKEN_CLOSE_CURLY;
}

/* Whether the current token starts a line, no further right than the term did: it looks like the next clause.
 */
static bool starts_next_clause(const Parser *parser)
{
    Place start = parser->token->start;
    return parser->token_count > 1 && start.line > parser->previous->end.line &&
           start.column <= parser->start.column;
}

static _Noreturn void reject_unfinished(Parser *parser)
{
    if (open_bracket(parser))
        reject(parser, CAUSE_UNCLOSED_BRACKET, open_bracket(parser)->place);
    reject(parser, CAUSE_MISSING_FULL_STOP, parser->previous->end);
}

static void reject_faulty_token(Parser *parser)
{
    if (parser->token->kind == TOKEN_FAULT)
        reject(parser, parser->lexer.fault, parser->lexer.fault_place);
}

void reject_before_term(Parser *parser)
{
    const Token *token = parser->token;
    reject_faulty_token(parser);
    if (token->kind == TOKEN_CLOSE && parser->previous->kind == TOKEN_OPEN_CT &&
        open_bracket(parser)->awaits == AWAITS_ARGUMENT)
        reject(parser, CAUSE_EMPTY_ARGUMENTS, parser->previous->start);
    if (is_close(token->kind) && !open_bracket(parser))
        reject(parser, CAUSE_UNOPENED_BRACKET, token->start);
    if (is_last_token(parser) && open_bracket(parser))
        reject_unfinished(parser);
    reject(parser, CAUSE_TERM_EXPECTED,
           token->kind == TOKEN_END_OF_STREAM ? parser->previous->end : token->start);
}

static Cause cause_of_name(const Parser *parser, const Atom *name)
{
    static const struct {
        const char *name;
        Cause cause;
    } mistakes[] = {
        {"<=", CAUSE_WRONG_LESS_OR_EQUAL},     {"=>", CAUSE_WRONG_GREATER_OR_EQUAL},
        {"<>", CAUSE_WRONG_NOT_EQUAL},         {"/=", CAUSE_WRONG_NOT_EQUAL},
        {".", CAUSE_NO_SPACE_AFTER_FULL_STOP},
    };
    for (size_t i = 0; i < COUNT_OF(mistakes); i++) {
        if (strcmp(name->text, mistakes[i].name) == 0)
            return mistakes[i].cause;
    }
    if (name == atom_cut && peek_character(&parser->lexer) == '=')
        return CAUSE_WRONG_NOT_EQUAL;
    const char *text = name->text;
    bool is_prefix = find_operators(parser->lexer.syntax.operators, name, false).prefix.priority;
    return class_of(next_code(&text)) == CHAR_GRAPHIC && !is_prefix ? CAUSE_UNKNOWN_OPERATOR
                                                                    : CAUSE_OPERATOR_EXPECTED;
}

/* The current token would start a term, and it follows one. */
static _Noreturn void reject_second_term(Parser *parser)
{
    const Token *token = parser->token;
    const Token *previous = parser->previous;
    bool same_line = token->start.line == previous->end.line;
    if (starts_next_clause(parser))
        reject_unfinished(parser);
    if (token->kind == TOKEN_OPEN && previous->kind == TOKEN_NAME && same_line)
        reject(parser, CAUSE_SPACE_BEFORE_BRACKET, previous->end);
    if (token->kind == TOKEN_OPEN_CT && previous->kind == TOKEN_VARIABLE)
        reject(parser, CAUSE_VARIABLE_AS_FUNCTOR, previous->start);
    Cause cause =
        token->kind == TOKEN_NAME ? cause_of_name(parser, token->value.atom) : CAUSE_OPERATOR_EXPECTED;
    if (cause != CAUSE_OPERATOR_EXPECTED)
        reject(parser, cause, token->start);
    if (previous->kind == TOKEN_NUMBER && previous->end.offset == token->start.offset &&
        token->kind <= TOKEN_VARIABLE)
        reject(parser, CAUSE_ILLEGAL_NUMBER, previous->start);
    if (!same_line)
        reject(parser, CAUSE_MISSING_COMMA, previous->end);
    reject(parser, cause, token->start);
}

void reject_after_term(Parser *parser)
{
    const Token *token = parser->token;
    reject_faulty_token(parser);
    if (token->kind <= TOKEN_OPEN_CURLY)
        reject_second_term(parser);
    if (is_last_token(parser))
        reject_unfinished(parser);
    if (is_close(token->kind))
        reject(parser, open_bracket(parser) ? CAUSE_MISMATCHED_BRACKET : CAUSE_UNOPENED_BRACKET,
               token->start);
    bool in_tail = parser->constructs[parser->bracket].awaits == AWAITS_TAIL;
    reject(parser, in_tail ? CAUSE_MISPLACED_TAIL : CAUSE_MISPLACED_BAR, token->start);
}

void reject_clash(Parser *parser, Place place)
{
    if (parser->token->kind == TOKEN_NAME && starts_next_clause(parser))
        reject_unfinished(parser);
    reject(parser, CAUSE_OPERATOR_CLASH, place);
}

static bool is_neck(const Atom *name)
{
    return name == functor_neck->name || name == functor_grammar_rule->name;
}

/* The head before a second neck reaches back to a comma, or to an operator that binds more loosely. If it
 * starts a line as the first clause did, that operator stands where a full stop belongs. */
void reject_if_next_clause(Parser *parser, const Atom *name, Place place, bool has_head)
{
    const Construct *first = &parser->constructs[1];
    if (parser->bracket > 0 || parser->construct_count < 2 || !is_neck(name) || !is_neck(first->name) ||
        first->op.priority != MAX_PRIORITY || right_priority(first->op) == MAX_PRIORITY)
        return;
    uint32_t line = has_head ? parser->current.line : place.line;
    uint32_t column = has_head ? parser->current.column : place.column;
    const Construct *joint = &parser->constructs[parser->construct_count - 1];
    for (; has_head && joint > first && joint->op.priority < COMMA_PRIORITY; joint--) {
        line = joint->line;
        column = joint->column;
    }
    if (line > joint->place.line && column <= parser->start.column)
        reject(parser, CAUSE_UNFINISHED_CLAUSE, joint->place);
}
