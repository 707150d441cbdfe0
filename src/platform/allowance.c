/* The limits of getrlimit(2), and those of cgroups(7). */
#include "platform/features.h"

#include "platform/allowance.h"

#include <ctype.h>
#include <limits.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>

static size_t smaller_of(size_t bound, unsigned long long other)
{
    return other < bound ? (size_t)other : bound;
}

static size_t soft_limit(int resource)
{
    struct rlimit limit;
    if (getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY)
        return SIZE_MAX;
    return smaller_of(SIZE_MAX, limit.rlim_cur);
}

size_t allowed_address_space(void)
{
    return smaller_of(soft_limit(RLIMIT_AS), soft_limit(RLIMIT_DATA));
}

/* The file holds a number of bytes, or "max". */
static size_t limit_in_file(const char *controller, const char *group, const char *name)
{
    char path[PATH_MAX];
    if (snprintf(path, sizeof path, "/sys/fs/cgroup%s%s/%s", controller, group, name) >= (int)sizeof path)
        return SIZE_MAX;
    FILE *file = fopen(path, "re");
    if (!file)
        return SIZE_MAX;
    char text[32];
    bool is_number = fgets(text, sizeof text, file) && isdigit((unsigned char)*text);
    fclose(file);
    return is_number ? smaller_of(SIZE_MAX, strtoull(text, NULL, 10)) : SIZE_MAX;
}

/* The limits of the groups above bind too. A container may see its own group as the topmost, whatever path it
 * is told. */
static size_t limit_of_group(const char *controller, char *group, const char *name)
{
    size_t limit = limit_in_file(controller, group, name);
    for (char *slash; (slash = strrchr(group, '/'));) {
        *slash = '\0';
        limit = smaller_of(limit, limit_in_file(controller, group, name));
    }
    return limit;
}

/* A line is "4:memory:/path" in version 1 of control groups, and "0::/path" in version 2. */
static size_t limit_of_own_groups(void)
{
    size_t limit = SIZE_MAX;
    FILE *groups = USES_LINUX ? fopen("/proc/self/cgroup", "re") : NULL;
    if (!groups)
        return limit;
    for (char line[PATH_MAX]; fgets(line, sizeof line, groups);) {
        line[strcspn(line, "\n")] = '\0';
        char *group = strchr(line, '/');
        if (group && strncmp(line, "0::", 3) == 0)
            limit = smaller_of(limit, limit_of_group("", group, "memory.max"));
        else if (group && strstr(line, ":memory:"))
            limit = smaller_of(limit, limit_of_group("/memory", group, "memory.limit_in_bytes"));
    }
    fclose(groups);
    return limit;
}

size_t allowed_resident_memory(void)
{
    size_t limit = limit_of_own_groups();
#ifdef _SC_PHYS_PAGES
    long pages = sysconf(_SC_PHYS_PAGES);
    if (pages > 0)
        limit = smaller_of(limit, (unsigned long long)pages * (unsigned long long)sysconf(_SC_PAGESIZE));
#endif
    return limit;
}
