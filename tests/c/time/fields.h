/* Shorthand for the tests of dates and zones. */
#ifndef FIELDS_H
#define FIELDS_H

#include "check.h"
#include <stdlib.h>
#include <time.h>

static inline void use_zone(const char *zone)
{
    setenv("TZ", zone, 1);
    tzset();
}

static inline struct tm fields(int year, int month, int day, int hour, int minute, int second, int is_dst)
{
    return (struct tm){.tm_year = year - 1900, .tm_mon = month - 1, .tm_mday = day, .tm_hour = hour,
                       .tm_min = minute, .tm_sec = second, .tm_isdst = is_dst};
}

static inline const char *formatted(const char *format, const struct tm *tm)
{
    static char text[200];
    return tm && strftime(text, sizeof text, format, tm) ? text : "";
}

static inline const char *local(time_t time) { return formatted("%F %T %z %Z", localtime(&time)); }

#endif
