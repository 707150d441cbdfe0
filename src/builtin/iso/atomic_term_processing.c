/* Atomic term processing (8.16). */
#include "builtin/spelling.h"
#include "engine/builtin.h"
#include "platform/memory.h"
#include "syntax/reader.h"
#include "syntax/writer.h"

#include <string.h>

/* 8.16.1 */
static bool atom_length(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    const Atom *atom = require_atom(store, args[0]);
    require_count_or_variable(store, args[1]);
    return unify(store, args[1], integer_value(atom->character_count));
}

/* Whether `term` is, or can be made, the atom of these bytes. It makes no atom just to compare it. */
static bool unify_with_bytes(Store *store, Value term, const char *bytes, size_t size)
{
    term = resolve(term);
    if (is_variable(term))
        return unify(store, term, atom_value(intern(bytes, size)));
    return is_atom(term) && term.atom->size == size && memcmp(term.atom->text, bytes, size) == 0;
}

static bool is_character_boundary(const Atom *atom, size_t offset)
{
    return offset <= atom->size && (atom->text[offset] & 0xC0) != 0x80;
}

static bool splits_at(Store *store, const Value *args, size_t offset)
{
    const Atom *whole = args[2].atom;
    if (!is_character_boundary(whole, offset))
        return false;
    const char *end = whole->text + offset;
    /* The known part goes first, so that a mismatch makes no atom. */
    if (is_atom(args[1]) && !unify_with_bytes(store, args[1], end, whole->size - offset))
        return false;
    return unify_with_bytes(store, args[0], whole->text, offset) &&
           unify_with_bytes(store, args[1], end, whole->size - offset);
}

/* 8.16.2 */
static bool atom_concat(Engine *engine, const Value *args, Progress *progress)
{
    Store *store = &engine->store;
    if (is_variable(args[2]) && (is_variable(args[0]) || is_variable(args[1])))
        instantiation_error(store);
    for (size_t i = 0; i < 3; i++)
        require_atom_or_variable(store, args[i]);
    if (is_variable(args[2])) {
        Text text = {0};
        text_reserve(&text, args[0].atom->size + args[1].atom->size);
        text_add_atom(&text, args[0].atom);
        text_add_atom(&text, args[1].atom);
        return unify(store, args[2], atom_value(text_atom(&text)));
    }
    Atom *whole = args[2].atom;
    if (is_atom(args[0]))
        return splits_at(store, args, args[0].atom->size);
    if (is_atom(args[1]))
        return args[1].atom->size <= whole->size && splits_at(store, args, whole->size - args[1].atom->size);
    if (same_value(args[0], args[1]))
        return splits_at(store, args, whole->size / 2);
    size_t length = progress->counts[0]++;
    progress->more = length < whole->character_count;
    return splits_at(store, args, character_offset(whole, length));
}

/* The arguments of sub_atom/5, and the counts that it keeps in its progress. */
enum {
    ATOM,
    BEFORE,
    LENGTH,
    AFTER,
    SUB_ATOM
};

enum {
    NEXT_BEFORE,
    NEXT_LENGTH
};

static bool is_sub_atom_at(Store *store, const Value *args, int64_t before, int64_t length)
{
    Atom *atom = args[ATOM].atom;
    int64_t after = (int64_t)atom->character_count - before - length;
    if (before < 0 || length < 0 || after < 0 || !unify(store, args[BEFORE], integer_value(before)) ||
        !unify(store, args[LENGTH], integer_value(length)) ||
        !unify(store, args[AFTER], integer_value(after)))
        return false;
    size_t start = character_offset(atom, before);
    return unify_with_bytes(store, args[SUB_ATOM], atom->text + start,
                            character_offset(atom, before + length) - start);
}

/* The first place from character `from` on at which `part` occurs, or -1. */
static int64_t find_occurrence(Atom *atom, const Atom *part, int64_t from)
{
    if (from > (int64_t)atom->character_count)
        return -1;
    const char *cursor = atom->text + character_offset(atom, from);
    const char *found = find_bytes(cursor, atom->text + atom->size - cursor, part->text, part->size);
    if (!found)
        return -1;
    if (atom->size == atom->character_count)
        return found - atom->text;
    for (; cursor < found; from++)
        next_code(&cursor);
    return from;
}

/* It looks one occurrence ahead, so that the last leaves no choice. */
static bool next_occurrence(Store *store, const Value *args, Progress *progress)
{
    Atom *atom = args[ATOM].atom;
    const Atom *part = args[SUB_ATOM].atom;
    int64_t before = progress->resumed ? progress->counts[NEXT_BEFORE] : find_occurrence(atom, part, 0);
    if (before < 0)
        return false;
    progress->counts[NEXT_BEFORE] = find_occurrence(atom, part, before + 1);
    progress->more = progress->counts[NEXT_BEFORE] >= 0;
    return is_sub_atom_at(store, args, before, part->character_count);
}

static bool next_of_all_sub_atoms(Store *store, const Value *args, Progress *progress)
{
    int64_t total = args[ATOM].atom->character_count;
    int64_t before = progress->counts[NEXT_BEFORE];
    int64_t length = progress->counts[NEXT_LENGTH]++;
    if (before + length == total) {
        progress->counts[NEXT_BEFORE]++;
        progress->counts[NEXT_LENGTH] = 0;
    }
    progress->more = before < total;
    return is_sub_atom_at(store, args, before, length);
}

/* The next of 0, 1, ..., last. */
static int64_t count_up_to(Progress *progress, int64_t last)
{
    progress->more = progress->counts[0] < last;
    return progress->counts[0]++;
}

static void check_sub_atom(Store *store, const Value *args)
{
    require_atom(store, args[ATOM]);
    require_atom_or_variable(store, args[SUB_ATOM]);
    for (size_t i = BEFORE; i <= AFTER; i++)
        require_integer_or_variable(store, args[i]);
    for (size_t i = BEFORE; i <= AFTER; i++)
        require_count_or_variable(store, args[i]);
}

/* 8.16.3 */
static bool sub_atom(Engine *engine, const Value *args, Progress *progress)
{
    Store *store = &engine->store;
    if (!progress->resumed)
        check_sub_atom(store, args);
    int64_t total = args[ATOM].atom->character_count;
    int64_t counts[AFTER + 1]; /* -1 if unknown */
    for (size_t i = BEFORE; i <= AFTER; i++) {
        counts[i] = is_variable(args[i]) ? -1 : require_integer(store, args[i]);
        if (counts[i] > total)
            return false;
    }
    int64_t before = counts[BEFORE], length = counts[LENGTH], after = counts[AFTER];
    if (is_atom(args[SUB_ATOM])) {
        if (before < 0 && after < 0)
            return next_occurrence(store, args, progress);
        length = args[SUB_ATOM].atom->character_count;
    }
    if (before < 0 && length < 0 && after < 0)
        return next_of_all_sub_atoms(store, args, progress);
    if (before < 0 && length >= 0 && after >= 0)
        before = total - length - after;
    else if (before < 0)
        before = count_up_to(progress, total - (length < 0 ? after : length));
    if (length < 0)
        length = after < 0 ? count_up_to(progress, total - before) : total - before - after;
    return is_sub_atom_at(store, args, before, length);
}

static bool spell_atom(Store *store, const Value *args, Spelling spelling)
{
    require_atom_or_variable(store, args[0]);
    Text text = {0};
    if (text_add_list(store, &text, args[1], spelling, is_variable(args[0])))
        return unify_with_bytes(store, args[0], text_string(&text), text.size);
    return unify(store, args[1], spelled_list(args[0].atom->text, args[0].atom->size, spelling));
}

/* 8.16.4 */
static bool atom_chars(Engine *engine, const Value *args)
{
    return spell_atom(&engine->store, args, AS_CHARS);
}

/* 8.16.5 */
static bool atom_codes(Engine *engine, const Value *args)
{
    return spell_atom(&engine->store, args, AS_CODES);
}

/* 8.16.6 */
static bool char_code(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Value character = args[0], code = args[1];
    if (is_variable(character))
        require_instantiated(store, code);
    else if (character_of(character) < 0)
        type_error(store, TYPE_CHARACTER, character);
    if (is_variable(code))
        return unify(store, code, integer_value(character_of(character)));
    if (!is_character_code(require_integer(store, code)))
        representation_error(store, LIMIT_CHARACTER_CODE);
    return unify(store, character, atom_value(character_atom((int32_t)code.integer)));
}

static bool spell_number(Store *store, const Value *args, Spelling spelling)
{
    if (!is_variable(args[0]) && !is_number(args[0]))
        type_error(store, TYPE_NUMBER, args[0]);
    Text text = {0};
    if (text_add_list(store, &text, args[1], spelling, is_variable(args[0])))
        return unify(store, args[0], require_number_text(store, text_string(&text), text.size));
    text.size = 0;
    text_add_number(&text, args[0]);
    return unify(store, args[1], spelled_list(text.bytes, text.size, spelling));
}

/* 8.16.7 */
static bool number_chars(Engine *engine, const Value *args)
{
    return spell_number(&engine->store, args, AS_CHARS);
}

/* 8.16.8 */
static bool number_codes(Engine *engine, const Value *args)
{
    return spell_number(&engine->store, args, AS_CODES);
}

const Builtin atomic_term_builtins[] = {
    {"atom_length", 2, atom_length, .subclause = "8.16.1"},
    {"atom_concat", 3, .re_executable = atom_concat, .subclause = "8.16.2"},
    {"sub_atom", 5, .re_executable = sub_atom, .subclause = "8.16.3"},
    {"atom_chars", 2, atom_chars, .subclause = "8.16.4"},
    {"atom_codes", 2, atom_codes, .subclause = "8.16.5"},
    {"char_code", 2, char_code, .subclause = "8.16.6"},
    {"number_chars", 2, number_chars, .subclause = "8.16.7"},
    {"number_codes", 2, number_codes, .subclause = "8.16.8"},
    {0},
};
