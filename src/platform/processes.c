/* Processes by posix_spawn(3) and fork(2). */
#include "platform/features.h"

#include "platform/host.h"
#include "platform/processes.h"
#include "platform/signals.h"

#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#if USES_LINUX
#include <sys/prctl.h>
#endif

ProcessId own_process_id(void)
{
    return getpid();
}

void end_process(int status)
{
    _exit(status);
}

void become_program(char *const *words)
{
    signal(SIGPIPE, SIG_DFL);
    execv(words[0], words);
}

/* ---- Commands */

int start_command(ProcessId *command, const char *const *words)
{
    posix_spawnattr_t attributes;
    sigset_t signals;
    sigfillset(&signals);
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setsigdefault(&attributes, &signals);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGDEF);
    int fault =
        posix_spawnp(command, words[0], NULL, &attributes, (char *const *)words, environment_entries());
    posix_spawnattr_destroy(&attributes);
    return fault;
}

/* As SIGCHLD is not ignored, only a signal can make the wait fail. */
bool await_command(ProcessId command, int *status)
{
    int ending = -1;
    if (waitpid(command, &ending, 0) < 0 && errno == EINTR)
        return false;
    *status = WIFEXITED(ending) ? WEXITSTATUS(ending) : 128 + WTERMSIG(ending);
    return true;
}

void kill_process(ProcessId command)
{
    kill(command, SIGKILL);
}

/* ---- Children */

static void become_child(ProcessId parent)
{
    setpgid(0, 0);
    stop_deferring_fatal_signals();
#if USES_LINUX
    prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    if (getppid() != parent) /* it has died already */
        _exit(1);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
}

ProcessId fork_child(void)
{
    ProcessId parent = getpid();
    ProcessId child = fork();
    if (child == 0)
        become_child(parent);
    return child;
}

void after_fork(void (*reset)(void))
{
    pthread_atfork(NULL, NULL, reset);
}

/* The process is not reaped, so that its number still names its group when it is killed. */
bool has_ended(ProcessId child, Ending *ending)
{
    siginfo_t news = {0};
    if (waitid(P_PID, (id_t)child, &news, WEXITED | WNOHANG | WNOWAIT) != 0 || !news.si_pid)
        return false;
    *ending = news.si_code == CLD_EXITED ? (Ending){.status = news.si_status}
                                         : (Ending){.signal = strsignal(news.si_status)};
    return true;
}

/* POSIX has no way to ask. In proc_pid_stat(5) a letter for the state follows the name, as in "7 (isopl) R".
 */
bool is_busy(ProcessId child)
{
    char path[sizeof "/proc/-9223372036854775808/stat"];
    snprintf(path, sizeof path, "/proc/%ld/stat", (long)child);
    int descriptor = USES_LINUX ? open(path, O_RDONLY | O_CLOEXEC) : -1;
    if (descriptor < 0)
        return false;
    char fields[64] = "";
    (void)!read(descriptor, fields, sizeof fields - 1);
    close(descriptor);
    const char *end_of_name = strrchr(fields, ')');
    return end_of_name && (strncmp(end_of_name, ") R", 3) == 0 || strncmp(end_of_name, ") D", 3) == 0);
}

/* A very young child has no group of its own yet. */
void kill_child(ProcessId child)
{
    kill(-child, SIGKILL);
    kill(child, SIGKILL);
    while (waitpid(child, NULL, 0) < 0 && errno == EINTR)
        continue;
}
