/* The processor character set (6.5), and the character-conversion mapping (3.29). */
#ifndef SYNTAX_CHARACTERS_H
#define SYNTAX_CHARACTERS_H

#include "term/value.h"

/* The alphanumeric classes come last. */
typedef enum {
    CHAR_OTHER, /* it can only stand in quotes or in a comment */
    CHAR_LAYOUT,
    CHAR_GRAPHIC, /* the backslash too */
    CHAR_SOLO,
    CHAR_QUOTE,
    CHAR_MARK, /* it may continue a name, but starts no token: an accent, a foreign digit */
    CHAR_DIGIT,
    CHAR_CAPITAL, /* the underscore too */
    CHAR_SMALL
} CharacterClass;

extern const uint8_t ascii_classes[128];
CharacterClass extended_class(int32_t code);

/* The end of a stream is CHAR_OTHER. */
static inline CharacterClass class_of(int32_t code)
{
    return (uint32_t)code < 128 ? ascii_classes[code] : extended_class(code);
}

static inline bool is_alphanumeric(int32_t code)
{
    return class_of(code) >= CHAR_MARK;
}

static inline bool is_new_line(int32_t code)
{
    return code == '\n' || code == '\r';
}

static inline bool is_control(int32_t code)
{
    return code < ' ' || (code >= 0x7F && code < 0xA0);
}

/* Whether a reader of the output would see the character for what it is. */
bool is_printable(int32_t code);

/* The last character of some UTF-8, which is not empty. */
int32_t code_before(const char *end);

bool is_typographic_quote(int32_t code);
bool is_typographic_dash(int32_t code);

/* 6.4.2.1: the control character for a letter, and the letter for a control character. -1 if there is none.
 */
int32_t control_for_letter(int32_t letter);
int32_t letter_for_control(int32_t code);

/* The extension that makes `$` a small letter in users' text. */
extern bool dollar_is_letter;

/* The flag legacy_char_classification: every visible character beyond Latin-1 is a small letter. */
extern bool legacy_classification;

int32_t converted(int32_t code);
void set_conversion(int32_t from, int32_t to);
bool has_conversions(void);

/* In-Out for each character that is converted to another. */
Value list_of_conversions(void);

#endif
