/* Terms and clauses as text, with the names that their variables have in the source. */
#ifndef EXPLAIN_SCRIBE_H
#define EXPLAIN_SCRIBE_H

#include "database/procedure.h"
#include "explain/record.h"
#include "term/walk.h"

typedef struct {
    Store *store;
    bool for_tools; /* texts are wanted whole too */
    Marks names;    /* of variables, by birth number */
    Marks taken;    /* the numbers in which names of the query end */
    Marks clauses;
    size_t renamings; /* the number of the next one that is kept */
    size_t strangers; /* variables without a name in the source */
    Value query;      /* Name = Variable for those of the query that an answer shows */
} Scribe;

/* `names` is a list of Name = Variable. If it names no variable, those of the query are called A, B and so
 * on. */
void start_scribe(Scribe *scribe, Store *store, Value query, Value names, bool for_tools);

/* The variables of a clause that has just been renamed become X_1, Y_1. The next renaming has the same number
 * unless this one is kept. */
void name_renamed(Scribe *scribe, const Clause *clause, Renamed renamed);
void keep_renaming(Scribe *scribe, const Clause *clause);

/* NULL if the variable has never been shown, as one that is anonymous or local to a library. */
Atom *name_by_birth(Scribe *scribe, int64_t birth);
void give_name(Scribe *scribe, const Value *cell, Atom *name);

/* A variable that has no name yet gets the next of _1, _2 and so on. */
Atom *name_to_show(Scribe *scribe, int64_t birth);

/* A goal in brackets if it could not be an argument; a term as the right side of X = Term. */
TermText goal_text(Scribe *scribe, Value goal);
TermText value_text(Scribe *scribe, Value term);

/* The same object each time for one clause. */
ClauseText *clause_text(Scribe *scribe, const Clause *clause);

#endif
