/* Writing a term as a clause is laid out in a program. */
#ifndef SYNTAX_CLAUSES_H
#define SYNTAX_CLAUSES_H

#include "syntax/writer.h"

/* One goal to a line, then a full stop and a new line. Variables that `options` does not name become A, B,
 * ..., or _ if they occur once. */
void write_clause(Store *store, Stream *stream, Value clause, const WriteOptions *options);

#endif
