/* The actions and the mask of signals. */
#include "platform/features.h"

#include "platform/signals.h"

#include <signal.h>

_Static_assert(sizeof(SignalFlag) <= sizeof(sig_atomic_t), "a SignalFlag is read and written in one step");

/* A parent may have left SIGCHLD ignored, which hides how children end, or the signals of the timers blocked.
 */
void claim_signals(void)
{
    sigset_t timers;
    sigemptyset(&timers);
    sigaddset(&timers, SIGALRM);
    sigaddset(&timers, TIME_LIMIT_SIGNAL);
    sigprocmask(SIG_UNBLOCK, &timers, NULL);
    signal(SIGCHLD, SIG_DFL);
}

static void do_nothing(int number)
{
}

/* A handler, unlike SIG_IGN, is not passed on to the commands that a program runs. */
void let_writes_fail(void)
{
    struct sigaction action = {.sa_handler = do_nothing};
    sigaction(SIGPIPE, &action, NULL);
    sigaction(SIGXFSZ, &action, NULL);
}

/* ---- Interruptions */

enum {
    HELD_CONTROL_C = 1,
    HELD_ALARM = 2,
    HELD_BOTH = HELD_CONTROL_C | HELD_ALARM
};

static void change_mask(int how, HeldInterruptions which, sigset_t *before)
{
    sigset_t signals;
    sigemptyset(&signals);
    if (which & HELD_CONTROL_C)
        sigaddset(&signals, SIGINT);
    if (which & HELD_ALARM)
        sigaddset(&signals, SIGALRM);
    sigprocmask(how, &signals, before);
}

/* The result names those that were not held already. */
HeldInterruptions hold_interruptions(void)
{
    sigset_t before;
    change_mask(SIG_BLOCK, HELD_BOTH, &before);
    return (sigismember(&before, SIGINT) ? 0 : HELD_CONTROL_C) |
           (sigismember(&before, SIGALRM) ? 0 : HELD_ALARM);
}

void release_interruptions(HeldInterruptions held)
{
    change_mask(SIG_UNBLOCK, held, NULL);
}

void release_all_interruptions(void)
{
    release_interruptions(HELD_BOTH);
}

/* ---- Fatal signals */

enum {
    FATAL_COUNT = 3
};

static const int fatal[FATAL_COUNT] = {SIGINT, SIGTERM, SIGHUP};
static SignalFlag fatal_signal;

static void note_fatal_signal(int number)
{
    fatal_signal = number;
}

static void catch_fatal_signals(struct sigaction saved[FATAL_COUNT])
{
    struct sigaction noting = {.sa_handler = note_fatal_signal, .sa_flags = (int)SA_RESETHAND};
    for (size_t i = 0; i < FATAL_COUNT; i++) {
        sigaction(fatal[i], NULL, &saved[i]);
        if (saved[i].sa_handler != SIG_IGN)
            sigaction(fatal[i], &noting, NULL);
    }
}

void await_any_or_die(Awaited *awaited, size_t count, int milliseconds, void (*clean_up)(void))
{
    struct sigaction saved[FATAL_COUNT];
    catch_fatal_signals(saved);
    await_any(awaited, count, fatal_signal ? 0 : milliseconds);
    for (size_t i = 0; i < FATAL_COUNT; i++)
        sigaction(fatal[i], &saved[i], NULL);
    if (fatal_signal) {
        clean_up();
        signal(fatal_signal, SIG_DFL);
        raise(fatal_signal);
    }
}

void defer_fatal_signals(void)
{
    struct sigaction unused[FATAL_COUNT];
    catch_fatal_signals(unused);
}

void stop_deferring_fatal_signals(void)
{
    for (size_t i = 0; i < FATAL_COUNT; i++) {
        struct sigaction action;
        if (sigaction(fatal[i], NULL, &action) == 0 && action.sa_handler == note_fatal_signal)
            signal(fatal[i], SIG_DFL);
    }
    fatal_signal = 0;
}
