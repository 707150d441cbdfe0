/* Indexes: for one argument, the clauses of a procedure by the key that their heads have there. */
#ifndef DATABASE_INDEX_H
#define DATABASE_INDEX_H

#include "database/procedure.h"

typedef struct Index {
    size_t argument;
    Entries unkeyed; /* the clauses with a variable there */
    struct Bucket **table;
    size_t capacity;
    size_t count;
    struct Index *next;
} Index;

/* Builds the index if the procedure has none for this argument. */
const Index *index_on(Procedure *procedure, size_t argument);

/* The clauses with this key, or NULL. */
const Entries *look_up(const Index *index, Key key);

void index_add(Index *index, Clause *clause, bool at_front);
void index_note_death(Index *index, const Clause *clause);

#endif
