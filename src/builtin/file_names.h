/* Names of files beyond the standard's atoms: any text, and names that start with ~ or $. */
#ifndef BUILTIN_FILE_NAMES_H
#define BUILTIN_FILE_NAMES_H

#include "engine/builtin.h"

/* The atom for a list of codes or characters that can be a file's name, as "notes.txt" can and [1,2] cannot.
 * Any other term is returned as it is. */
Value spelled_file_name(Store *store, Value term);

/* Whether it is an atom such as '~/notes' or '$HOME/notes'. */
bool has_file_prefix(Value name);

/* For a built-in with `count` names of files from argument `first` on, counted from 0. If one has such a
 * prefix and is no file as it stands, this returns true, and so must the built-in: it will be called again
 * with the prefix replaced. */
bool rewrite_file_names(Engine *engine, const Value *args, size_t first, size_t count);

#endif
