/* Finding the rules of a large grammar by their first terminal.
 *
 * The rule noun --> [dog] becomes noun(S0, S) :- S0 = [dog|S], whose head matches every call. But if the
 * call's list starts with anything else, the first goal fails, so the call may as well skip that rule.
 * clause/2 and retract/1 may not. */
#ifndef DATABASE_TERMINALS_H
#define DATABASE_TERMINALS_H

#include "database/procedure.h"

/* Whether it is a rule of the program that has that form. */
bool starts_with_terminal(const Clause *clause);

static inline bool has_many_terminals(const Procedure *procedure)
{
    return procedure->terminal_rules > FEW_CLAUSES;
}

/* How many subterms of the list an index reads. The first two are the list and the name of its first
 * terminal. It takes more to tell [word(dog)] from [word(cat)], or [the, dog] from [the, cat]. */
enum {
    FIRST_TERMINAL = 2,
    MOST_TERMINAL_SUBTERMS = 10
};

/* The key_of_start() of the rule's list, or 0 if the clause has another form. If the last of those subterms
 * is a variable, and comes after the first terminal's name, it is the key of the ones before. */
Key key_of_terminals(const Clause *clause, size_t subterms);

#endif
