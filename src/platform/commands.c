/* The commands of processes.h: starting one, waiting for it, and ending it early. */
#include "platform/features.h"

#include "platform/family.h"
#include "platform/signals.h"

#include <errno.h>
#include <sys/wait.h>
#include <termios.h>
#if USES_LINUX
#include <sys/prctl.h>
#endif

enum {
    STATUS_NOT_STARTED = 127
};

/* The terminal as the last command found it. */
static bool was_in_foreground;
static struct termios modes_before;

static bool is_in_foreground(void)
{
    return tcgetpgrp(STDIN_FILENO) == getpgrp();
}

/* The command adopts the orphans of what it starts, as in `(sleep 9 &); sleep 9`, so that they stay in its
 * family. posix_spawn has no way to ask for that, nor to have a signal ignored. */
static _Noreturn void become_command(const char *const *words, const sigset_t *mask, volatile int *fault)
{
#if USES_LINUX
    prctl(PR_SET_CHILD_SUBREAPER, 1);
#endif
    give_back_signals();
    sigprocmask(SIG_SETMASK, mask, NULL);
    execvp(words[0], (char *const *)words);
    *fault = errno;
    _exit(STATUS_NOT_STARTED);
}

/* vfork copies nothing of a large heap. The child borrows our memory instead, so no handler may run in it. */
int start_command(ProcessId *command, const char *const *words)
{
    was_in_foreground = is_in_foreground() && tcgetattr(STDIN_FILENO, &modes_before) == 0;
    sigset_t all;
    sigset_t usual;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &usual);
    volatile int fault = 0;
#if USES_LINUX
    ProcessId child = vfork(); /* NOLINT(clang-analyzer-security.insecureAPI.vfork) */
#else
    ProcessId child = fork();
#endif
    if (child == 0)
        become_command(words, &usual, &fault); /* NOLINT(clang-analyzer-unix.Vfork) */
    if (child < 0)
        fault = errno;
    else if (fault)
        waitpid(child, NULL, 0);
    else
        *command = child;
    sigprocmask(SIG_SETMASK, &usual, NULL);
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

/* A process in the background is stopped for touching the terminal, unless it blocks SIGTTOU. */
static void take_terminal_back(void)
{
    sigset_t stop;
    sigset_t usual;
    sigemptyset(&stop);
    sigaddset(&stop, SIGTTOU);
    sigprocmask(SIG_BLOCK, &stop, &usual);
    tcsetpgrp(STDIN_FILENO, getpgrp());
    tcsetattr(STDIN_FILENO, TCSANOW, &modes_before);
    sigprocmask(SIG_SETMASK, &usual, NULL);
}

/* An interactive shell gives the terminal to a group of its own. Any other group has it from the user. */
void kill_process(ProcessId command)
{
    Family family;
    stop_family(&family, command);
    signal_family(&family, SIGKILL);
    if (was_in_foreground && (is_in_foreground() || is_in_family(&family, tcgetpgrp(STDIN_FILENO))))
        take_terminal_back();
}

void pass_on_signal(ProcessId command, int number)
{
    if (number == SIGINT) /* the terminal has sent that to them all */
        return;
    Family family;
    stop_family(&family, command);
    signal_family(&family, number);
    signal_family(&family, SIGCONT);
}
