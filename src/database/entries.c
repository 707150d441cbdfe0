/* Arrays of clauses that grow at both ends. */
#include "database/entries.h"
#include "term/integer.h"

#include <stdlib.h>

enum {
    KEYED_LIMBS = 4
};

/* Takes a few limbs from each end, in constant time. The low ones alone are zero in every large factorial. */
static uint64_t digest_of(const Bignum *bignum)
{
    size_t count = (size_t)labs(bignum->size);
    uint64_t digest = (uint64_t)bignum->size;
    for (size_t index = 0; index < count && index < KEYED_LIMBS; index++)
        digest = scramble(scramble(digest + bignum->limbs[index]) + bignum->limbs[count - 1 - index]);
    return digest;
}

Key key_of_rare_term(Value term)
{
    return scramble(term.tag == TAG_BIGNUM ? digest_of(term.bignum) : term.bits) | 1;
}

Key head_key(const Clause *clause, size_t index)
{
    if (!clause->head)
        return 0;
    Value node = clause->head->nodes[index];
    if (node.tag == TAG_SLOT)
        return 0;
    return node.tag == TAG_NESTED ? (Key)node.nested->functor : key_of(node);
}

uint32_t keyed_arguments_of(const Clause *clause)
{
    const Skeleton *head = clause->head;
    uint32_t keyed = 0;
    for (size_t index = 0; head && index < head->functor->arity && index < KEYED_ARGUMENTS; index++)
        keyed |= (uint32_t)(head->nodes[index].tag != TAG_SLOT) << index;
    return keyed;
}

static uint32_t at_most(size_t count, size_t bound)
{
    return (uint32_t)(count < bound ? count : bound);
}

/* Without the extra byte, a pointer to the end would keep the next object in the heap alive for good. */
Entry *new_entries(size_t count)
{
    return allocate(count * sizeof(Entry) + 1);
}

/* The old array stays as it is for the snapshots that hold it. */
static void move_live(Entries *entries, uint32_t room_before, uint32_t room_after)
{
    Entry *first = new_entries(room_before + entries->live + room_after) + room_before;
    Entry *end = first;
    for (const Entry *entry = entries->first; entry != entries->end; entry++)
        if (entry->clause->died == ALIVE)
            *end++ = *entry;
    *entries = (Entries){first, end, room_before, room_after, entries->live};
}

void entries_add(Entries *entries, Clause *clause, bool at_front)
{
    uint32_t room = entries->live ? at_most(entries->live, UINT32_MAX) : 1;
    Entry entry = {head_key(clause, 0), clause, keyed_arguments_of(clause)};
    if (at_front) {
        if (entries->room_before == 0)
            move_live(entries, room, at_most(entries->room_after, room));
        entries->room_before--;
        *--entries->first = entry;
    } else {
        if (entries->room_after == 0)
            move_live(entries, at_most(entries->room_before, room), room);
        entries->room_after--;
        *entries->end++ = entry;
    }
    entries->live++;
}

void entries_note_death(Entries *entries)
{
    size_t live = --entries->live;
    if (live == 0)
        *entries = (Entries){0};
    else if ((size_t)(entries->end - entries->first) > 2 * live + 2)
        move_live(entries, at_most(entries->room_before, live), at_most(entries->room_after, live));
}
