/* What a run remembers only to explain an error later. */
#include "term/hindsight.h"

enum {
    LITERAL_BITS = 1 << 17
};

/* One bit for each text, chosen by its hash. */
static uint8_t literals[LITERAL_BITS / 8];

bool made_whole_float;

void note_code_literal(const char *text, size_t size)
{
    size_t bit = hash_text(text, size) % LITERAL_BITS;
    literals[bit / 8] |= 1 << bit % 8;
}

bool was_code_literal(const Atom *text)
{
    size_t bit = text->hash % LITERAL_BITS;
    return literals[bit / 8] >> bit % 8 & 1;
}
