/* Looking inside the arguments of *rows*: the clauses of a table, which a key of any form should find at
 * once. Other clauses are told apart by the principal functors of their arguments alone. */
#ifndef DATABASE_ROWS_H
#define DATABASE_ROWS_H

#include "database/entries.h"

/* For a clause that is about to be added: decides whether it is a row, and whether others now become rows. */
void choose_rows(Store *store, Procedure *procedure, Clause *added);

/* Whether the clause is a row with more than a principal functor at this argument. */
bool has_inner_keys(const Clause *clause, size_t index);

/* False if the argument of the row's head and `given` differ at a place where neither has a variable. */
bool agrees_with_row(const Clause *row, size_t index, Value given);

/* Which parts of its arguments a call has bound. */
typedef uint64_t Shape;

/* Covers the arguments that have a bit in `chosen`. With a model, it covers each only up to the first bound
 * part where that row has a variable. 0 if this leaves no more than one principal functor. */
Shape shape_of_call(const Value *arguments, uint32_t chosen, const Clause *model);

/* These combine all the parts that the shape names into one key. The shape must be that of the call. A row
 * with a variable at such a part has the key 0; agrees_with_row() rejects any other whose key differs from
 * the call's. */
Key key_of_call(Shape shape, const Value *arguments, size_t arity);
Key key_of_row(Shape shape, const Clause *row);

/* A key for the first so many subterms of a term, or 0 if a variable is among them. A skeleton without an
 * environment stands for a part of a clause. */
Key key_of_start(Value term, size_t subterms);

#endif
