/* The environment, the binary, users, processors and the age of files. */
#include "platform/features.h"

#include "platform/host.h"

#include <limits.h>
#include <pwd.h>
#include <sched.h>
#include <stdlib.h>

#if !USES_LINUX
extern char **environ; /* POSIX has it, but in no header */
#endif

char **environment_entries(void)
{
    return environ;
}

/* POSIX has no way to ask. */
const char *executable_path(void)
{
    static char path[PATH_MAX];
    return USES_LINUX ? realpath("/proc/self/exe", path) : NULL;
}

const char *home_folder(const char *user)
{
    const struct passwd *entry = *user ? getpwnam(user) : getpwuid(getuid());
    return entry ? entry->pw_dir : NULL;
}

size_t processor_count(void)
{
#if USES_LINUX
    cpu_set_t allowed[16]; /* the call fails unless there is room for all that the kernel could have */
    if (sched_getaffinity(0, sizeof allowed, allowed) == 0)
        return (size_t)CPU_COUNT_S(sizeof allowed, allowed);
#endif
#ifdef _SC_NPROCESSORS_ONLN
    long count = sysconf(_SC_NPROCESSORS_ONLN);
    if (count > 0)
        return (size_t)count;
#endif
    return 1;
}

/* st_mtim is the name in POSIX. Whole seconds have the same name everywhere. */
struct timespec modification_time(const struct stat *status)
{
#if _POSIX_VERSION >= 200809L && !defined(ISOPL_FALLBACKS)
    return status->st_mtim;
#else
    return (struct timespec){.tv_sec = status->st_mtime};
#endif
}
