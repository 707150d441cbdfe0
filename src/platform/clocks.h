/* The clocks. Each gives seconds. */
#ifndef PLATFORM_CLOCKS_H
#define PLATFORM_CLOCKS_H

/* Since the start of 1970. It jumps when someone sets the date. */
double calendar_seconds(void);

/* Since some moment in the past. It never jumps, so it is the one for durations and deadlines. */
double steady_seconds(void);

/* The processor time that this process has used. A child starts again from 0. */
double processor_seconds(void);

/* The part of that which the operating system has spent on its behalf. */
double kernel_seconds(void);

#endif
