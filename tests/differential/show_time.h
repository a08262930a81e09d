/* Output for the generators that work with struct tm. */
#ifndef SHOW_TIME_H
#define SHOW_TIME_H

#include "generator.h"
#include <time.h>

static inline void show_fields(const struct tm *tm)
{
    const long fields[] = {tm->tm_year, tm->tm_mon,  tm->tm_mday, tm->tm_hour,  tm->tm_min,
                           tm->tm_sec,  tm->tm_wday, tm->tm_yday, tm->tm_isdst, tm->tm_gmtoff};
    for (size_t index = 0; index < COUNT_OF(fields); index++)
        show_number(fields[index]);
    show(tm->tm_zone ? tm->tm_zone : "(null)");
}

#endif
