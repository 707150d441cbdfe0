/* Processes: this one, the commands that it runs, and its children, which are copies of itself. */
#ifndef PLATFORM_PROCESSES_H
#define PLATFORM_PROCESSES_H

#include <stdbool.h>
#include <sys/types.h>

typedef pid_t ProcessId;

/* ---- This process */

ProcessId own_process_id(void);

/* Ends it with nothing flushed or closed. Safe in a signal handler. */
_Noreturn void end_process(int status);

/* Makes it the program at the path words[0]. The words end with NULL. It returns only if that fails, with
 * errno set. */
void become_program(char *const *words);

/* ---- Commands. One shares our terminal and standard streams, and ignores the signals that were ignored when
 * isopl started. One runs at a time. */

/* Looks for words[0] in the PATH. The words end with NULL. Returns 0 or an errno value. Some hosts tell of a
 * program that cannot be run only by the status 127. */
int start_command(ProcessId *command, const char *const *words);

/* False if a signal breaks off the wait. The status is that of its exit, or 128 and the number of the signal
 * that ended it. */
bool await_command(ProcessId command, int *status);

/* Kills the command and, where the host can find that, whatever it has started. The terminal is put back as
 * the command found it. Safe in a signal handler. The command must still be awaited. */
void kill_process(ProcessId command);

/* For the last act of signals.h: the same processes get the signal that ends isopl. */
void pass_on_signal(ProcessId command, int number);

/* ---- Children. One has a process group of its own, so the terminal's signals pass it by. It leaves no core
 * file, defers no fatal signal, and dies with its parent where the host can see to that. */

/* As fork(2): 0 in the child, and -1 if there can be none. */
ProcessId fork_child(void);

/* `reset` will be called first in each new child. */
void after_fork(void (*reset)(void));

typedef struct {
    int status;         /* of its exit */
    const char *signal; /* the description of the signal that ended it instead, or NULL */
} Ending;

/* Whether it has ended, and how. It does not wait, and the child must still be killed. */
bool has_ended(ProcessId child, Ending *ending);

/* Whether it runs, or waits for a processor or a disk. False where the host does not tell. */
bool is_busy(ProcessId child);

/* Kills it and its process group, and waits until it is gone. */
void kill_child(ProcessId child);

/* Before kill_child: also kills what it has started in other groups, where the host can find that. This is
 * slow, as it looks at every process. */
void kill_descendants(ProcessId child);

#endif
