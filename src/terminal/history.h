/* The user's own files: the history of queries, and those that configure isopl. */
#ifndef TERMINAL_HISTORY_H
#define TERMINAL_HISTORY_H

#include <histedit.h>

/* The path of a file such as "init.pl", or NULL if the user has no such file. */
const char *find_configuration_file(const char *name);

/* If the file cannot be read or written, the history lasts for this run only. NULL if there is no memory. */
History *load_history(void);
void add_to_history(History *entries, const char *entry);

#endif
