/* Quoted tokens (6.4.2, 6.4.6, 6.4.7), character codes (6.4.4), and the escape sequences in both. */
#include "syntax/spelling.h"
#include "syntax/tokens/scanning.h"
#include "term/hindsight.h"

#include <string.h>

enum {
    NO_CHARACTER = -2
};

/* ---- Escape sequences (6.4.2.1) */

static int32_t checked_code(Lexer *lexer, int64_t code, Place start)
{
    if (is_character_code(code))
        return (int32_t)code;
    set_fault(lexer, CAUSE_NO_SUCH_CHARACTER, start);
    return NO_CHARACTER;
}

static int32_t scan_numeric_escape(Lexer *lexer, int base, Place start)
{
    int64_t code = 0;
    while (digit_weight(peek(lexer)) < base) {
        int weight = digit_weight(take(lexer));
        code = code > INT32_MAX ? code : code * base + weight;
    }
    if (peek(lexer) == '\\')
        take(lexer);
    else if (!is_relaxed_here(lexer))
        set_fault(lexer, CAUSE_UNCLOSED_ESCAPE, start);
    return checked_code(lexer, code, start);
}

/* \uXXXX or \UXXXXXXXX, from the letter on. */
static int32_t scan_unicode_escape(Lexer *lexer, Place start)
{
    int64_t code = 0;
    for (int count = take(lexer) == 'u' ? 4 : 8; count > 0; count--) {
        if (digit_weight(peek(lexer)) >= 16) {
            set_fault(lexer, CAUSE_UNDEFINED_ESCAPE, start);
            return NO_CHARACTER;
        }
        code = code * 16 + digit_weight(take(lexer));
    }
    return checked_code(lexer, code, start);
}

/* The relaxed syntax also leaves out the indentation of the next line. */
static int32_t scan_continuation(Lexer *lexer)
{
    if (take(lexer) == '\r' && peek(lexer) == '\n')
        take(lexer);
    while (lexer->syntax.relaxed && (peek(lexer) == ' ' || peek(lexer) == '\t'))
        take(lexer);
    return NO_CHARACTER;
}

/* \c stands for nothing, and so does the layout after it. */
static int32_t scan_layout_escape(Lexer *lexer)
{
    do
        take(lexer);
    while (class_of(peek(lexer)) == CHAR_LAYOUT);
    return NO_CHARACTER;
}

/* From the backslash on. A continuation escape sequence, like a fault, gives NO_CHARACTER. */
static int32_t scan_escape(Lexer *lexer)
{
    Place start = here(lexer);
    take(lexer);
    int32_t code = peek(lexer);
    if (is_new_line(code))
        return scan_continuation(lexer);
    if (code == '\\' || class_of(code) == CHAR_QUOTE)
        return take(lexer);
    if (control_for_letter(code) >= 0)
        return control_for_letter(take(lexer));
    if (digit_weight(code) < 8)
        return scan_numeric_escape(lexer, 8, start);
    if (code == 'x' && digit_weight(peek_past(lexer, 1)) < 16) {
        take(lexer);
        return scan_numeric_escape(lexer, 16, start);
    }
    if ((code == 'e' || code == 'd' || code == 's') && !lexer->syntax.strict) {
        note_extension(lexer, MAKE("escape", atom_value(character_atom(code))), start);
        take(lexer);
        return code == 'e' ? 0x1B : code == 'd' ? 0x7F : ' ';
    }
    if ((code == 'u' || code == 'U') && is_relaxed_here(lexer))
        return scan_unicode_escape(lexer, start);
    if (code == 'c' && is_relaxed_here(lexer))
        return scan_layout_escape(lexer);
    set_fault(lexer, CAUSE_UNDEFINED_ESCAPE, start);
    return NO_CHARACTER;
}

/* ---- Tokens */

static bool spelling_ends_clause(void)
{
    size_t size = token_spelling.size;
    const char *comment = size ? memchr(token_spelling.bytes, '%', size) : NULL;
    if (comment && memchr(token_spelling.bytes, '.', comment - token_spelling.bytes))
        size = comment - token_spelling.bytes;
    while (size > 0 && (token_spelling.bytes[size - 1] == ' ' || token_spelling.bytes[size - 1] == '\t'))
        size--;
    return size > 0 && token_spelling.bytes[size - 1] == '.';
}

/* An unclosed quote is reported without waiting for more input. In a file, the term is taken to go on in the
 * next line unless this one looks like its last. */
static void give_up_quote(Lexer *lexer, Place start)
{
    lexer->fault = CAUSE_UNCLOSED_QUOTE;
    lexer->fault_place = start;
    lexer->gave_up_quote = true;
    lexer->fault_ends_term = lexer->stream->may_block || spelling_ends_clause();
}

static bool breaks_off_quote(Lexer *lexer, int32_t code)
{
    return code == END_OF_STREAM || (is_new_line(code) && !is_relaxed_here(lexer));
}

static void scan_quoted_items(Lexer *lexer, int32_t quote, Place start)
{
    for (;;) {
        int32_t code = peek(lexer);
        if (code == '\\') {
            code = scan_escape(lexer);
            if (code != NO_CHARACTER)
                text_add_code(&token_spelling, code);
            continue;
        }
        if (breaks_off_quote(lexer, code)) {
            give_up_quote(lexer, start);
            return;
        }
        if (is_control(code) && !is_relaxed_here(lexer))
            set_fault(lexer, CAUSE_CONTROL_IN_QUOTES, here(lexer));
        if (code == quote) {
            take(lexer);
            if (peek(lexer) != quote)
                return;
        }
        keep(lexer);
    }
}

/* Characters are converted within quotes only if the opening quote is itself the result of conversion
 * (8.14.5.4). */
static void begin_quotes(Lexer *lexer)
{
    int32_t quote = get_code(lexer->stream);
    lexer->converting = convert(lexer, quote) != quote;
}

TokenKind scan_quoted(Lexer *lexer, Token *token, int32_t quote)
{
    clear_spelling();
    begin_quotes(lexer);
    scan_quoted_items(lexer, quote, token->start);
    lexer->converting = lexer->syntax.converts;
    if (quote == '`' && lexer->syntax.strict)
        set_fault(lexer, CAUSE_BACK_QUOTES, token->start);
    else if (quote == '`')
        note_extension(lexer, named("back_quotes"), token->start);

    const char *text = text_string(&token_spelling);
    DoubleQuotes meaning = quote == '"'    ? lexer->syntax.double_quotes
                           : quote == '\'' ? DOUBLE_QUOTES_ATOM
                                           : lexer->syntax.back_quotes;
    if (meaning == DOUBLE_QUOTES_ATOM) {
        token->value = atom_value(text_atom(&token_spelling));
        token->is_plain_atom = lexer->syntax.relaxed && !needs_quotes(token->value.atom, false);
        return TOKEN_NAME;
    }
    if (meaning == DOUBLE_QUOTES_STRING) {
        note_extension(lexer, named("string"), token->start);
        token->value = string_value(text_atom(&token_spelling));
        return TOKEN_LIST;
    }
    if (quote == '"' && meaning == DOUBLE_QUOTES_CODES) {
        note_code_literal(text, token_spelling.size);
        list_add(&lexer->code_literals,
                 MAKE("-", integer_value(token->start.line), integer_value(token->start.column)));
    }
    token->value =
        (meaning == DOUBLE_QUOTES_CODES ? list_of_codes : list_of_chars)(text, token_spelling.size);
    return TOKEN_LIST;
}

Value scan_character_code(Lexer *lexer, Place start)
{
    begin_quotes(lexer);
    int32_t code = peek(lexer);
    if (code == '\\') {
        code = scan_escape(lexer);
        if (code == NO_CHARACTER)
            set_fault(lexer, CAUSE_UNDEFINED_ESCAPE, start);
    } else if (breaks_off_quote(lexer, code)) {
        clear_spelling();
        give_up_quote(lexer, start);
    } else if (is_control(code) && !is_relaxed_here(lexer)) {
        set_fault(lexer, CAUSE_CONTROL_IN_QUOTES, here(lexer));
    } else if (take(lexer) == '\'' && peek(lexer) == '\'') {
        take(lexer);
    }
    lexer->converting = lexer->syntax.converts;
    return integer_value(code);
}
