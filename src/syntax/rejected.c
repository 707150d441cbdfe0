/* Keeping the text of a syntax error, and splitting it into tokens on demand. */
#include "syntax/rejected.h"
#include "term/error.h"

enum {
    LONGEST_TEXT = 64 * KIB
};

static struct {
    const Atom *text;
    const Atom *onward; /* the same, and what follows it as far as a quote might reach */
    Syntax syntax;
    Place start;
    Place error;
} last;

static const Atom *buffered_text(const Stream *stream, int64_t start, int64_t end)
{
    Text text = {0};
    add_buffered_text(stream, start, end - start < LONGEST_TEXT ? end : start + LONGEST_TEXT, &text);
    return text_atom(&text);
}

void keep_rejected_text(const Lexer *lexer, Place start, Place error)
{
    Stream *stream = lexer->stream;
    last.onward = last.text = buffered_text(stream, start.offset, stream_offset(stream));
    if (lexer->gave_up_quote && !stream->may_block) {
        peek_ahead(stream, LONGEST_TEXT);
        last.onward = buffered_text(stream, start.offset, INT64_MAX);
    }
    last.syntax = lexer->syntax;
    last.start = start;
    last.error = error;
}

static Value kind_of(const Token *token)
{
    switch (token->kind) {
    case TOKEN_NAME:
        return MAKE("name", token->value);
    case TOKEN_VARIABLE:
        return MAKE("variable", token->value);
    case TOKEN_NUMBER:
        return MAKE("number", token->value);
    case TOKEN_OPEN_CT:
        return named("open_ct");
    case TOKEN_OPEN:
    case TOKEN_OPEN_LIST:
    case TOKEN_OPEN_CURLY:
        return named("open");
    case TOKEN_CLOSE:
    case TOKEN_CLOSE_LIST:
    case TOKEN_CLOSE_CURLY:
        return named("close");
    case TOKEN_COMMA:
        return named("comma");
    case TOKEN_END:
        return named("end");
    default:
        return named("other");
    }
}

static bool was_last_at(int64_t line, int64_t column)
{
    return last.text && last.error.line == line && last.error.column == column;
}

const Atom *rejected_text(int64_t line, int64_t column)
{
    return was_last_at(line, column) ? last.onward : NULL;
}

Value rejected_tokens(int64_t line, int64_t column)
{
    if (!was_last_at(line, column))
        return empty_list();
    Stream stream;
    init_memory_source(&stream, last.text->text, last.text->size);
    Lexer lexer = {&stream, last.syntax};
    ListBuilder tokens = {0};
    Token token;
    for (next_token(&lexer, &token); token.kind != TOKEN_END_OF_STREAM; next_token(&lexer, &token)) {
        Place place = token.start;
        uint32_t indent = place.line == 1 ? last.start.column - 1 : 0;
        list_add(&tokens, MAKE("token", kind_of(&token), integer_value(last.start.line + place.line - 1),
                               integer_value(indent + place.column)));
    }
    return list_finish(&tokens);
}
