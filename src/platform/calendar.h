/* The Gregorian calendar, continued backward, and the local time zone. A stamp is a number of seconds since
 * the start of 1970 in UTC. */
#ifndef PLATFORM_CALENDAR_H
#define PLATFORM_CALENDAR_H

#include <stdbool.h>
#include <stdint.h>
#include <time.h>

/* The local time zone, at one moment. */
typedef struct {
    int offset; /* in seconds west of Greenwich */
    bool is_daylight_saving;
    char name[32];
} Zone;

/* These two return false for a stamp whose year does not fit a struct tm. */
bool universal_date(int64_t stamp, struct tm *date);
bool local_zone(int64_t stamp, Zone *zone);

/* The stamp of a date in UTC. Months and days count from 1, and what exceeds their range is carried. */
int64_t stamp_of_day(int64_t year, int64_t month, int64_t day);

/* The local zone at the moment when its clocks show what those of UTC do at the stamp `shown`. A time that
 * comes twice, as clocks are put back, is the later one. One that is skipped counts in the zone before. */
bool zone_showing(int64_t shown, Zone *zone);

#endif
