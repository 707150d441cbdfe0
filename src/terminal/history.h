/* The user's own files: the history of queries, and the initialisation file. */
#ifndef TERMINAL_HISTORY_H
#define TERMINAL_HISTORY_H

#include <histedit.h>

/* The path of the initialisation file, or NULL if there is no such file. */
const char *find_init_file(void);

/* If the file cannot be read or written, the history lasts for this run only. NULL if there is no memory. */
History *load_history(void);
void add_to_history(History *entries, const char *entry);

#endif
