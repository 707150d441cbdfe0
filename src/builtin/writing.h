/* Writing a term as a list of write-options (7.10.4) asks, for write_term/3 and its extensions. */
#ifndef BUILTIN_WRITING_H
#define BUILTIN_WRITING_H

#include "engine/builtin.h"
#include "syntax/writer.h"

/* Changes `*options` by a list, with the errors of 8.14.2.3. Returns whether it asks for the hook portray/1.
 */
bool apply_write_options(Engine *engine, Value list, WriteOptions *options);

/* The same, and finds the stream, with all the errors of 8.14.2.3 in their order. */
Stream *prepare_writing(Engine *engine, Value target, Value list, WriteOptions *options, bool *portrayed);

/* The list with which print/1 writes. */
Value print_options(Engine *engine);

/* Ends a built-in as write_term/3 does. `target` is as take_target returns it. */
bool write_with_list(Engine *engine, Value target, Value term, Value list);

/* For a built-in with an optional stream and a term, such as writeq/1,2: writes the term, and returns the
 * stream. */
Stream *write_as(Engine *engine, const Value *args, const WriteOptions *options);

#endif
