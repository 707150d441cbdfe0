/* Facts that each host gives in its own way. */
#ifndef PLATFORM_HOST_H
#define PLATFORM_HOST_H

#include <stddef.h>
#include <sys/stat.h>
#include <time.h>

/* The texts Name=Value, and then NULL. A change to the environment may move them. */
char **environment_entries(void);

/* The absolute path of isopl's own binary, free of links, or NULL where the host does not tell. It lasts
 * until the next call. */
const char *executable_path(void);

/* Of the user with that login name, or of the current one for "". NULL if there is no such user. It lasts
 * until the next call. */
const char *home_folder(const char *user);

/* Of those that this process may run on. At least 1. */
size_t processor_count(void);

struct timespec modification_time(const struct stat *status);

#endif
