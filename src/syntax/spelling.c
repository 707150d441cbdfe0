/* The characters that stand for a number or an atom (7.10.5 b to d). */
#include "syntax/spelling.h"

#include "syntax/characters.h"
#include "syntax/style.h"
#include "term/integer.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static void add_small_integer(Text *text, int64_t integer)
{
    char digits[24];
    char *first = digits + sizeof digits;
    uint64_t magnitude = integer < 0 ? -(uint64_t)integer : (uint64_t)integer;
    do
        *--first = (char)('0' + magnitude % 10);
    while (magnitude /= 10);
    if (integer < 0)
        *--first = '-';
    text_add_bytes(text, first, digits + sizeof digits - first);
}

void text_add_in_radix(Text *text, Value integer, int radix, bool capitals)
{
    IntegerView view;
    mpz_srcptr number = view_integer(integer, &view);
    size_t size = mpz_sizeinbase(number, radix) + 1;
    require_memory(3 * size);
    char *digits = text_reserve(text, size);
    begin_computation();
    mpz_get_str(digits, capitals ? -radix : radix, number);
    end_computation();
    text->size += strlen(digits);
}

/* The fewest digits that read back as a positive float, in the form d.ddde+x. If 15 or fewer do, then
 * rounding to 15 gives them, padded with zeros; but a subnormal is less precise than that. */
static void find_shortest(double real, char *form, size_t size)
{
    for (int digits = real < DBL_MIN ? 1 : DBL_DIG;; digits++) {
        snprintf(form, size, "%#.*e", digits - 1, real);
        double nearest = strtod(form, NULL);
        if (nearest == real)
            return;
        /* Above a power of two the floats are further apart, so the next decimal may do where the nearest
         * does not. */
        if (nearest < real && digits > DBL_DIG && form[digits] != '9') {
            form[digits]++;
            if (strtod(form, NULL) == real)
                return;
        }
    }
}

static void add_zeros(Text *text, long count)
{
    for (; count > 0; count--)
        text_add_code(text, '0');
}

static void add_float(Text *text, double real)
{
    char form[32];
    if (signbit(real))
        text_add_code(text, '-');
    if (!isfinite(real)) {
        text_add_string(text, isnan(real) ? "1.5NaN" : "1.0Inf");
        return;
    }
    find_shortest(fabs(real), form, sizeof form);
    char *end = strchr(form, 'e');
    long exponent = strtol(end + 1, NULL, 10);
    form[1] = form[0];
    const char *digits = form + 1;
    while (end > digits + 1 && end[-1] == '0')
        end--;
    long count = end - digits;

    bool scientific =
        exponent < -4 || (exponent >= DBL_DIG && !(writer_style->signs_exponents && count > exponent + 1));
    long whole = scientific ? 1 : exponent + 1;
    long before = whole < 0 ? 0 : whole < count ? whole : count;
    text_add_bytes(text, digits, before);
    add_zeros(text, whole > 0 ? whole - before : 1);
    text_add_code(text, '.');
    add_zeros(text, before == count ? 1 : -whole);
    text_add_bytes(text, digits + before, count - before);
    if (scientific)
        text_printf(text, writer_style->signs_exponents ? "e%+ld" : "e%ld", exponent);
}

void text_add_number(Text *text, Value number)
{
    if (is_small_integer(number))
        add_small_integer(text, number.integer);
    else if (is_float(number))
        add_float(text, number.real);
    else
        text_add_in_radix(text, number, 10, false);
}

static bool is_all_alphanumeric(const char *cursor, const char *end)
{
    while (cursor < end) {
        if (!is_alphanumeric(next_code(&cursor)))
            return false;
    }
    return true;
}

bool needs_quotes(const Atom *atom, bool only_ascii)
{
    const char *cursor = atom->text;
    const char *end = cursor + atom->size;
    if (atom->size == 0 || (only_ascii && atom->size != atom->character_count))
        return true;
    CharacterClass first = class_of(next_code(&cursor));
    if (first == CHAR_SMALL)
        return !is_all_alphanumeric(cursor, end);
    if (first == CHAR_GRAPHIC) {
        while (cursor < end) {
            if (class_of(next_code(&cursor)) != CHAR_GRAPHIC)
                return true;
        }
        return atom == atom_dot || strncmp(atom->text, "/*", 2) == 0 ||
               (dollar_is_letter && strchr(atom->text, '$'));
    }
    return atom != atom_nil && atom != atom_curly && atom != atom_cut && atom != functor_semicolon->name;
}

bool is_variable_name(const Atom *atom)
{
    const char *cursor = atom->text;
    return class_of(next_code(&cursor)) == CHAR_CAPITAL &&
           is_all_alphanumeric(cursor, atom->text + atom->size);
}

static void add_escaped(Text *text, int32_t code, char quote, const WriteOptions *options)
{
    if (code == quote || code == '\\')
        text_printf(text, "\\%c", code);
    else if (is_printable(code) && (code < 128 || !options->only_ascii))
        text_add_code(text, code);
    else if (letter_for_control(code) >= 0)
        text_printf(text, "\\%c", letter_for_control(code));
    else if (options->unicode_escapes)
        text_printf(text, code > 0xFFFF ? "\\U%08X" : "\\u%04X", (unsigned)code);
    else
        text_printf(text, code || writer_style->escapes_in_hex ? "\\x%X\\" : "\\%o\\", (unsigned)code);
}

void text_add_escaped(Text *text, const Atom *atom)
{
    for (const char *cursor = atom->text; cursor < atom->text + atom->size;) {
        int32_t code = next_code(&cursor);
        add_escaped(text, code, code == '"' ? '"' : '\'', AS_WRITEQ);
    }
}

void text_add_quoted(Text *text, const Atom *atom, char quote, const WriteOptions *options)
{
    text_add_code(text, quote);
    for (const char *cursor = atom->text; cursor < atom->text + atom->size;) {
        int32_t code = next_code(&cursor);
        if (!options->unescaped)
            add_escaped(text, code, quote, options);
        else if (code == quote)
            text_printf(text, "%c%c", quote, quote);
        else
            text_add_code(text, code);
    }
    text_add_code(text, quote);
}
