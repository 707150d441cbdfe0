/* The classes of characters. Those beyond ASCII follow their Unicode general category. */
#include "syntax/characters.h"

#include "term/list.h"
#include "term/text.h"
#include "term/walk.h"

#include <string.h>
#include <utf8proc.h>

/* clang-format off */
const uint8_t ascii_classes[128] = {
    ['\t' ... '\r'] = CHAR_LAYOUT, [' '] = CHAR_LAYOUT,
    ['Z' - '@'] = CHAR_LAYOUT, /* Ctrl-Z, which ends some files from DOS */
    ['#'] = CHAR_GRAPHIC, ['$'] = CHAR_GRAPHIC, ['&'] = CHAR_GRAPHIC, ['*'] = CHAR_GRAPHIC,
    ['+'] = CHAR_GRAPHIC, ['-'] = CHAR_GRAPHIC, ['.'] = CHAR_GRAPHIC, ['/'] = CHAR_GRAPHIC,
    [':'] = CHAR_GRAPHIC, ['<'] = CHAR_GRAPHIC, ['='] = CHAR_GRAPHIC, ['>'] = CHAR_GRAPHIC,
    ['?'] = CHAR_GRAPHIC, ['@'] = CHAR_GRAPHIC, ['^'] = CHAR_GRAPHIC, ['~'] = CHAR_GRAPHIC,
    ['\\'] = CHAR_GRAPHIC,
    ['!'] = CHAR_SOLO, ['('] = CHAR_SOLO, [')'] = CHAR_SOLO, [','] = CHAR_SOLO, [';'] = CHAR_SOLO,
    ['['] = CHAR_SOLO, [']'] = CHAR_SOLO, ['{'] = CHAR_SOLO, ['}'] = CHAR_SOLO, ['|'] = CHAR_SOLO,
    ['%'] = CHAR_SOLO,
    ['\''] = CHAR_QUOTE, ['"'] = CHAR_QUOTE, ['`'] = CHAR_QUOTE,
    ['0' ... '9'] = CHAR_DIGIT,
    ['A' ... 'Z'] = CHAR_CAPITAL, ['_'] = CHAR_CAPITAL,
    ['a' ... 'z'] = CHAR_SMALL,
};
/* clang-format on */

bool is_typographic_quote(int32_t code)
{
    return (code >= u'‘' && code <= u'‟') || code == u'´' || code == u'′' || code == u'″';
}

bool is_typographic_dash(int32_t code)
{
    return code >= u'‐' && code <= u'―';
}

bool dollar_is_letter;
bool legacy_classification;

CharacterClass extended_class(int32_t code)
{
    if (code < 0 || is_typographic_quote(code) || is_typographic_dash(code))
        return CHAR_OTHER;
    if (code == 0x200B || code == 0xFEFF) /* the spaces of no width */
        return CHAR_LAYOUT;
    const char *category = utf8proc_category_string(code);
    if (legacy_classification && code > 0xFF && category[0] != 'Z' && category[0] != 'C')
        return CHAR_SMALL;
    switch (category[0]) {
    case 'L':
        return category[1] == 'u' || category[1] == 't' ? CHAR_CAPITAL : CHAR_SMALL;
    case 'M':
    case 'N':
        return CHAR_MARK;
    case 'P':
    case 'S':
        return CHAR_GRAPHIC;
    case 'Z':
        return CHAR_LAYOUT;
    default:
        return CHAR_OTHER;
    }
}

bool is_printable(int32_t code)
{
    return code < 128 ? !is_control(code) : !strchr("CZ", utf8proc_category_string(code)[0]);
}

int32_t code_before(const char *end)
{
    do
        end--;
    while ((*end & 0xC0) == 0x80);
    return next_code(&end);
}

/* In the order of their codes, from 7. */
static const char control_letters[] = "abtnvfr";

int32_t control_for_letter(int32_t letter)
{
    const char *found = letter > 0 && letter < 128 ? strchr(control_letters, letter) : NULL;
    return found ? '\a' + (int32_t)(found - control_letters) : -1;
}

int32_t letter_for_control(int32_t code)
{
    return code >= '\a' && code <= '\r' ? control_letters[code - '\a'] : -1;
}

static Marks conversions;
static size_t conversion_count;
static ListBuilder ever_converted;
static uint64_t maybe_converted; /* a bit for each code modulo 64, so that most characters need no look-up */

int32_t converted(int32_t code)
{
    if (code < 0 || !(maybe_converted >> code % 64 & 1))
        return code;
    const Value *image = mark_of(&conversions, integer_value(code), NO_VALUE);
    return is_none(*image) ? code : (int32_t)image->integer;
}

void set_conversion(int32_t from, int32_t to)
{
    bool was_changed = converted(from) != from;
    if (from != to && !is_integer(*mark_of(&conversions, integer_value(from), NO_VALUE)))
        list_add(&ever_converted, integer_value(from));
    else if (!was_changed && from == to)
        return;
    *mark_of(&conversions, integer_value(from), NO_VALUE) = integer_value(to);
    maybe_converted |= (uint64_t)1 << from % 64;
    conversion_count = conversion_count - was_changed + (to != from);
}

bool has_conversions(void)
{
    return conversion_count > 0;
}

Value list_of_conversions(void)
{
    ListBuilder pairs = {0};
    for (Value codes = ever_converted.list; is_cons(codes); codes = tail_of(codes)) {
        int32_t from = (int32_t)head_of(codes).integer;
        if (converted(from) != from)
            list_add(&pairs, make_binary(functor_pair, atom_value(character_atom(from)),
                                         atom_value(character_atom(converted(from)))));
    }
    return list_finish(&pairs);
}
