/* The numeric directives of format/2. */
#include "builtin/format_numbers.h"

#include "arithmetic/evaluate.h"
#include "syntax/writer.h"
#include "term/integer.h"

#include <string.h>

enum {
    GROUP = 3,
    MOST_DIGITS = 1100 /* no float has a digit other than 0 further from its point */
};

void add_repeated(Text *text, int32_t code, size_t count)
{
    text_reserve(text, count);
    for (; count > 0; count--)
        text_add_code(text, code);
}

static void add_digits(Text *text, const char *digits, size_t count, size_t group, char mark)
{
    for (size_t i = 0; i < count; i++) {
        add_repeated(text, mark, group > 0 && i > 0 && (count - i) % group == 0);
        text_add_code(text, digits[i]);
    }
}

void add_grouped(Text *text, Value integer, size_t size)
{
    Text spelling = {0};
    text_add_number(&spelling, integer);
    bool negative = is_negative_integer(integer);
    add_repeated(text, '-', negative);
    add_digits(text, spelling.bytes + negative, spelling.size - negative, size, '_');
}

void add_fixed_point(Text *text, Value integer, size_t decimals, bool grouped)
{
    Text spelling = {0};
    text_add_number(&spelling, integer);
    bool negative = is_negative_integer(integer);
    const char *digits = spelling.bytes + negative;
    size_t count = spelling.size - negative;
    size_t whole = count > decimals ? count - decimals : 0;

    add_repeated(text, '-', negative);
    add_repeated(text, '0', whole == 0);
    add_digits(text, digits, whole, grouped ? GROUP : 0, ',');
    add_repeated(text, '.', decimals > 0);
    add_repeated(text, '0', decimals - (count - whole));
    text_add_bytes(text, digits + whole, count - whole);
}

void add_as_float(Store *store, Text *text, Value number, char directive, size_t precision)
{
    if (directive == 'f' && is_integer(number)) {
        text_add_number(text, number);
        add_repeated(text, '.', precision > 0);
        add_repeated(text, '0', precision);
        return;
    }
    int printed = precision < MOST_DIGITS ? (int)precision : MOST_DIGITS;
    char conversion[] = {'%', '.', '*', directive, '\0'};
    char form[2 * MOST_DIGITS];
    snprintf(form, sizeof form, conversion, printed, to_float(store, number));
    size_t mantissa = strcspn(form, "eE");
    text_add_bytes(text, form, mantissa);
    if (directive != 'g' && directive != 'G')
        add_repeated(text, '0', precision - printed);
    text_add_string(text, form + mantissa);
}
