/* The array that holds a procedure's clauses, or those of one key. A place in it is written once, so a range
 * of it can serve as a snapshot while the procedure changes. */
#ifndef DATABASE_ENTRIES_H
#define DATABASE_ENTRIES_H

#include "database/clause.h"

/* Terms with different keys do not unify. A variable has the key 0. */
typedef uintptr_t Key;

RARE Key key_of_rare_term(Value term);

ALWAYS_INLINE Key key_of(Value term)
{
    if (is_compound(term))
        return (Key)functor_of(term);
    if (is_atom(term))
        return (Key)term.atom;
    if (is_small_integer(term))
        return (Key)term.bits << 1 | 1;
    if (is_variable(term))
        return 0;
    return key_of_rare_term(term);
}

/* Only this many arguments serve to tell clauses apart. */
enum {
    KEYED_ARGUMENTS = 32
};

uint32_t keyed_arguments_of(const Clause *clause);

/* The key of one argument of a clause's head. */
Key head_key(const Clause *clause, size_t index);

typedef struct {
    Key key; /* of the first argument */
    Clause *clause;
    uint32_t keyed;    /* a bit for each of the first KEYED_ARGUMENTS that is not a variable in the head */
    uint32_t dead_run; /* this many entries from here on are known to be dead now */
} Entry;

typedef struct {
    Entry *first;
    Entry *end;
    uint32_t room_before;
    uint32_t room_after;
    size_t live;
} Entries;

Entry *new_entries(size_t count);

void entries_add(Entries *entries, Clause *clause, bool at_front);

/* Notes that one of the clauses has died, and moves to a new array when most have. */
void entries_note_death(Entries *entries);

#endif
