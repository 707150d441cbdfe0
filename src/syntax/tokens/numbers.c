/* Number tokens (6.4.4, 6.4.5). */
#include "syntax/tokens/scanning.h"
#include "term/integer.h"

#include <math.h>
#include <stdlib.h>

/* After a 0: whether the quote starts a character code constant rather than a quoted token. */
static bool at_character_code(Lexer *lexer)
{
    int32_t code = peek_ahead(lexer->stream, 1);
    if (code == '\'')
        return peek_ahead(lexer->stream, 2) == '\'' || is_relaxed_here(lexer);
    return code != '\\' || !is_new_line(peek_ahead(lexer->stream, 2));
}

static void keep_digits(Lexer *lexer, int base)
{
    while (digit_weight(peek(lexer)) < base)
        keep(lexer);
}

/* Passes what parts two groups of digits: an underscore, or in the relaxed syntax also a single space, or an
 * underscore and layout. */
static bool skip_group_separator(Lexer *lexer, int base)
{
    int32_t separator = peek(lexer);
    const Syntax *syntax = &lexer->syntax;
    if (separator == '_' ? !syntax->digit_groups : separator != ' ' || !syntax->relaxed || base > 10)
        return false;
    size_t size = 1;
    while (separator == '_' && syntax->relaxed && class_of(peek_past(lexer, size)) == CHAR_LAYOUT)
        size++;
    if (digit_weight(peek_past(lexer, size)) >= base)
        return false;
    note_extension(lexer, named("digit_groups"), here(lexer));
    for (; size > 0; size--)
        take(lexer);
    return true;
}

static Value spelled_integer(int base)
{
    enum {
        SAFE_DIGITS = 12 /* in any base */
    };
    if (token_spelling.size <= SAFE_DIGITS) {
        int64_t integer = 0;
        for (size_t i = 0; i < token_spelling.size; i++)
            integer = integer * base + digit_weight(token_spelling.bytes[i]);
        return integer_value(integer);
    }
    const char *digits = text_string(&token_spelling);
    require_memory(4 * token_spelling.size);
    begin_computation();
    mpz_set_str(accumulator(), digits, base);
    end_computation();
    return accumulated_integer();
}

/* Some of the digits may have been kept already. */
static Value scan_integer(Lexer *lexer, int base)
{
    do
        keep_digits(lexer, base);
    while (skip_group_separator(lexer, base));
    return spelled_integer(base);
}

/* After the base of a number such as 16'ff. */
static Value scan_based_integer(Lexer *lexer, int base)
{
    take(lexer);
    clear_spelling();
    return scan_integer(lexer, base);
}

static bool at_exponent(const Lexer *lexer)
{
    if ((peek(lexer) | ' ') != 'e')
        return false;
    int32_t next = peek_past(lexer, 1);
    return class_of(next == '+' || next == '-' ? peek_past(lexer, 2) : next) == CHAR_DIGIT;
}

/* Passes the end of 1.0Inf or 1.5NaN. */
static bool skip_float_name(Lexer *lexer, const char *name)
{
    for (size_t i = 0; name[i]; i++) {
        if (peek_past(lexer, i) != name[i])
            return false;
    }
    if (!is_relaxed_here(lexer))
        return false;
    for (; *name; name++)
        take(lexer);
    return true;
}

/* After the digits before the point or the exponent. */
static Value scan_float(Lexer *lexer, Place start)
{
    if (peek(lexer) == '.') {
        keep(lexer);
        keep_digits(lexer, 10);
        if (lexer->syntax.ieee_floats && skip_float_name(lexer, "Inf"))
            return ieee_float_value(INFINITY);
        if (lexer->syntax.ieee_floats && skip_float_name(lexer, "NaN"))
            return ieee_float_value(NAN);
    }
    if (at_exponent(lexer)) {
        keep(lexer);
        keep(lexer);
        keep_digits(lexer, 10);
    }
    double real = strtod(text_string(&token_spelling), NULL);
    if (isfinite(real))
        return float_value(real);
    set_fault(lexer, CAUSE_FLOAT_OVERFLOW, start);
    return NO_VALUE;
}

Value scan_number(Lexer *lexer, Place start)
{
    clear_spelling();
    keep(lexer);
    if (token_spelling.bytes[0] == '0') {
        int32_t indicator = peek(lexer);
        if (indicator == '\'' && at_character_code(lexer))
            return scan_character_code(lexer, start);
        int base = indicator == 'b' ? 2 : indicator == 'o' ? 8 : indicator == 'x' ? 16 : 0;
        if (base && digit_weight(peek_past(lexer, 1)) < base)
            return scan_based_integer(lexer, base);
    }
    keep_digits(lexer, 10);
    if (peek(lexer) == '.' && class_of(peek_past(lexer, 1)) == CHAR_DIGIT)
        return scan_float(lexer, start);
    if (lexer->syntax.relaxed && at_exponent(lexer) && is_relaxed_here(lexer))
        return scan_float(lexer, start);
    if (peek(lexer) == '\'' && token_spelling.size <= 2) {
        int base = (int)spelled_integer(10).integer;
        if (base >= 2 && base <= LARGEST_BASE && lexer->syntax.relaxed &&
            digit_weight(peek_past(lexer, 1)) < base && is_relaxed_here(lexer))
            return scan_based_integer(lexer, base);
    }
    return scan_integer(lexer, 10);
}
