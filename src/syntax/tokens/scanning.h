/* Taking characters, as the files that make tokens do. Private to those files. */
#ifndef SYNTAX_TOKENS_SCANNING_H
#define SYNTAX_TOKENS_SCANNING_H

#include "syntax/characters.h"
#include "syntax/tokens.h"

enum {
    LARGEST_KEPT_SPELLING = 1 << 16,
    LARGEST_BASE = 36
};

/* The characters of the token being read. */
extern Text token_spelling;

/* Each starts at the first character of its token. */
TokenKind scan_quoted(Lexer *lexer, Token *token, int32_t quote);
Value scan_number(Lexer *lexer, Place start);

/* Starts at the quote after the 0. */
Value scan_character_code(Lexer *lexer, Place start);

/* Asked where a text departs from the standard: whether the flag relaxed_syntax allows that. */
bool is_relaxed_here(Lexer *lexer);

static inline void clear_spelling(void)
{
    if (token_spelling.capacity > LARGEST_KEPT_SPELLING)
        token_spelling = (Text){0};
    token_spelling.size = 0;
}

ALWAYS_INLINE int32_t convert(const Lexer *lexer, int32_t code)
{
    return UNLIKELY(lexer->converting) ? converted(code) : code;
}

ALWAYS_INLINE int32_t peek(const Lexer *lexer)
{
    return convert(lexer, peek_code(lexer->stream));
}

static inline int32_t peek_past(const Lexer *lexer, size_t count)
{
    const Stream *stream = lexer->stream;
    if (count == 1 && stream->ascii_end - stream->next > 1 && (stream->next[0] | stream->next[1]) < 0x80)
        return convert(lexer, stream->next[1]);
    return convert(lexer, peek_ahead(lexer->stream, count));
}

ALWAYS_INLINE int32_t take(Lexer *lexer)
{
    return convert(lexer, get_code(lexer->stream));
}

static inline void keep(Lexer *lexer)
{
    text_add_code(&token_spelling, take(lexer));
}

ALWAYS_INLINE Place here(const Lexer *lexer)
{
    Position position = stream_position(lexer->stream);
    return (Place){position.bytes, lexer->stream->line_offset, (uint32_t)position.lines + 1,
                   (uint32_t)position.column + 1};
}

/* Of several faults in one token, the first is kept. */
static inline void set_fault(Lexer *lexer, Cause cause, Place place)
{
    if (lexer->fault != CAUSE_NONE)
        return;
    lexer->fault = cause;
    lexer->fault_place = place;
}

/* LARGEST_BASE for what is no digit in any base. */
static inline int digit_weight(int32_t code)
{
    if (code >= '0' && code <= '9')
        return code - '0';
    return (code | ' ') >= 'a' && (code | ' ') <= 'z' ? (code | ' ') - 'a' + 10 : LARGEST_BASE;
}

#endif
