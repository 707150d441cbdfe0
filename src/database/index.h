/* Indexes: the clauses of a procedure by the key that their heads have at one argument, or for one shape of
 * call, or by their terminals. */
#ifndef DATABASE_INDEX_H
#define DATABASE_INDEX_H

#include "database/procedure.h"
#include "database/rows.h"

typedef struct Index {
    size_t argument;
    Shape shape;              /* if not 0, it takes the place of `argument` */
    size_t terminal_subterms; /* likewise */
    Entries unkeyed;          /* the clauses that have no key */
    struct Bucket **table;
    size_t capacity;
    size_t count;
    struct Index *next;
} Index;

/* Builds the index if the procedure has none of this kind. */
const Index *index_on(Procedure *procedure, size_t argument);
const Index *index_on_terminals(Procedure *procedure, size_t subterms);

/* The same for a shape, but NULL if the procedure has too many such indexes for one more. */
const Index *index_on_shape(Procedure *procedure, Shape shape);

/* The clauses with this key, or NULL. */
const Entries *look_up(const Index *index, Key key);

void index_add(Index *index, Clause *clause, bool at_front);
void index_note_death(Index *index, const Clause *clause);

#endif
