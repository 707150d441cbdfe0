/* The encodings of text streams. */
#ifndef STREAM_ENCODING_H
#define STREAM_ENCODING_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum {
    ENCODING_UTF_8, /* on input, a stray byte is taken as Windows-1252 */
    ENCODING_ASCII,
    ENCODING_LATIN_1,
    ENCODING_LATIN_2,
    ENCODING_LATIN_9,
    ENCODING_WINDOWS_1252,
    ENCODING_UTF_16, /* big-endian unless a byte-order mark says otherwise */
    ENCODING_UTF_16LE,
    ENCODING_UTF_16BE,
    ENCODING_UTF_32,
    ENCODING_UTF_32LE,
    ENCODING_UTF_32BE
} Encoding;

enum {
    LONGEST_CHARACTER = 4,
    BYTE_ORDER_MARK = 0xFEFF,
    REPLACEMENT_CHARACTER = 0xFFFD
};

static inline bool extends_ascii(Encoding encoding)
{
    return encoding < ENCODING_UTF_16;
}

const char *encoding_name(Encoding encoding);
bool find_encoding(const char *name, Encoding *encoding);

/* Decodes the first character of `size` bytes, at least one, and returns its size. Returns 0 if more bytes
 * are needed, unless these are the `last`. What is ill-formed becomes the replacement character. */
size_t decode(Encoding encoding, const unsigned char *bytes, size_t size, bool last, int32_t *code);

/* Returns the size, or 0 if the encoding lacks the character. */
size_t encode(Encoding encoding, int32_t code, unsigned char bytes[LONGEST_CHARACTER]);

#endif
