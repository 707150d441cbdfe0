/* A process together with all that it has started, and all that those have. Private to this folder.
 *
 * The usual way to reach them all is a process group. But a command must stay in isopl's own group, or it
 * could not read the terminal, and Ctrl-C, Ctrl-Z and timeout(1) would pass it by. So they are found by their
 * parents instead. Where the host does not tell those, a family is just its head.
 *
 * All this is safe in a signal handler. */
#ifndef PLATFORM_FAMILY_H
#define PLATFORM_FAMILY_H

#include "platform/processes.h"

#include <stddef.h>

enum {
    LARGEST_FAMILY = 4096
};

typedef struct {
    size_t count;
    ProcessId members[LARGEST_FAMILY]; /* each after its parent */
} Family;

/* Finds the members and stops them, so that none can start another. `head` is a child of this process. */
void stop_family(Family *family, ProcessId head);

bool is_in_family(const Family *family, ProcessId process);
void signal_family(const Family *family, int number);

/* The letter for its state in proc_pid_stat(5), or 0 where the host does not tell. */
char state_of_process(ProcessId process);

#endif
