/* The domains of the program's constrained variables, as the states of S have them. */
#ifndef EXPLAIN_LEDGER_H
#define EXPLAIN_LEDGER_H

#include "explain/scribe.h"

/* All zeros is an empty one. */
typedef struct {
    struct LedgerEntry *entries;
    size_t count;
    size_t capacity;
    Marks numbers; /* of entries, by the variable's birth number */
    struct Revision *revisions;
    size_t revision_count;
    size_t revision_capacity;
} Ledger;

/* How the ledger stood when a state was pushed. */
typedef struct {
    size_t count;
    size_t revision_count;
    Bindings domains;
} Balance;

/* Brings `balance`, which must be that of a state on S or just popped, up to the present. The constrained
 * variables of `goal` are entered. It returns what has been narrowed meanwhile. */
Narrowings update_ledger(Ledger *ledger, Scribe *scribe, Balance *balance, Value goal);

/* The variables that are constrained and unbound, as a list. */
Value open_variables(Ledger *ledger, Balance balance);

/* Finds a variable that has just been bound to an integer outside its domain. That is the `after` of the
 * result, which has no variable if there is none. */
Narrowing find_outsider(Ledger *ledger, Scribe *scribe, Balance balance);

/* At most `most` of the variables of a term that cannot be any integer, with their present domains. */
Bindings domains_in(Scribe *scribe, Value term, size_t most);

#endif
