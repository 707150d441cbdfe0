/* The parents and states of processes, from proc(5). POSIX has no way to ask. */
#include "platform/features.h"

#include "platform/family.h"

#include <dirent.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#if USES_LINUX
#include <sys/syscall.h>
#endif

enum {
    MOST_MILLISECONDS = 200 /* to wait for the members to stop */
};

typedef struct {
    char state;
    ProcessId parent;
} Facts;

static ProcessId number_at(const char *text)
{
    ProcessId number = 0;
    for (; *text >= '0' && *text <= '9'; text++)
        number = 10 * number + (*text - '0');
    return number;
}

/* The state and the parent follow the name, as in "7 (isopl) R 1". A handler may not call snprintf. */
static Facts facts_of(ProcessId process)
{
    char path[sizeof "/proc/9223372036854775807/stat"] = "/proc/";
    char *end = path + strlen(path);
    for (ProcessId rest = process; rest > 0; rest /= 10)
        end++;
    memcpy(end, "/stat", sizeof "/stat");
    for (ProcessId rest = process; rest > 0; rest /= 10)
        *--end = (char)('0' + rest % 10);

    int descriptor = USES_LINUX ? open(path, O_RDONLY | O_CLOEXEC) : -1;
    if (descriptor < 0)
        return (Facts){0};
    char fields[128] = "";
    (void)!read(descriptor, fields, sizeof fields - sizeof ") R ");
    close(descriptor);
    const char *end_of_name = strrchr(fields, ')');
    return end_of_name ? (Facts){end_of_name[2], number_at(end_of_name + 4)} : (Facts){0};
}

char state_of_process(ProcessId process)
{
    return facts_of(process).state;
}

bool is_in_family(const Family *family, ProcessId process)
{
    for (size_t i = 0; i < family->count; i++)
        if (family->members[i] == process)
            return true;
    return false;
}

static void add_member(Family *family, ProcessId process)
{
    kill(process, SIGSTOP);
    family->members[family->count++] = process;
}

/* One pass over all processes. A handler may not call readdir. */
static void add_children(Family *family)
{
#if USES_LINUX
    int folder = open("/proc", O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (folder < 0)
        return;
    _Alignas(struct dirent64) char entries[4096];
    for (long size; (size = syscall(SYS_getdents64, folder, entries, sizeof entries)) > 0;) {
        for (const char *next = entries; next < entries + size;) {
            const struct dirent64 *entry = (const struct dirent64 *)next;
            next += entry->d_reclen;
            ProcessId process = number_at(entry->d_name);
            if (process > 0 && family->count < LARGEST_FAMILY && !is_in_family(family, process) &&
                is_in_family(family, facts_of(process).parent))
                add_member(family, process);
        }
    }
    close(folder);
#endif
}

void stop_family(Family *family, ProcessId head)
{
    family->count = 0;
    add_member(family, head);
    if (facts_of(head).parent != getpid()) /* /proc is missing, or has the numbers of another name space */
        return;
    /* One that has not stopped yet may be in the middle of a fork. */
    int patience = MOST_MILLISECONDS;
    for (size_t known = 0; known < family->count;) {
        for (; known < family->count; known++)
            for (; patience > 0 && state_of_process(family->members[known]) == 'R'; patience--)
                poll(NULL, 0, 1);
        add_children(family);
    }
}

void signal_family(const Family *family, int number)
{
    for (size_t i = 0; i < family->count; i++)
        kill(family->members[i], number);
}
