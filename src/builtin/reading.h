/* Reading a term as a list of read-options (7.10.3) asks, for read_term/3 and its extensions. */
#ifndef BUILTIN_READING_H
#define BUILTIN_READING_H

#include "engine/builtin.h"

/* Each ends a built-in: it reads a term and unifies it with `result`, with the errors of 8.14.1.3. `args` are
 * all those of the call, which a syntax error names. `target` is as take_target returns it. */
bool read_from(Engine *engine, const Value *args, Value target, Value result, Value options);
bool read_from_text(Engine *engine, const Value *args, Value text, Value result, Value options);

#endif
