/* From characters to tokens (6.4). */
#include "syntax/tokens.h"

#include "syntax/characters.h"
#include "term/assignable.h"
#include "term/hindsight.h"
#include "term/integer.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    NO_CHARACTER = -2,
    LONGEST_HELD_LINE = 4096,
    LARGEST_KEPT_SPELLING = 1 << 16
};

/* The characters of the token being read. */
static Text spelling;

static void clear_spelling(void)
{
    if (spelling.capacity > LARGEST_KEPT_SPELLING)
        spelling = (Text){0};
    spelling.size = 0;
}

ALWAYS_INLINE int32_t convert(const Lexer *lexer, int32_t code)
{
    return UNLIKELY(lexer->converting) ? converted(code) : code;
}

ALWAYS_INLINE int32_t peek(const Lexer *lexer)
{
    return convert(lexer, peek_code(lexer->stream));
}

static int32_t peek_past(const Lexer *lexer, size_t count)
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

static void keep(Lexer *lexer)
{
    text_add_code(&spelling, take(lexer));
}

int32_t peek_character(const Lexer *lexer)
{
    return peek(lexer);
}

ALWAYS_INLINE Place here(const Lexer *lexer)
{
    Position position = stream_position(lexer->stream);
    return (Place){position.bytes, lexer->stream->line_offset, (uint32_t)position.lines + 1,
                   (uint32_t)position.column + 1};
}

/* Of several faults in one token, the first is kept. */
static void set_fault(Lexer *lexer, Cause cause, Place place)
{
    if (lexer->fault != CAUSE_NONE)
        return;
    lexer->fault = cause;
    lexer->fault_place = place;
}

void note_extension(Lexer *lexer, Value what, Place place)
{
    if (lexer->lists_extensions)
        list_add(&lexer->extensions,
                 MAKE("extension", what, integer_value(place.line), integer_value(place.column)));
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

static bool skip_bracketed_comment(Lexer *lexer)
{
    hold_line(lexer);
    Place start = here(lexer);
    take(lexer);
    take(lexer);
    for (int32_t code = take(lexer); code != END_OF_STREAM; code = take(lexer)) {
        if (code == '*' && peek(lexer) == '/') {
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
    return atom_value(text_atom(&spelling));
}

/* ---- Quoted characters (6.4.2.1) */

static int digit_weight(int32_t code)
{
    if (code >= '0' && code <= '9')
        return code - '0';
    return (code | ' ') >= 'a' && (code | ' ') <= 'f' ? (code | ' ') - 'a' + 10 : 16;
}

static int32_t scan_numeric_escape(Lexer *lexer, int base, Place start)
{
    int64_t code = 0;
    while (digit_weight(peek(lexer)) < base) {
        int weight = digit_weight(take(lexer));
        code = code > INT32_MAX ? code : code * base + weight;
    }
    if (peek(lexer) != '\\') {
        set_fault(lexer, CAUSE_UNCLOSED_ESCAPE, start);
        return NO_CHARACTER;
    }
    take(lexer);
    if (is_character_code(code))
        return (int32_t)code;
    set_fault(lexer, CAUSE_NO_SUCH_CHARACTER, start);
    return NO_CHARACTER;
}

/* From the backslash on. A continuation escape sequence, like a fault, gives NO_CHARACTER. */
static int32_t scan_escape(Lexer *lexer)
{
    Place start = here(lexer);
    take(lexer);
    int32_t code = peek(lexer);
    if (is_new_line(code)) {
        if (take(lexer) == '\r' && peek(lexer) == '\n')
            take(lexer);
        return NO_CHARACTER;
    }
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
    if ((code == 'e' || code == 'd') && !lexer->syntax.strict) {
        note_extension(lexer, MAKE("escape", atom_value(character_atom(code))), start);
        return take(lexer) == 'e' ? 0x1B : 0x7F;
    }
    set_fault(lexer, CAUSE_UNDEFINED_ESCAPE, start);
    return NO_CHARACTER;
}

static bool spelling_ends_clause(void)
{
    size_t size = spelling.size;
    const char *comment = size ? memchr(spelling.bytes, '%', size) : NULL;
    if (comment && memchr(spelling.bytes, '.', comment - spelling.bytes))
        size = comment - spelling.bytes;
    while (size > 0 && (spelling.bytes[size - 1] == ' ' || spelling.bytes[size - 1] == '\t'))
        size--;
    return size > 0 && spelling.bytes[size - 1] == '.';
}

/* An unclosed quote is reported without waiting for more input. In a file, the term is taken to go on in the
 * next line unless this one looks like its last. */
static void give_up_quote(Lexer *lexer, Place start)
{
    lexer->fault = CAUSE_UNCLOSED_QUOTE;
    lexer->fault_place = start;
    lexer->fault_ends_term = lexer->stream->may_block || spelling_ends_clause();
}

static void scan_quoted_items(Lexer *lexer, int32_t quote, Place start)
{
    for (;;) {
        int32_t code = peek(lexer);
        if (code == '\\') {
            code = scan_escape(lexer);
            if (code != NO_CHARACTER)
                text_add_code(&spelling, code);
            continue;
        }
        if (code == END_OF_STREAM || is_new_line(code)) {
            give_up_quote(lexer, start);
            return;
        }
        if (is_control(code))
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

static TokenKind scan_quoted(Lexer *lexer, Token *token, int32_t quote)
{
    clear_spelling();
    begin_quotes(lexer);
    scan_quoted_items(lexer, quote, token->start);
    lexer->converting = lexer->syntax.converts;
    if (quote == '`' && lexer->syntax.strict)
        set_fault(lexer, CAUSE_BACK_QUOTES, token->start);
    else if (quote == '`')
        note_extension(lexer, named("back_quotes"), token->start);

    const char *text = text_string(&spelling);
    DoubleQuotes meaning = quote == '"'    ? lexer->syntax.double_quotes
                           : quote == '\'' ? DOUBLE_QUOTES_ATOM
                                           : DOUBLE_QUOTES_CODES;
    if (meaning == DOUBLE_QUOTES_ATOM) {
        token->value = atom_value(text_atom(&spelling));
        return TOKEN_NAME;
    }
    if (meaning == DOUBLE_QUOTES_STRING) {
        token->value = string_value(text_atom(&spelling));
        return TOKEN_LIST;
    }
    if (quote == '"' && meaning == DOUBLE_QUOTES_CODES) {
        note_code_literal(text, spelling.size);
        list_add(&lexer->code_literals,
                 MAKE("-", integer_value(token->start.line), integer_value(token->start.column)));
    }
    token->value = (meaning == DOUBLE_QUOTES_CODES ? list_of_codes : list_of_chars)(text, spelling.size);
    return TOKEN_LIST;
}

/* ---- Numbers (6.4.4, 6.4.5) */

/* After a 0: whether the quote starts a character code constant rather than a quoted token. */
static bool at_character_code(Lexer *lexer)
{
    int32_t code = peek_ahead(lexer->stream, 1);
    if (code == '\'')
        return peek_ahead(lexer->stream, 2) == '\'';
    return code != '\\' || !is_new_line(peek_ahead(lexer->stream, 2));
}

static Value scan_character_code(Lexer *lexer, Place start)
{
    begin_quotes(lexer);
    int32_t code = peek(lexer);
    if (code == '\\') {
        code = scan_escape(lexer);
    } else if (code == END_OF_STREAM || is_new_line(code)) {
        clear_spelling();
        give_up_quote(lexer, start);
    } else if (is_control(code)) {
        set_fault(lexer, CAUSE_CONTROL_IN_QUOTES, here(lexer));
    } else if (take(lexer) == '\'') {
        take(lexer);
    }
    lexer->converting = lexer->syntax.converts;
    return integer_value(code);
}

static void keep_digits(Lexer *lexer, int base)
{
    while (digit_weight(peek(lexer)) < base)
        keep(lexer);
}

static Value spelled_integer(int base)
{
    enum {
        SAFE_DIGITS = 15
    };
    if (spelling.size <= SAFE_DIGITS) {
        int64_t integer = 0;
        for (size_t i = 0; i < spelling.size; i++)
            integer = integer * base + digit_weight(spelling.bytes[i]);
        return integer_value(integer);
    }
    const char *digits = text_string(&spelling);
    require_memory(4 * spelling.size);
    begin_computation();
    mpz_set_str(accumulator(), digits, base);
    end_computation();
    return accumulated_integer();
}

static bool at_exponent(const Lexer *lexer)
{
    if ((peek(lexer) | ' ') != 'e')
        return false;
    int32_t next = peek_past(lexer, 1);
    return class_of(next == '+' || next == '-' ? peek_past(lexer, 2) : next) == CHAR_DIGIT;
}

static Value scan_fraction(Lexer *lexer, Place start)
{
    keep(lexer);
    keep_digits(lexer, 10);
    if (at_exponent(lexer)) {
        keep(lexer);
        keep(lexer);
        keep_digits(lexer, 10);
    }
    double real = strtod(text_string(&spelling), NULL);
    if (isfinite(real))
        return float_value(real);
    set_fault(lexer, CAUSE_FLOAT_OVERFLOW, start);
    return NO_VALUE;
}

static Value scan_number(Lexer *lexer, Place start)
{
    clear_spelling();
    keep(lexer);
    if (spelling.bytes[0] == '0') {
        int32_t indicator = peek(lexer);
        if (indicator == '\'' && at_character_code(lexer))
            return scan_character_code(lexer, start);
        int base = indicator == 'b' ? 2 : indicator == 'o' ? 8 : indicator == 'x' ? 16 : 0;
        if (base && digit_weight(peek_past(lexer, 1)) < base) {
            take(lexer);
            keep_digits(lexer, base);
            return spelled_integer(base);
        }
    }
    keep_digits(lexer, 10);
    if (peek(lexer) == '.' && class_of(peek_past(lexer, 1)) == CHAR_DIGIT)
        return scan_fraction(lexer, start);
    return spelled_integer(10);
}

/* ---- Other tokens (6.4.8) */

static bool at_end_token(const Lexer *lexer)
{
    int32_t next = peek_past(lexer, 1);
    return class_of(next) == CHAR_LAYOUT || next == '%' || next == END_OF_STREAM;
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
