/* This process, and its children by fork(2). commands.c has the rest of processes.h. */
#include "platform/features.h"

#include "platform/family.h"
#include "platform/processes.h"
#include "platform/signals.h"

#include <errno.h>
#include <pthread.h>
#include <signal.h>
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
    give_back_signals();
    execv(words[0], words);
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

bool is_busy(ProcessId child)
{
    char state = state_of_process(child);
    return state == 'R' || state == 'D';
}

void kill_descendants(ProcessId child)
{
    Family family;
    stop_family(&family, child);
    signal_family(&family, SIGKILL);
}

/* A very young child has no group of its own yet. */
void kill_child(ProcessId child)
{
    kill(-child, SIGKILL);
    kill(child, SIGKILL);
    while (waitpid(child, NULL, 0) < 0 && errno == EINTR)
        continue;
}
