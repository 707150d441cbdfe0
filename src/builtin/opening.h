/* Opening a source or sink (8.11.5). */
#ifndef BUILTIN_OPENING_H
#define BUILTIN_OPENING_H

#include "engine/builtin.h"

/* open/4, whose first three arguments are in `args`. If it `rewrites`, any text is a name, and one such as
 * '~/notes' or library(lists) stands for the file that absolute_file_name/3 finds. */
bool open_with_options(Engine *engine, const Value *args, Value options, bool rewrites);

#endif
