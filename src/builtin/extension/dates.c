/* Time stamps and dates: from one to the other, and both as text. library(date) has the rest. */
#include "builtin/formatting.h"
#include "builtin/spelling.h"
#include "platform/calendar.h"
#include "term/integer.h"

#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The arguments of date/9. */
enum {
    YEAR,
    MONTH,
    DAY,
    HOUR,
    MINUTE,
    SECOND,
    OFFSET,
    ZONE_NAME,
    DAYLIGHT_SAVING,
    DATE_ARITY
};

enum {
    FIRST_YEAR = 1900, /* of a struct tm */
    USUAL_DECIMALS = 6,
    MOST_DECIMALS = 100
};

typedef struct {
    int64_t stamp;
    double fraction; /* of a second, from 0 up to 1 */
    int offset;      /* of the zone in which it is seen, in seconds west of Greenwich */
} Moment;

static _Noreturn void beyond_the_calendar(Store *store)
{
    raise_error(store, MAKE("representation_error", named("time")));
}

static int require_field(Store *store, Value term)
{
    int64_t field = require_integer(store, term);
    if (field < INT_MIN || field > INT_MAX)
        raise_error(store, MAKE("representation_error", named("int")));
    return (int)field;
}

static Moment require_seconds(Store *store, Value term)
{
    require_instantiated(store, term);
    if (!is_number(term))
        type_error(store, TYPE_FLOAT, term);
    double seconds = nearest_float(term);
    if (!(fabs(seconds) < 0x1p60))
        beyond_the_calendar(store);
    return (Moment){(int64_t)floor(seconds), fmin(seconds - floor(seconds), nextafter(1, 0))};
}

static Zone zone_at(Store *store, int64_t stamp)
{
    Zone zone;
    if (!local_zone(stamp, &zone))
        beyond_the_calendar(store);
    return zone;
}

static struct tm date_of(Store *store, Moment moment)
{
    struct tm date;
    if (!universal_date(moment.stamp - moment.offset, &date) || date.tm_year >= INT_MAX - FIRST_YEAR)
        beyond_the_calendar(store);
    return date;
}

/* ---- From a stamp to a date */

static bool stamp_date_time(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Moment moment = require_seconds(store, args[0]);
    Value name = named("-");
    Value daylight_saving = name;
    if (is_named(args[2], "local", 0)) {
        Zone zone = zone_at(store, moment.stamp);
        moment.offset = zone.offset;
        name = atom_value(atom_from_system(zone.name));
        daylight_saving = boolean_value(zone.is_daylight_saving);
    } else if (is_named(args[2], "UTC", 0)) {
        name = args[2];
    } else if (is_atom(args[2])) {
        named_domain_error(store, "timezone", args[2]);
    } else {
        moment.offset = require_field(store, args[2]);
    }
    struct tm date = date_of(store, moment);
    double seconds = date.tm_sec + floor(moment.fraction * 1e9) / 1e9;
    return unify(store, args[1],
                 MAKE("date", integer_value(date.tm_year + FIRST_YEAR), integer_value(date.tm_mon + 1),
                      integer_value(date.tm_mday), integer_value(date.tm_hour), integer_value(date.tm_min),
                      float_value(seconds), integer_value(moment.offset), name, daylight_saving));
}

/* ---- From a date to a stamp */

static bool has_offset(Value date)
{
    return arity_of(date) == DATE_ARITY && !is_variable(argument(date, OFFSET));
}

/* The time of day of a date/9. */
static Moment require_time_of_day(Store *store, Value date)
{
    int64_t hour = require_field(store, argument(date, HOUR));
    int64_t minute = require_field(store, argument(date, MINUTE));
    Moment moment = require_seconds(store, argument(date, SECOND));
    moment.stamp += (hour * 60 + minute) * 60;
    return moment;
}

static void check_zone(Store *store, Value date)
{
    require_atom_or_variable(store, argument(date, ZONE_NAME));
    Value saving = argument(date, DAYLIGHT_SAVING);
    if (!is_variable(saving) && !is_named(saving, "-", 0) && !is_named(saving, "true", 0) &&
        !is_named(saving, "false", 0))
        named_type_error(store, "bool", saving);
}

/* A date without an offset is in the local zone. */
static Moment require_date(Store *store, Value date)
{
    require_instantiated(store, date);
    if (!is_named(date, "date", 3) && !is_named(date, "date", DATE_ARITY))
        named_type_error(store, "time", date);
    int year = require_field(store, argument(date, YEAR));
    int month = require_field(store, argument(date, MONTH));
    int day = require_field(store, argument(date, DAY));
    Moment moment = {0};
    if (arity_of(date) == DATE_ARITY) {
        moment = require_time_of_day(store, date);
        check_zone(store, date);
    }
    moment.stamp += stamp_of_day(year, month, day);
    Zone zone;
    if (has_offset(date))
        moment.offset = require_field(store, argument(date, OFFSET));
    else if (zone_showing(moment.stamp, &zone))
        moment.offset = zone.offset;
    else
        beyond_the_calendar(store);
    moment.stamp += moment.offset;
    return moment;
}

static bool fill_in(Store *store, Value date, size_t index, Value value)
{
    return !is_variable(argument(date, index)) || unify(store, argument(date, index), value);
}

/* Binds the unbound fields of the zone, in a date/9 that has no offset. */
static bool complete_zone(Store *store, Value date, Moment moment)
{
    if (!is_named(date, "date", DATE_ARITY) || has_offset(date))
        return true;
    Zone zone = zone_at(store, moment.stamp);
    return fill_in(store, date, OFFSET, integer_value(zone.offset)) &&
           fill_in(store, date, ZONE_NAME, atom_value(atom_from_system(zone.name))) &&
           fill_in(store, date, DAYLIGHT_SAVING, boolean_value(zone.is_daylight_saving));
}

static bool date_time_stamp(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Moment moment = require_date(store, args[0]);
    return complete_zone(store, args[0], moment) &&
           unify(store, args[1], float_value((double)moment.stamp + moment.fraction));
}

/* ---- Either as text */

typedef struct {
    Store *store;
    Text text;
    Moment moment;
    struct tm date;
    const Atom *zone_name; /* NULL for that of the local zone */
} Printer;

/* Rounding must not carry into the seconds, which may have been written already. */
static void add_fraction(Printer *printer, long decimals)
{
    char form[MOST_DECIMALS + sizeof "0."];
    int count = decimals < MOST_DECIMALS ? (int)decimals : MOST_DECIMALS;
    snprintf(form, sizeof form, "%.*f", count, printer->moment.fraction);
    if (form[0] == '1')
        memset(form + 2, '9', count);
    text_add_bytes(&printer->text, form + 2, count);
}

static void add_offset(Printer *printer, const char *separator)
{
    long minutes = labs((long)printer->moment.offset) / 60;
    text_printf(&printer->text, "%c%02ld%s%02ld", printer->moment.offset > 0 ? '-' : '+', minutes / 60,
                separator, minutes % 60);
}

static void add_by_strftime(Printer *printer, const char *format)
{
    char form[64];
    text_add_bytes(&printer->text, form, strftime(form, sizeof form, format, &printer->date));
}

/* The conversions that C's strftime() lacks, or that need more than a struct tm. False for any other. */
static bool add_own_conversion(Printer *printer, int32_t letter)
{
    Text *text = &printer->text;
    int hour = printer->date.tm_hour;
    switch (letter) {
    case '+':
        add_by_strftime(printer, "%c");
        return true;
    case 'C':
        text_printf(text, "%02d", (int)floor((printer->date.tm_year + FIRST_YEAR) / 100.0));
        return true;
    case 'F':
        add_by_strftime(printer, "%Y-%m-%d");
        return true;
    case 'k':
    case 'l':
        text_printf(text, "%2d", letter == 'k' ? hour : (hour + 11) % 12 + 1);
        return true;
    case 'P':
        text_add_string(text, hour < 12 ? "am" : "pm");
        return true;
    case 's':
        text_printf(text, "%lld", (long long)printer->moment.stamp + (printer->moment.fraction >= 0.5));
        return true;
    case 'z':
        add_offset(printer, "");
        return true;
    case 'Z':
        text_add_atom(text, printer->zone_name
                                ? printer->zone_name
                                : atom_from_system(zone_at(printer->store, printer->moment.stamp).name));
        return true;
    default:
        return false;
    }
}

/* Takes what follows a percent sign, and returns what follows the conversion. */
static const char *add_conversion(Printer *printer, const char *cursor, const char *end)
{
    static const char of_strftime[] = "aAbBcdDegGhHIjmMnprRStTuUVwWxXyY%";
    long decimals = USUAL_DECIMALS;
    if (*cursor >= '0' && *cursor <= '9')
        decimals = strtol(cursor, (char **)&cursor, 10);
    if (strncmp(cursor, ":z", 2) == 0) {
        add_offset(printer, ":");
        return cursor + 2;
    }
    const char *start = cursor;
    int32_t letter = cursor < end ? next_code(&cursor) : 0;
    if (letter == 'f') {
        add_fraction(printer, decimals);
    } else if (letter > 0 && letter < 0x80 && strchr(of_strftime, letter)) {
        add_by_strftime(printer, (char[]){'%', (char)letter, '\0'});
    } else if (!add_own_conversion(printer, letter)) {
        Text unknown = {0};
        text_add_code(&unknown, '%');
        text_add_bytes(&unknown, start, cursor - start);
        raise_error(printer->store,
                    MAKE("existence_error", named("format"), atom_value(text_atom(&unknown))));
    }
    return cursor;
}

static Printer printer_for(Store *store, Value time)
{
    Printer printer = {store};
    if (is_number(time)) {
        printer.moment = require_seconds(store, time);
    } else {
        printer.moment = require_date(store, time);
        Value name = has_offset(time) ? argument(time, ZONE_NAME) : NO_VALUE;
        printer.zone_name = is_atom(name) && !is_named(name, "-", 0) ? name.atom : NULL;
    }
    if (is_number(time) || !has_offset(time))
        printer.moment.offset = zone_at(store, printer.moment.stamp).offset;
    printer.date = date_of(store, printer.moment);
    return printer;
}

static bool format_time(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    if (engine->builtin->functor->arity == 4 && require_atom(store, args[3]) != atom_named("posix"))
        named_domain_error(store, "locale", args[3]);
    if (is_number(args[1]))
        type_error(store, TYPE_TEXT, args[1]);
    const Atom *format = require_any_text(store, args[1]);
    Printer printer = printer_for(store, args[2]);
    if (!complete_zone(store, args[2], printer.moment))
        return false;
    for (const char *cursor = format->text, *end = cursor + format->size; cursor < end;) {
        if (*cursor == '%')
            cursor = add_conversion(&printer, cursor + 1, end);
        else
            text_add_bytes(&printer.text, cursor++, 1);
    }
    Value arguments = cons(atom_value(text_atom(&printer.text)), empty_list());
    return format_to(engine, args[0], named("~a"), arguments, NO_VALUE);
}

const Builtin date_builtins[] = {
    {"stamp_date_time", 3, stamp_date_time},
    {"date_time_stamp", 2, date_time_stamp},
    {"format_time", 3, format_time},
    {"format_time", 4, format_time},
    {0},
};
