/* The search that clause/2 and retract/1 share. */
#ifndef BUILTIN_CLAUSE_RETRIEVAL_H
#define BUILTIN_CLAUSE_RETRIEVAL_H

#include "engine/builtin.h"

/* One execution: tries the next clause of the snapshot that was taken of `procedure` at the first. Returns
 * the clause if a renamed copy of it has been unified with Head :- Body, else NULL. */
Clause *next_unifying_clause(Engine *engine, Procedure *procedure, Value head, Value body,
                             Progress *progress);

#endif
