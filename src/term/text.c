/* Growing UTF-8 text, and its conversion to terms. */
#include "term/text.h"
#include "term/list.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <utf8proc.h>

char *text_reserve(Text *text, size_t size)
{
    if (size >= text->capacity - text->size) {
        size_t needed = size < SIZE_MAX / 4 ? text->size + size + 1 : SIZE_MAX;
        size_t capacity = text->capacity < 32 ? 63 : 2 * text->capacity;
        if (capacity < needed)
            capacity = needed;
        char *bytes = allocate_bytes(capacity);
        if (text->size)
            memcpy(bytes, text->bytes, text->size);
        text->bytes = bytes;
        text->capacity = capacity;
    }
    return text->bytes + text->size;
}

void text_add_bytes(Text *text, const char *bytes, size_t size)
{
    if (size == 0)
        return;
    memcpy(text_reserve(text, size), bytes, size);
    text->size += size;
}

void text_add_string(Text *text, const char *string)
{
    text_add_bytes(text, string, strlen(string));
}

void text_add_atom(Text *text, const Atom *atom)
{
    text_add_bytes(text, atom->text, atom->size);
}

void text_add_wide_code(Text *text, int32_t code)
{
    utf8proc_uint8_t *place = (utf8proc_uint8_t *)text_reserve(text, 4);
    text->size += (size_t)utf8proc_encode_char(code, place);
}

void text_printf(Text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int size = vsnprintf(NULL, 0, format, arguments); /* NOLINT(clang-analyzer-valist.Uninitialized) */
    va_end(arguments);
    if (size <= 0)
        return;
    char *place = text_reserve(text, (size_t)size);
    va_start(arguments, format);
    text->size += (size_t)vsnprintf(place, (size_t)size + 1, format, arguments);
    va_end(arguments);
}

const char *text_string(Text *text)
{
    *text_reserve(text, 0) = '\0';
    return text->bytes;
}

Atom *text_atom(const Text *text)
{
    return text->size ? intern(text->bytes, text->size) : atom_empty;
}

int32_t decode_wide(const char **cursor)
{
    unsigned char first = (unsigned char)*(*cursor)++;
    int rest = 1 + (first >= 0xE0) + (first >= 0xF0);
    int32_t code = first & (0x3F >> rest);
    for (; rest > 0; rest--)
        code = code << 6 | (*(*cursor)++ & 0x3F);
    return code;
}

Atom *atom_from_system(const char *string)
{
    Text text = {0};
    for (const char *end = string + strlen(string); string < end;) {
        utf8proc_int32_t code;
        utf8proc_ssize_t size = utf8proc_iterate((const utf8proc_uint8_t *)string, end - string, &code);
        text_add_code(&text, size > 0 ? code : (unsigned char)*string);
        string += size > 0 ? size : 1;
    }
    return text_atom(&text);
}

Value list_of_codes(const char *bytes, size_t size)
{
    ListBuilder list = {0};
    for (const char *cursor = bytes; size && cursor < bytes + size;)
        list_add(&list, integer_value(next_code(&cursor)));
    return list_finish(&list);
}

Value list_of_chars(const char *bytes, size_t size)
{
    ListBuilder list = {0};
    for (const char *cursor = bytes; size && cursor < bytes + size;)
        list_add(&list, atom_value(character_atom(next_code(&cursor))));
    return list_finish(&list);
}
