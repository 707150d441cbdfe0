/* Keeps the line counts of forked processes. tests/support/coverage links this in; it is no part of isopl.
 *
 * Each case of isopl --test runs in a child that leaves by _exit, which writes no counts, and to write a file
 * for every source at every case would be slow. So a child adds its counts to a pool in shared memory, and a
 * process that does write its counts takes the pool's first. A child's own start from zero at the fork. */

#include <signal.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

extern int64_t counters[], counters_end[];
void __gcov_dump(void);
void __gcov_reset(void);
_Noreturn void __real__exit(int status);
int __real_kill(pid_t process, int signal);
int __real_raise(int signal);

static _Atomic int64_t *pool;
static pid_t first_process;

static void give_to_pool(void)
{
    for (int64_t *counter = counters; counter < counters_end; counter++)
        if (*counter)
            pool[counter - counters] += *counter;
}

/* This runs before the destructor that writes the counts. */
__attribute__((destructor)) static void take_from_pool(void)
{
    signal(SIGUSR1, SIG_IGN);
    for (int64_t *counter = counters; counter < counters_end; counter++)
        *counter += atomic_exchange(&pool[counter - counters], 0);
}

_Noreturn void __wrap__exit(int status)
{
    if (getpid() == first_process) {
        take_from_pool();
        __gcov_dump();
    } else {
        give_to_pool();
    }
    __real__exit(status);
}

/* It waits 0.2 s at most. */
static bool ends_soon(pid_t child)
{
    for (int naps = 0; naps < 400; naps++) {
        siginfo_t ending = {0};
        if (waitid(P_PID, (id_t)child, &ending, WEXITED | WNOHANG | WNOWAIT) != 0 || ending.si_pid)
            return true;
        usleep(500);
    }
    return false;
}

/* The runner kills a child's group as soon as it has the last answer, or its time is up. The child may first
 * leave by itself, and then is asked to. */
int __wrap_kill(pid_t process, int signal)
{
    if (process < 0 && signal == SIGKILL && !ends_soon(-process)) {
        __real_kill(-process, SIGUSR1);
        ends_soon(-process);
    }
    return __real_kill(process, signal);
}

/* A process that raises a signal is about to end or to stop. */
int __wrap_raise(int signal)
{
    if (getpid() == first_process) {
        __gcov_dump();
        __gcov_reset();
    }
    return __real_raise(signal);
}

__attribute__((constructor)) static void start_counting(void)
{
    size_t size = (size_t)(counters_end - counters) * sizeof *pool;
    pool = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (pool == MAP_FAILED)
        abort();
    first_process = getpid();
    /* terminal.py ends a process by this signal. */
    signal(SIGUSR1, __wrap__exit);
}

/* Under a limit on the size of files, half-written counts would spoil those of the other runs. */
__attribute__((destructor)) static void drop_counts_if_limited(void)
{
    struct rlimit limit;
    if (getrlimit(RLIMIT_FSIZE, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY) {
        setenv("GCOV_PREFIX", "/dev/null", 1);
        close(STDERR_FILENO);
    }
}
