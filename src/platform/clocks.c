/* The clocks of POSIX. */
#include "platform/features.h"

#include "platform/clocks.h"

#include <time.h>

static double read_clock(clockid_t clock)
{
    struct timespec now = {0};
    clock_gettime(clock, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

double calendar_seconds(void)
{
    return read_clock(CLOCK_REALTIME);
}

double steady_seconds(void)
{
    return read_clock(CLOCK_MONOTONIC);
}

double processor_seconds(void)
{
    return read_clock(CLOCK_PROCESS_CPUTIME_ID);
}
