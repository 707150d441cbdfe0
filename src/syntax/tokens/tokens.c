/* From characters to tokens (6.4). */
#include "syntax/tokens/scanning.h"
#include "term/assignable.h"

enum {
    LONGEST_HELD_LINE = 4096
};

Text token_spelling;

int32_t peek_character(const Lexer *lexer)
{
    return peek(lexer);
}

void note_extension(Lexer *lexer, Value what, Place place)
{
    if (lexer->lists_extensions)
        list_add(&lexer->extensions,
                 MAKE("extension", what, integer_value(place.line), integer_value(place.column)));
}

bool is_relaxed_here(Lexer *lexer)
{
    if (lexer->syntax.relaxed && lexer->lists_extensions && !lexer->noted_relaxed) {
        note_extension(lexer, named("relaxed"), here(lexer));
        lexer->noted_relaxed = true;
    }
    return lexer->syntax.relaxed;
}

void note_choices(Lexer *lexer, const Token *token)
{
    Text source = {0};
    add_buffered_text(lexer->stream, token->start.offset, token->end.offset, &source);
    const char *cursor = text_string(&source);
    if (*cursor == '"')
        note_extension(lexer, named("double_quotes"), token->start);
    while (*cursor && (unsigned char)*cursor < 0x80)
        cursor++;
    if (*cursor)
        note_extension(lexer, MAKE("character", atom_value(character_atom(next_code(&cursor)))),
                       token->start);
}

/* ---- Layout text (6.4.1) */

/* Keeps the source of a term in the stream's buffer, for the sake of error messages. */
static void hold_line(Lexer *lexer)
{
    Stream *stream = lexer->stream;
    int64_t offset = stream_offset(stream);
    if (!lexer->started)
        stream->held = offset - stream->line_offset <= LONGEST_HELD_LINE ? stream->line_offset : offset;
}

/* The first loop is only for speed: it takes the characters for which a stream has nothing to count. */
static void skip_line_comment(Lexer *lexer)
{
    Stream *stream = lexer->stream;
    unsigned char *next = stream->next;
    for (const unsigned char *end = lexer->converting ? next : stream->ascii_end;
         next < end && *next >= ' ' && *next < 0x80;)
        next++;
    stream->next = next;
    for (int32_t code = peek(lexer); code != END_OF_STREAM && !is_new_line(code); code = peek(lexer))
        take(lexer);
}

/* In the relaxed syntax comments nest, and one character may be part of two of their brackets. */
static bool skip_bracketed_comment(Lexer *lexer)
{
    hold_line(lexer);
    Place start = here(lexer);
    take(lexer);
    take(lexer);
    size_t depth = 1;
    for (int32_t code = take(lexer); code != END_OF_STREAM; code = take(lexer)) {
        if (code == '/' && peek(lexer) == '*' && is_relaxed_here(lexer))
            depth++;
        if (code == '*' && peek(lexer) == '/' && --depth == 0) {
            take(lexer);
            if (!lexer->started)
                lexer->stream->held = -1;
            return true;
        }
    }
    set_fault(lexer, CAUSE_UNCLOSED_COMMENT, start);
    lexer->fault_ends_term = true;
    return false;
}

static bool at_script_line(const Lexer *lexer)
{
    return lexer->stream->file_name && stream_position(lexer->stream).characters == 0 &&
           peek_past(lexer, 1) == '!';
}

bool skip_layout(Lexer *lexer)
{
    for (;;) {
        int32_t code = peek(lexer);
        if (class_of(code) == CHAR_LAYOUT)
            take(lexer);
        else if (code == '%' || (code == '#' && at_script_line(lexer)))
            skip_line_comment(lexer);
        else if (code != '/' || peek_past(lexer, 1) != '*')
            return true;
        else if (!skip_bracketed_comment(lexer))
            return false;
    }
}

/* ---- Names and variables (6.4.2, 6.4.3) */

ALWAYS_INLINE CharacterClass class_in(const Lexer *lexer, int32_t code)
{
    return code == '$' && lexer->syntax.dollar_is_letter ? CHAR_SMALL : class_of(code);
}

/* The longest run of characters whose classes lie between `least` and `greatest`. */
ALWAYS_INLINE Value scan_run(Lexer *lexer, CharacterClass least, CharacterClass greatest)
{
    Stream *stream = lexer->stream;
    if (LIKELY(!lexer->converting && !lexer->syntax.dollar_is_letter)) {
        unsigned char *end = stream->next;
        while (end < stream->ascii_end && *end < 0x80 && class_of(*end) >= least &&
               class_of(*end) <= greatest)
            end++;
        if (end < stream->ascii_end && *end < 0x80) {
            Atom *name = intern((const char *)stream->next, end - stream->next);
            stream->next = end;
            return atom_value(name);
        }
    }
    clear_spelling();
    for (int32_t code = peek(lexer); class_in(lexer, code) >= least && class_in(lexer, code) <= greatest;) {
        if (code == '$' && lexer->syntax.dollar_is_letter)
            note_extension(lexer, named("dollar"), here(lexer));
        keep(lexer);
        code = peek(lexer);
    }
    return atom_value(text_atom(&token_spelling));
}

/* ---- Other tokens (6.4.8) */

static bool at_end_token(const Lexer *lexer)
{
    int32_t next = peek_past(lexer, 1);
    return class_of(next) == CHAR_LAYOUT || next == '%' || next == END_OF_STREAM;
}

bool closing_token_follows(Lexer *lexer)
{
    int32_t code = skip_layout(lexer) ? peek(lexer) : END_OF_STREAM;
    return code == END_OF_STREAM || code == ')' || code == ']' || code == '}' || code == ',' || code == '|' ||
           (code == '.' && at_end_token(lexer));
}

static TokenKind scan_solo(Lexer *lexer, Token *token, bool after_layout)
{
    int32_t code = take(lexer);
    switch (code) {
    case '(':
        return after_layout ? TOKEN_OPEN : TOKEN_OPEN_CT;
    case ')':
        return TOKEN_CLOSE;
    case '[':
        return TOKEN_OPEN_LIST;
    case ']':
        return TOKEN_CLOSE_LIST;
    case '{':
        return TOKEN_OPEN_CURLY;
    case '}':
        return TOKEN_CLOSE_CURLY;
    case ',':
        return TOKEN_COMMA;
    case '|':
        return TOKEN_BAR;
    default:
        token->value = atom_value(character_atom(code));
        return TOKEN_NAME;
    }
}

static TokenKind scan_token(Lexer *lexer, Token *token, bool after_layout)
{
    int32_t code = peek(lexer);
    switch (class_in(lexer, code)) {
    case CHAR_SMALL:
    case CHAR_CAPITAL:
        token->value = scan_run(lexer, CHAR_MARK, CHAR_SMALL);
        return class_of(code) == CHAR_CAPITAL ? TOKEN_VARIABLE : TOKEN_NAME;
    case CHAR_DIGIT:
        token->value = scan_number(lexer, token->start);
        return TOKEN_NUMBER;
    case CHAR_QUOTE:
        return scan_quoted(lexer, token, code);
    case CHAR_SOLO:
        return scan_solo(lexer, token, after_layout);
    case CHAR_GRAPHIC:
        if (code == '.' && at_end_token(lexer)) {
            take(lexer);
            return TOKEN_END;
        }
        token->value = scan_run(lexer, CHAR_GRAPHIC, CHAR_GRAPHIC);
        return TOKEN_NAME;
    default:
        if (code >= 0x80 && is_printable(code) && is_relaxed_here(lexer))
            return scan_solo(lexer, token, after_layout);
        if (take(lexer) == END_OF_STREAM)
            return TOKEN_END_OF_STREAM;
        set_fault(lexer,
                  is_typographic_quote(code)  ? CAUSE_TYPOGRAPHIC_QUOTE
                  : is_typographic_dash(code) ? CAUSE_TYPOGRAPHIC_DASH
                                              : CAUSE_ILLEGAL_CHARACTER,
                  token->start);
        return TOKEN_FAULT;
    }
}

void next_token(Lexer *lexer, Token *token)
{
    int64_t before = stream_offset(lexer->stream);
    lexer->fault = CAUSE_NONE;
    token->is_plain_atom = false;
    lexer->converting = lexer->syntax.converts;
    lexer->stream->within_term = true;
    if (skip_layout(lexer)) {
        hold_line(lexer);
        lexer->started = true;
        token->start = here(lexer);
        token->kind = scan_token(lexer, token, token->start.offset != before);
    } else {
        token->start = here(lexer);
    }
    token->end = here(lexer);
    if (UNLIKELY(lexer->fault != CAUSE_NONE))
        token->kind = TOKEN_FAULT;
    if (token->kind == TOKEN_NAME && lexer->syntax.is_programs)
        notice_name(token->value.atom);
    if (token->kind == TOKEN_END || token->kind == TOKEN_END_OF_STREAM || lexer->fault_ends_term)
        lexer->stream->within_term = false;
}
