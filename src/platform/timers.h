/* The three timers. They run independently of each other, and a child process inherits none.
 *
 * Each calls a Handler in the middle of whatever isopl is doing. The alarm and the time limit ring once when
 * their time is up, and then four times a second, in case the first ring was not heeded. */
#ifndef PLATFORM_TIMERS_H
#define PLATFORM_TIMERS_H

#include "platform/signals.h"

/* The alarm, for call_with_time_limit/2. A ring breaks off a system call that waits, which fails with EINTR.
 * Setting it replaces the former setting, and 0 seconds cancel it. */
void set_alarm_timer(double seconds, Handler *ring);

/* The time limit of the whole run, which is set once. A ring breaks off no read or write, but it does break
 * into the handler of the ring before, so a handler that is stuck gets another chance. Returns 0 or an errno
 * value. */
int start_time_limit_timer(double seconds, Handler *ring);

/* The profiler's timer ticks whenever the process has used so many more microseconds of processor time, fewer
 * than a million. 0 stops it. */
void set_profile_timer(long microseconds, Handler *tick);

#endif
