/* The calendar and the time zones of POSIX, which has no inverse of gmtime_r() and tells no zone's offset. */
#include "platform/features.h"

#include "platform/calendar.h"

enum {
    MINUTE = 60,
    HOUR = 60 * MINUTE,
    DAY = 24 * HOUR,
    DAYS_FROM_MARCH_OF_YEAR_0_TO_1970 = 719468
};

static int64_t floored_quotient(int64_t dividend, int64_t divisor)
{
    return dividend / divisor - (dividend % divisor < 0);
}

/* Years start in March here, so that a leap day is the last of its year. Every five months from then on have
 * 153 days. */
int64_t stamp_of_day(int64_t year, int64_t month, int64_t day)
{
    int64_t months = year * 12 + month - 3;
    int64_t years = floored_quotient(months, 12);
    int64_t leap_days =
        floored_quotient(years, 4) - floored_quotient(years, 100) + floored_quotient(years, 400);
    int64_t days = years * 365 + leap_days + (153 * (months - years * 12) + 2) / 5 + day - 1;
    return (days - DAYS_FROM_MARCH_OF_YEAR_0_TO_1970) * DAY;
}

bool universal_date(int64_t stamp, struct tm *date)
{
    return gmtime_r(&(time_t){stamp}, date);
}

bool local_zone(int64_t stamp, Zone *zone)
{
    struct tm date;
    tzset();
    if (!localtime_r(&(time_t){stamp}, &date))
        return false;
    int64_t shown = stamp_of_day(date.tm_year + INT64_C(1900), date.tm_mon + 1, date.tm_mday) +
                    (date.tm_hour * HOUR + date.tm_min * MINUTE + date.tm_sec);
    *zone = (Zone){.offset = (int)(stamp - shown), .is_daylight_saving = date.tm_isdst > 0};
    if (!strftime(zone->name, sizeof zone->name, "%Z", &date))
        zone->name[0] = '\0';
    return true;
}

/* No offset is as long as a day, so a day later any change has been made. */
bool zone_showing(int64_t shown, Zone *zone)
{
    Zone later;
    return local_zone(shown + DAY, &later) && local_zone(shown + later.offset, zone);
}
