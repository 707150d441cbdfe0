/* The weak table of atoms, and the functors of each. */
#include "term/list.h"
#include "term/text.h"

#include <string.h>

#define DEFINE_ATOM(identifier, text) Atom *atom_##identifier;
#define DEFINE_FUNCTOR(identifier, text, arity) Functor *functor_##identifier;
KNOWN_ATOMS(DEFINE_ATOM)
KNOWN_FUNCTORS(DEFINE_FUNCTOR)

enum {
    LEAST_CAPACITY = 8192, /* the start alone makes over 2,000 atoms */
    LONGEST_INLINE_TEXT = 80,
    OFFSET_PERIOD = 32
};

typedef struct {
    uint64_t hash;
    Atom *atom;
} Place;

/* Open addressing, in memory that the collector does not scan. */
static struct {
    Place *places;
    size_t capacity;
    size_t count;
    size_t crowded; /* the count at which it is to grow */
} table;

static Atom *latin_characters[256];

uint64_t hash_text(const char *text, size_t size)
{
    uint64_t hash = size;
    for (; size >= sizeof hash; text += sizeof hash, size -= sizeof hash) {
        uint64_t word;
        memcpy(&word, text, sizeof word);
        hash = scramble(hash ^ word);
    }
    uint64_t rest = 0;
    while (size > 0)
        rest = rest << 8 | (unsigned char)text[--size];
    return scramble(hash ^ rest);
}

static void seat(Place entry)
{
    size_t index = entry.hash & (table.capacity - 1);
    while (table.places[index].atom)
        index = (index + 1) & (table.capacity - 1);
    table.places[index] = entry;
}

static void resize_table(size_t capacity)
{
    Place *places = allocate_bytes(capacity * sizeof(Place));
    memset(places, 0, capacity * sizeof(Place));
    Place *old = table.places;
    size_t old_capacity = table.capacity;
    table.places = places;
    table.capacity = capacity;
    table.crowded = capacity / 2;
    for (size_t index = 0; index < old_capacity; index++)
        if (old[index].atom)
            seat(old[index]);
}

/* If the limit forbids this, the program needs room for some more atoms to see to the error. */
static void grow_table(void)
{
    if (table.crowded < table.capacity / 8 * 7)
        table.crowded += table.capacity / 64;
    resize_table(2 * table.capacity);
}

AtomTally atoms_made, atoms_collected;

static void tally(AtomTally *atoms, size_t size)
{
    atoms->count++;
    atoms->bytes += sizeof(Atom) + size + 1;
}

/* Drops the dead atoms. Those that follow one in its cluster are seated again, so that a search still finds
 * them. */
static void sweep_table(void)
{
    size_t start = 0;
    while (table.places[start].atom)
        start++;
    bool after_gap = false;
    for (size_t step = 1; step < table.capacity; step++) {
        Place *place = &table.places[(start + step) & (table.capacity - 1)];
        Place entry = *place;
        if (!entry.atom) {
            after_gap = false;
        } else if (!is_reachable(entry.atom)) {
            place->atom = NULL;
            table.count--;
            tally(&atoms_collected, entry.atom->size);
            after_gap = true;
        } else if (after_gap) {
            place->atom = NULL;
            seat(entry);
        }
    }
}

static Atom *new_atom(const char *text, size_t size, uint64_t hash)
{
    bool is_short = size <= LONGEST_INLINE_TEXT;
    Atom *atom = allocate(sizeof(Atom) + (is_short ? size + 1 : 0));
    char *copy = is_short ? (char *)(atom + 1) : allocate_bytes(size + 1);
    tally(&atoms_made, size);
    size_t characters = 0;
    for (size_t index = 0; index < size; index++) {
        copy[index] = text[index];
        characters += (text[index] & 0xC0) != 0x80;
    }
    copy[size] = '\0';
    *atom = (Atom){.text = copy, .size = size, .character_count = characters, .hash = hash};
    return atom;
}

Atom *intern(const char *text, size_t size)
{
    uint64_t hash = hash_text(text, size);
    size_t mask = table.capacity - 1;
    for (size_t index = hash & mask; table.places[index].atom; index = (index + 1) & mask) {
        Atom *atom = table.places[index].atom;
        if (table.places[index].hash == hash && atom->size == size &&
            (!size || !memcmp(atom->text, text, size)))
            return atom;
    }
    if (table.count >= table.crowded)
        grow_table();
    Atom *atom = new_atom(text, size, hash);
    seat((Place){hash, atom});
    table.count++;
    return atom;
}

void expect_atom(const char *text, size_t size)
{
    __builtin_prefetch(&table.places[hash_text(text, size) & (table.capacity - 1)]);
}

Atom *atom_named(const char *text)
{
    return intern(text, strlen(text));
}

Atom *character_atom(int32_t code)
{
    bool is_latin = (size_t)code < COUNT_OF(latin_characters);
    if (is_latin && latin_characters[code])
        return latin_characters[code];
    char bytes[8];
    Text text = {bytes, 0, sizeof bytes};
    text_add_code(&text, code);
    Atom *atom = text_atom(&text);
    if (is_latin)
        latin_characters[code] = atom;
    return atom;
}

int32_t character_of(Value term)
{
    if (!is_atom(term) || term.atom->character_count != 1)
        return -1;
    const char *text = term.atom->text;
    return next_code(&text);
}

static size_t skip_characters(const Atom *atom, size_t offset, size_t count)
{
    for (; count > 0; count--) {
        do
            offset++;
        while ((atom->text[offset] & 0xC0) == 0x80);
    }
    return offset;
}

/* An atom that is not ASCII keeps the offset of every 32nd character, from the first time that one is asked
 * for. */
size_t character_offset(Atom *atom, size_t index)
{
    if (atom->size == atom->character_count)
        return index;
    if (index < OFFSET_PERIOD)
        return skip_characters(atom, 0, index);
    if (!atom->offsets) {
        size_t count = atom->character_count / OFFSET_PERIOD + 1;
        size_t *offsets = allocate_bytes(count * sizeof(size_t));
        offsets[0] = 0;
        for (size_t period = 1; period < count; period++)
            offsets[period] = skip_characters(atom, offsets[period - 1], OFFSET_PERIOD);
        atom->offsets = offsets;
    }
    return skip_characters(atom, atom->offsets[index / OFFSET_PERIOD], index % OFFSET_PERIOD);
}

size_t atom_count(void)
{
    return table.count;
}

/* The array comes first because any allocation may sweep the table. */
Value list_of_atoms(void)
{
    Value *atoms = allocate_array(table.count, sizeof(Value));
    size_t count = 0;
    for (size_t index = 0; index < table.capacity; index++)
        if (table.places[index].atom)
            atoms[count++] = atom_value(table.places[index].atom);
    return list_from_array(atoms, count);
}

/* The functor found moves to the front, where functor_named looks. */
Functor *find_functor(Atom *name, size_t arity)
{
    Functor **link = &name->functors;
    while (*link && (*link)->arity != arity)
        link = &(*link)->next;
    Functor *functor = *link;
    if (functor) {
        *link = functor->next;
    } else {
        functor = allocate(sizeof(Functor));
        functor->name = name;
        functor->arity = arity;
    }
    functor->next = name->functors;
    name->functors = functor;
    return functor;
}

void start_atoms(void)
{
    resize_table(LEAST_CAPACITY);
    after_marking(sweep_table);
#define MAKE_ATOM(identifier, text) atom_##identifier = atom_named(text);
#define MAKE_FUNCTOR(identifier, text, arity) functor_##identifier = functor_named(atom_named(text), arity);
    KNOWN_ATOMS(MAKE_ATOM)
    KNOWN_FUNCTORS(MAKE_FUNCTOR)
}
