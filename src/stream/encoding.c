/* Between bytes and characters. */
#include "stream/encoding.h"

#include "term/text.h"

#include <strings.h>
#include <uchar.h>

enum {
    MOST_NAMES = 12
};

/* The name that a stream reports comes first. Then come the aliases in IANA's registry of character sets, and
 * those of other Prolog systems. */
static const char *const names[][MOST_NAMES] = {
    [ENCODING_UTF_8] = {"UTF-8", "csUTF8", "utf8", "text"},
    [ENCODING_ASCII] = {"ANSI_X3.4-1968", "US-ASCII", "ANSI_X3.4-1986", "iso-ir-6", "ISO_646.irv:1991",
                        "ISO646-US", "us", "IBM367", "cp367", "csASCII", "ascii"},
    [ENCODING_LATIN_1] = {"ISO-8859-1", "ISO_8859-1:1987", "ISO_8859-1", "iso-ir-100", "latin1", "l1",
                          "IBM819", "CP819", "csISOLatin1", "iso_latin_1", "octet"},
    [ENCODING_LATIN_2] = {"ISO-8859-2", "ISO_8859-2:1987", "ISO_8859-2", "iso-ir-101", "latin2", "l2",
                          "csISOLatin2", "iso_latin_2"},
    [ENCODING_LATIN_9] = {"ISO-8859-15", "ISO_8859-15", "Latin-9", "csISO885915", "latin9", "iso_latin_9"},
    [ENCODING_WINDOWS_1252] = {"windows-1252", "cswindows1252", "windows 1252", "cp1252"},
    [ENCODING_UTF_16] = {"UTF-16", "csUTF16", "utf16"},
    [ENCODING_UTF_16LE] = {"UTF-16LE", "csUTF16LE", "utf16le", "unicode_le"},
    [ENCODING_UTF_16BE] = {"UTF-16BE", "csUTF16BE", "utf16be", "unicode_be"},
    [ENCODING_UTF_32] = {"UTF-32", "csUTF32", "utf32"},
    [ENCODING_UTF_32LE] = {"UTF-32LE", "csUTF32LE", "utf32le"},
    [ENCODING_UTF_32BE] = {"UTF-32BE", "csUTF32BE", "utf32be"},
};

const char *encoding_name(Encoding encoding)
{
    return names[encoding][0];
}

bool find_encoding(const char *name, Encoding *encoding)
{
    for (size_t row = 0; row < COUNT_OF(names); row++) {
        for (size_t column = 0; column < MOST_NAMES && names[row][column]; column++) {
            if (strcasecmp(name, names[row][column]) == 0) {
                *encoding = (Encoding)row;
                return true;
            }
        }
    }
    return false;
}

/* Where each differs from Latin-1: Windows-1252 from 0x80, Latin-2 from 0xA1, Latin-9 from 0xA4. */
static const char16_t windows_1252[] = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
static const char16_t latin_2[] = u"Ą˘Ł¤ĽŚ§¨ŠŞŤŹ\xADŽŻ°ą˛ł´ľśˇ¸šşťź˝žż"
                                  u"ŔÁÂĂÄĹĆÇČÉĘËĚÍÎĎĐŃŇÓÔŐÖ×ŘŮÚŰÜÝŢß"
                                  u"ŕáâăäĺćçčéęëěíîďđńňóôőö÷řůúűüýţ˙";
static const char16_t latin_9[] = u"€¥Š§š©ª«¬\xAD®¯°±²³Žµ¶·ž¹º»ŒœŸ";

static int32_t character_of_byte(Encoding encoding, int byte)
{
    if (encoding == ENCODING_ASCII && byte >= 0x80)
        return REPLACEMENT_CHARACTER;
    if (encoding == ENCODING_WINDOWS_1252 && byte >= 0x80 && byte < 0xA0)
        return windows_1252[byte - 0x80];
    if (encoding == ENCODING_LATIN_2 && byte >= 0xA1)
        return latin_2[byte - 0xA1];
    if (encoding == ENCODING_LATIN_9 && byte >= 0xA4 && byte <= 0xBE)
        return latin_9[byte - 0xA4];
    return byte;
}

static size_t decode_utf_8(const unsigned char *bytes, size_t size, bool last, int32_t *code)
{
    static const int32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    size_t needed = bytes[0] >= 0xF0 ? 4 : bytes[0] >= 0xE0 ? 3 : 2;
    if (bytes[0] >= 0xC2 && bytes[0] <= 0xF4) {
        int32_t value = bytes[0] & (0x7F >> needed);
        size_t used = 1;
        while (used < needed && used < size && (bytes[used] & 0xC0) == 0x80)
            value = value << 6 | (bytes[used++] & 0x3F);
        if (used == needed && value >= least[needed] && is_character_code(value)) {
            *code = value;
            return used;
        }
        if (used < needed && used == size && !last)
            return 0;
    }
    *code = character_of_byte(ENCODING_WINDOWS_1252, bytes[0]);
    return 1;
}

static size_t unit_size(Encoding encoding)
{
    return encoding >= ENCODING_UTF_32 ? 4 : 2;
}

static size_t place_of_byte(Encoding encoding, size_t significance)
{
    bool little_endian = encoding == ENCODING_UTF_16LE || encoding == ENCODING_UTF_32LE;
    return little_endian ? significance : unit_size(encoding) - 1 - significance;
}

static int64_t read_unit(Encoding encoding, const unsigned char *bytes)
{
    int64_t unit = 0;
    for (size_t i = 0; i < unit_size(encoding); i++)
        unit |= (int64_t)bytes[place_of_byte(encoding, i)] << 8 * i;
    return unit;
}

static size_t write_unit(Encoding encoding, int32_t unit, unsigned char *bytes)
{
    for (size_t i = 0; i < unit_size(encoding); i++)
        bytes[place_of_byte(encoding, i)] = (unsigned char)(unit >> 8 * i);
    return unit_size(encoding);
}

static size_t decode_units(Encoding encoding, const unsigned char *bytes, size_t size, bool last,
                           int32_t *code)
{
    size_t used = unit_size(encoding);
    *code = REPLACEMENT_CHARACTER;
    if (size < used)
        return last ? size : 0;
    int64_t unit = read_unit(encoding, bytes);
    if (used == 2 && (unit & 0xFC00) == 0xD800) {
        if (size < 4)
            return last ? used : 0;
        int64_t low = read_unit(encoding, bytes + 2);
        if ((low & 0xFC00) == 0xDC00) {
            unit = 0x10000 + ((unit & 0x3FF) << 10 | (low & 0x3FF));
            used = 4;
        }
    }
    if (is_character_code(unit))
        *code = (int32_t)unit;
    return used;
}

size_t decode(Encoding encoding, const unsigned char *bytes, size_t size, bool last, int32_t *code)
{
    if (encoding == ENCODING_UTF_8)
        return decode_utf_8(bytes, size, last, code);
    if (!extends_ascii(encoding))
        return decode_units(encoding, bytes, size, last, code);
    *code = character_of_byte(encoding, bytes[0]);
    return 1;
}

static size_t encode_utf_8(int32_t code, unsigned char *bytes)
{
    size_t size = code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    for (size_t i = size - 1; i > 0; i--, code >>= 6)
        bytes[i] = 0x80 | (code & 0x3F);
    bytes[0] = (unsigned char)(0xF00 >> size | code);
    return size;
}

size_t encode(Encoding encoding, int32_t code, unsigned char bytes[LONGEST_CHARACTER])
{
    if (!extends_ascii(encoding)) {
        if (unit_size(encoding) == 4 || code < 0x10000)
            return write_unit(encoding, code, bytes);
        write_unit(encoding, 0xD800 | (code - 0x10000) >> 10, bytes);
        return 2 + write_unit(encoding, 0xDC00 | (code & 0x3FF), bytes + 2);
    }
    if (code < 0x80) {
        bytes[0] = (unsigned char)code;
        return 1;
    }
    if (encoding == ENCODING_UTF_8)
        return encode_utf_8(code, bytes);
    for (int byte = 0x80; byte <= 0xFF && encoding != ENCODING_ASCII; byte++) {
        if (character_of_byte(encoding, byte) == code) {
            bytes[0] = (unsigned char)byte;
            return 1;
        }
    }
    return 0;
}
