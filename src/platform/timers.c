/* Timers that send signals. setitimer(2) has only one that follows the time of day, and the alarm takes it,
 * so the time limit needs another kind. */
#include "platform/features.h"

#include "platform/timers.h"

#include <errno.h>
#include <pthread.h>
#include <signal.h>
#include <stdint.h>
#include <sys/time.h>
#include <time.h>

enum {
    MILLION = 1000000,
    BILLION = 1000 * MILLION,
    RINGS_A_SECOND = 4,
    LONGEST_ALARM = 100 * MILLION /* seconds; some hosts refuse more */
};

static Handler *volatile alarm_handler;
static Handler *volatile time_limit_handler;
static Handler *volatile profile_handler;

static void on_alarm(int number)
{
    alarm_handler();
}

static void on_time_limit(int number)
{
    time_limit_handler();
}

static void on_profile_tick(int number)
{
    profile_handler();
}

/* The time is rounded up, since a time of 0 would stop the timer. */
void set_alarm_timer(double seconds, Handler *ring)
{
    double bounded = seconds < LONGEST_ALARM ? seconds : LONGEST_ALARM;
    int64_t microseconds = seconds > 0 ? (int64_t)(bounded * MILLION) + 1 : 0;
    struct itimerval times = {.it_value = {microseconds / MILLION, microseconds % MILLION},
                              .it_interval = {0, MILLION / RINGS_A_SECOND}};
    alarm_handler = ring;
    sigaction(SIGALRM, &(struct sigaction){.sa_handler = on_alarm}, NULL);
    setitimer(ITIMER_REAL, &times, NULL);
}

void set_profile_timer(long microseconds, Handler *tick)
{
    profile_handler = tick;
    sigaction(SIGPROF, &(struct sigaction){.sa_handler = on_profile_tick, .sa_flags = SA_RESTART}, NULL);
    setitimer(ITIMER_PROF, &(struct itimerval){{0, microseconds}, {0, microseconds}}, NULL);
}

static const struct timespec between_rings = {.tv_nsec = BILLION / RINGS_A_SECOND};

#if USES_POSIX_TIMERS

static int start_ringing(struct timespec delay)
{
    struct sigevent event = {.sigev_notify = SIGEV_SIGNAL, .sigev_signo = TIME_LIMIT_SIGNAL};
    struct itimerspec times = {.it_value = delay, .it_interval = between_rings};
    timer_t timer;
    if (timer_create(CLOCK_MONOTONIC, &event, &timer) != 0 || timer_settime(timer, 0, &times, NULL) != 0)
        return errno;
    return 0;
}

#else

static void *sleep_and_ring(void *delay)
{
    for (nanosleep(delay, NULL);; nanosleep(&between_rings, NULL))
        kill(getpid(), TIME_LIMIT_SIGNAL);
    return NULL;
}

/* A thread stands in for the timer. It starts with every signal blocked, so they all go to the main one. */
static int start_ringing(struct timespec delay)
{
    static struct timespec lasting_delay;
    lasting_delay = delay;
    sigset_t all;
    sigset_t usual;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &usual);
    pthread_t thread;
    int fault = pthread_create(&thread, NULL, sleep_and_ring, &lasting_delay);
    pthread_sigmask(SIG_SETMASK, &usual, NULL);
    return fault;
}

#endif

int start_time_limit_timer(double seconds, Handler *ring)
{
    int64_t nanoseconds = (int64_t)(seconds * BILLION) + 1;
    struct sigaction action = {.sa_handler = on_time_limit, .sa_flags = SA_RESTART | SA_NODEFER};
    time_limit_handler = ring;
    if (sigaction(TIME_LIMIT_SIGNAL, &action, NULL) != 0)
        return errno;
    return start_ringing(
        (struct timespec){.tv_sec = nanoseconds / BILLION, .tv_nsec = nanoseconds % BILLION});
}
