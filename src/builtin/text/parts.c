/* The solutions of atom_concat/3, sub_atom/5 and their kin. */
#include "builtin/text/parts.h"
#include "platform/memory.h"

#include <string.h>

/* ---- Two parts */

/* Whether `term` is, or can be made, the text of these bytes. It makes no atom just to compare it. */
static bool unify_with_bytes(Store *store, Value term, const char *bytes, size_t size, TextMaker *make)
{
    term = resolve(term);
    if (is_variable(term))
        return unify(store, term, make(intern(bytes, size)));
    return (is_atom(term) || is_string(term)) && term.atom->size == size &&
           memcmp(term.atom->text, bytes, size) == 0;
}

static bool is_character_boundary(const Atom *atom, size_t offset)
{
    return offset <= atom->size && (atom->text[offset] & 0xC0) != 0x80;
}

static bool splits_at(Store *store, const Value *args, size_t offset, TextMaker *make)
{
    const Atom *whole = args[2].atom;
    if (!is_character_boundary(whole, offset))
        return false;
    const char *end = whole->text + offset;
    /* The known part goes first, so that a mismatch makes no atom. */
    if (is_atom(args[1]) && !unify_with_bytes(store, args[1], end, whole->size - offset, make))
        return false;
    return unify_with_bytes(store, args[0], whole->text, offset, make) &&
           unify_with_bytes(store, args[1], end, whole->size - offset, make);
}

static bool is_doubled(const Atom *atom)
{
    size_t half = atom->size / 2;
    return atom->size == 2 * half && memcmp(atom->text, atom->text + half, half) == 0;
}

bool next_concatenation(Store *store, const Value *args, Progress *progress, TextMaker *make)
{
    if (is_variable(args[2])) {
        Text text = {0};
        text_reserve(&text, args[0].atom->size + args[1].atom->size);
        text_add_atom(&text, args[0].atom);
        text_add_atom(&text, args[1].atom);
        return unify(store, args[2], make(text_atom(&text)));
    }
    Atom *whole = args[2].atom;
    if (is_atom(args[0]))
        return splits_at(store, args, args[0].atom->size, make);
    if (is_atom(args[1]))
        return args[1].atom->size <= whole->size &&
               splits_at(store, args, whole->size - args[1].atom->size, make);
    if (same_value(args[0], args[1]))
        return is_doubled(whole) && unify_with_bytes(store, args[0], whole->text, whole->size / 2, make);
    size_t length = progress->counts[0]++;
    progress->more = length < whole->character_count;
    return splits_at(store, args, character_offset(whole, length), make);
}

bool concatenate_texts(Store *store, const Value *args, Progress *progress, TextMaker *make)
{
    Value texts[3];
    for (size_t i = 0; i < 3; i++)
        texts[i] = require_text_or_variable(store, args[i], FROM_ATOMIC, "atomic");
    if (is_variable(args[2]) && (is_variable(args[0]) || is_variable(args[1])))
        instantiation_error(store);
    return next_concatenation(store, texts, progress, make);
}

/* ---- Any part */

/* The places in a Progress: two among its counts, and two among its pointers. */
enum {
    NEXT_BEFORE,
    NEXT_LENGTH,
    KEPT_WHOLE,
    KEPT_PART
};

static bool is_part_at(Store *store, const Value *args, int64_t before, int64_t length, TextMaker *make)
{
    Atom *atom = args[WHOLE].atom;
    int64_t after = (int64_t)atom->character_count - before - length;
    if (before < 0 || length < 0 || after < 0 || !unify(store, args[BEFORE], integer_value(before)) ||
        !unify(store, args[LENGTH], integer_value(length)) ||
        !unify(store, args[AFTER], integer_value(after)))
        return false;
    size_t start = character_offset(atom, before);
    return unify_with_bytes(store, args[PART], atom->text + start,
                            character_offset(atom, before + length) - start, make);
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
    Atom *atom = args[WHOLE].atom;
    const Atom *part = args[PART].atom;
    int64_t before = progress->resumed ? progress->counts[NEXT_BEFORE] : find_occurrence(atom, part, 0);
    if (before < 0)
        return false;
    progress->counts[NEXT_BEFORE] = find_occurrence(atom, part, before + 1);
    progress->more = progress->counts[NEXT_BEFORE] >= 0;
    return is_part_at(store, args, before, part->character_count, atom_value);
}

static bool next_of_all_parts(Store *store, const Value *args, Progress *progress, TextMaker *make)
{
    int64_t total = args[WHOLE].atom->character_count;
    int64_t before = progress->counts[NEXT_BEFORE];
    int64_t length = progress->counts[NEXT_LENGTH]++;
    if (before + length == total) {
        progress->counts[NEXT_BEFORE]++;
        progress->counts[NEXT_LENGTH] = 0;
    }
    progress->more = before < total;
    return is_part_at(store, args, before, length, make);
}

/* The next of 0, 1, ..., last. */
static int64_t count_up_to(Progress *progress, int64_t last)
{
    progress->more = progress->counts[0] < last;
    return progress->counts[0]++;
}

void check_part_counts(Store *store, const Value *args)
{
    for (size_t i = BEFORE; i <= AFTER; i++)
        require_integer_or_variable(store, args[i]);
    for (size_t i = BEFORE; i <= AFTER; i++)
        require_count_or_variable(store, args[i]);
}

bool next_part(Store *store, const Value *args, Progress *progress, TextMaker *make)
{
    int64_t total = args[WHOLE].atom->character_count;
    int64_t counts[AFTER + 1]; /* -1 if unknown */
    for (size_t i = BEFORE; i <= AFTER; i++) {
        counts[i] = is_variable(args[i]) ? -1 : require_integer(store, args[i]);
        if (counts[i] > total)
            return false;
    }
    int64_t before = counts[BEFORE], length = counts[LENGTH], after = counts[AFTER];
    if (is_atom(args[PART])) {
        if (before < 0 && after < 0)
            return next_occurrence(store, args, progress);
        length = args[PART].atom->character_count;
    }
    if (before < 0 && length < 0 && after < 0)
        return next_of_all_parts(store, args, progress, make);
    if (before < 0 && length >= 0 && after >= 0)
        before = total - length - after;
    else if (before < 0)
        before = count_up_to(progress, total - (length < 0 ? after : length));
    if (length < 0)
        length = after < 0 ? count_up_to(progress, total - before) : total - before - after;
    return is_part_at(store, args, before, length, make);
}

/* Text that is a list would take long to convert for each solution, so the progress keeps its atom. */
bool find_part_of_text(Store *store, const Value *args, Progress *progress, TextMaker *make, const char *type)
{
    if (!progress->resumed) {
        progress->pointers[KEPT_WHOLE] = require_text(store, args[WHOLE], FROM_ATOMIC, type);
        progress->pointers[KEPT_PART] =
            is_variable(args[PART]) ? NULL : require_text(store, args[PART], FROM_ATOMIC, type);
        check_part_counts(store, args);
    }
    const Atom *part = progress->pointers[KEPT_PART];
    Value texts[] = {atom_value(progress->pointers[KEPT_WHOLE]), args[BEFORE], args[LENGTH], args[AFTER],
                     part ? atom_value(part) : args[PART]};
    return next_part(store, texts, progress, make);
}

/* ---- Lists of parts */

Atom *join_atomics(Store *store, Value list, const Atom *separator)
{
    require_list_or_partial_list(store, list);
    Text text = {0};
    for (; is_cons(list); list = tail_of(list)) {
        if (is_variable(head_of(list)))
            return NULL;
        text_add_atomic(store, &text, head_of(list));
        if (is_cons(tail_of(list)))
            text_add_atom(&text, separator);
    }
    return is_nil(list) ? text_atom(&text) : NULL;
}

Value split_at(Store *store, const Atom *whole, const Atom *separator)
{
    if (separator->size == 0)
        named_domain_error(store, "non_empty_atom", atom_value(separator));
    ListBuilder parts = {0};
    const char *start = whole->text;
    const char *end = start + whole->size;
    for (const char *found; (found = find_bytes(start, end - start, separator->text, separator->size));) {
        list_add(&parts, atom_value(intern(start, found - start)));
        start = found + separator->size;
    }
    list_add(&parts, atom_value(intern(start, end - start)));
    return list_finish(&parts);
}
