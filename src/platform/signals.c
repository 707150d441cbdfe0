/* The actions and the mask of signals. */
#include "platform/features.h"

#include "platform/signals.h"

#include <signal.h>

_Static_assert(sizeof(SignalFlag) <= sizeof(sig_atomic_t), "a SignalFlag is read and written in one step");

/* isopl cannot do without these, even if its parent has had them ignored. An ignored SIGCHLD hides how
 * children end, and the others are the timers'. */
static bool is_needed(int number)
{
    return number == SIGCHLD || number == SIGALRM || number == SIGPROF || number == TIME_LIMIT_SIGNAL;
}

static sigset_t ignored_by_parent; /* of those that are needed */

static bool is_ignored(int number)
{
    struct sigaction action;
    return sigaction(number, NULL, &action) == 0 && action.sa_handler == SIG_IGN;
}

static void handle_unless_ignored(int number, const struct sigaction *action)
{
    if (!is_ignored(number))
        sigaction(number, action, NULL);
}

void claim_signals(void)
{
    sigset_t needed;
    sigemptyset(&needed);
    sigemptyset(&ignored_by_parent);
    for (int number = 1; number < NSIG; number++) {
        if (!is_needed(number))
            continue;
        sigaddset(&needed, number);
        if (is_ignored(number))
            sigaddset(&ignored_by_parent, number);
    }
    sigprocmask(SIG_UNBLOCK, &needed, NULL);
    signal(SIGCHLD, SIG_DFL);
}

void give_back_signals(void)
{
    for (int number = 1; number < NSIG; number++) {
        if (sigismember(&ignored_by_parent, number) == 1)
            signal(number, SIG_IGN);
        else if (!is_ignored(number))
            signal(number, SIG_DFL);
    }
}

void start_collector(void (*start)(void))
{
#ifdef SIGPWR
    static const int taken[] = {SIGXCPU, SIGPWR};
#else
    static const int taken[] = {SIGXCPU};
#endif
    struct sigaction actions[sizeof taken / sizeof *taken];
    for (size_t i = 0; i < sizeof taken / sizeof *taken; i++)
        sigaction(taken[i], NULL, &actions[i]);
    start();
    for (size_t i = 0; i < sizeof taken / sizeof *taken; i++)
        sigaction(taken[i], &actions[i], NULL);
}

static void do_nothing(int number)
{
}

/* A handler, unlike SIG_IGN, is not passed on to the commands that a program runs. */
void let_writes_fail(void)
{
    struct sigaction action = {.sa_handler = do_nothing};
    handle_unless_ignored(SIGPIPE, &action);
    handle_unless_ignored(SIGXFSZ, &action);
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
    FATAL_COUNT = 4,
    SECONDS_OF_GRACE = 3
};

static const int fatal[FATAL_COUNT] = {SIGINT, SIGTERM, SIGHUP, SIGXCPU};
static SignalFlag fatal_signal;
static void (*last_act)(int number);

static void unblock(int number)
{
    sigset_t this_signal;
    sigemptyset(&this_signal);
    sigaddset(&this_signal, number);
    sigprocmask(SIG_UNBLOCK, &this_signal, NULL);
}

static void die(int unused)
{
    signal(fatal_signal, SIG_DFL);
    unblock(fatal_signal);
    raise(fatal_signal);
    _exit(128 + fatal_signal); /* the first process of a container is immune to its own signals */
}

/* What is left to do may wait for ever, as for a reader of the output, so an alarm bounds it. A second signal
 * could not serve for that, since timeout(1) sends two at once. */
static void note_fatal_signal(int number)
{
    if (fatal_signal)
        return;
    fatal_signal = number;
    signal(SIGALRM, die);
    alarm(SECONDS_OF_GRACE);
    unblock(SIGALRM);
}

static void act_and_die(int number)
{
    note_fatal_signal(number);
    if (last_act)
        last_act(fatal_signal);
    die(number);
}

void set_last_act(void (*act)(int number))
{
    struct sigaction action = {.sa_handler = act_and_die};
    sigfillset(&action.sa_mask);
    last_act = act;
    for (size_t i = 0; i < FATAL_COUNT; i++)
        handle_unless_ignored(fatal[i], &action);
}

static void catch_fatal_signals(struct sigaction saved[FATAL_COUNT])
{
    for (size_t i = 0; i < FATAL_COUNT; i++) {
        int flags = fatal[i] == SIGINT ? (int)SA_RESETHAND : 0;
        sigaction(fatal[i], NULL, &saved[i]);
        handle_unless_ignored(fatal[i],
                              &(struct sigaction){.sa_handler = note_fatal_signal, .sa_flags = flags});
    }
}

void await_any_or_die(Awaited *awaited, size_t count, int milliseconds, void (*clean_up)(void))
{
    struct sigaction saved[FATAL_COUNT];
    catch_fatal_signals(saved);
    await_any(awaited, count, fatal_signal ? 0 : milliseconds);
    /* Once a signal has come, another must not cut the cleaning short. */
    for (size_t i = 0; i < FATAL_COUNT && !fatal_signal; i++)
        sigaction(fatal[i], &saved[i], NULL);
    if (fatal_signal) {
        clean_up();
        act_and_die(fatal_signal);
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
