/* Adding and finding the clauses of a program, for the built-ins of 8.8 and 8.9 and their extensions. */
#ifndef BUILTIN_CLAUSES_H
#define BUILTIN_CLAUSES_H

#include "engine/builtin.h"

/* asserta/1 or assertz/1, with their errors. */
bool assert_clause(Engine *engine, Value term, End end);

/* Whether the term may hold a do-loop. */
bool mentions_loop(Store *store, Value term);

/* Whether the term may hold a lambda expression, which boot/loader/swi/lambdas.pl compiles. */
bool mentions_lambda(Store *store, Value term);

/* Whether the term is a rule written with =>, which boot/loader/swi/matching_rules.pl translates. */
static inline bool is_matching_rule(const Store *store, Value term)
{
    return has_functor(term, functor_matching_rule) && store->flags.matching_rules;
}

/* Whether boot/ must see the clause before it is asserted: for its do-loops, for goal_expansion/5, or because
 * it is such a rule. */
bool needs_expansion(Engine *engine, const ClauseParts *parts);

/* Ends an assert by going on in boot/, which expands the goals of the clause first. */
bool assert_expanded(Engine *engine, Value clause, End end, Value reference);

/* Whether clause/2 may show the clauses (7.5.3). */
bool is_open(const Store *store, const Procedure *procedure);

/* One execution: tries the next clause of the snapshot that was taken of `procedure` at the first. Returns
 * the clause if a renamed copy of it has been unified with Head :- Body, else NULL. */
Clause *next_unifying_clause(Engine *engine, Procedure *procedure, Value head, Value body,
                             Progress *progress);

/* Whether the program defines the procedure, as `module` sees it. */
bool is_user_defined(Module *module, const Functor *functor);

#endif
