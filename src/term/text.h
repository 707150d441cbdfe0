/* UTF-8 text that grows on the collected heap. `(Text){0}` is the empty text. */
#ifndef TERM_TEXT_H
#define TERM_TEXT_H

#include "term/atom.h"

typedef struct {
    char *bytes;
    size_t size;
    size_t capacity;
} Text;

/* A Unicode scalar value (7.1.2.2). */
static inline bool is_character_code(int64_t code)
{
    return code >= 0 && code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
}

/* Room for `size` more bytes and a NUL; the caller fills it and adds to `text->size`. */
char *text_reserve(Text *text, size_t size);

void text_add_bytes(Text *text, const char *bytes, size_t size);
void text_add_string(Text *text, const char *string);
void text_add_atom(Text *text, const Atom *atom);
void text_add_wide_code(Text *text, int32_t code);
__attribute__((format(printf, 2, 3))) void text_printf(Text *text, const char *format, ...);

static inline void text_add_code(Text *text, int32_t code)
{
    if (code < 0x80 && text->size + 1 < text->capacity)
        text->bytes[text->size++] = (char)code;
    else
        text_add_wide_code(text, code);
}

/* The bytes, ended by NUL. */
const char *text_string(Text *text);
Atom *text_atom(const Text *text);

int32_t decode_wide(const char **cursor);

/* The character at `*cursor` in valid UTF-8, which it steps over. */
static inline int32_t next_code(const char **cursor)
{
    return (unsigned char)**cursor < 0x80 ? *(*cursor)++ : decode_wide(cursor);
}

/* The atom for a string from the operating system; a byte that is not UTF-8 is taken as Latin-1. */
Atom *atom_from_system(const char *string);

Value list_of_codes(const char *bytes, size_t size);
Value list_of_chars(const char *bytes, size_t size);

#endif
