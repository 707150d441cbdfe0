/* A text taken as the set of its characters, such as the separators of split_string/4. */
#ifndef BUILTIN_TEXT_CHARACTER_SET_H
#define BUILTIN_TEXT_CHARACTER_SET_H

#include "builtin/text/arguments.h"

typedef struct {
    const Atom *text;
    uint64_t ascii[2]; /* a bit for each of the first 128 characters */
} CharacterSet;

static inline CharacterSet character_set(const Atom *text)
{
    CharacterSet set = {text};
    for (size_t i = 0; i < text->size; i++) {
        unsigned char byte = (unsigned char)text->text[i];
        if (byte < 0x80)
            set.ascii[byte / 64] |= (uint64_t)1 << byte % 64;
    }
    return set;
}

static inline CharacterSet require_character_set(Store *store, Value term)
{
    return character_set(require_text(store, term, FROM_TEXT, "text"));
}

/* The end of a stream is in no set. */
static inline bool is_in_set(const CharacterSet *set, int32_t code)
{
    if (code < 0x80)
        return code >= 0 && (set->ascii[code / 64] >> code % 64 & 1);
    for (const char *cursor = set->text->text; cursor < set->text->text + set->text->size;)
        if (next_code(&cursor) == code)
            return true;
    return false;
}

/* Where the UTF-8 from `start` to `end` starts, without the characters of the set that lead it. */
static inline const char *without_leading(const CharacterSet *set, const char *start, const char *end)
{
    for (const char *next = start; start < end && is_in_set(set, next_code(&next));)
        start = next;
    return start;
}

/* Where it ends, without those that trail. */
static inline const char *without_trailing(const CharacterSet *set, const char *start, const char *end)
{
    while (start < end) {
        const char *last = end - 1;
        while ((*last & 0xC0) == 0x80)
            last--;
        if (!is_in_set(set, next_code(&(const char *){last})))
            break;
        end = last;
    }
    return end;
}

#endif
