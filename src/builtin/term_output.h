/* Write-options (7.10.4) as terms. */
#ifndef BUILTIN_TERM_OUTPUT_H
#define BUILTIN_TERM_OUTPUT_H

#include "engine/builtin.h"
#include "syntax/writer.h"

/* Changes `*options` by a list, with the errors of 8.14.2.3. Returns whether it asks for the hook portray/1.
 */
bool apply_write_options(Engine *engine, Value list, WriteOptions *options);

#endif
