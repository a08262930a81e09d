#include "fields.h"
#include <limits.h>

static void universal_time(void)
{
    struct tm tm;
    CHECK_STR(formatted("%F %T %a %j %Z", gmtime(&(time_t){-1})), "1969-12-31 23:59:59 Wed 365 GMT");
    CHECK_STR(formatted("%F %T %a %j", gmtime_r(&(time_t){951782400}, &tm)), "2000-02-29 00:00:00 Tue 060");
    CHECK_EQ(gmtime(&(time_t){67768036191676799})->tm_year, INT_MAX);
    CHECK_EQ(gmtime(&(time_t){-67768040609740800})->tm_year, INT_MIN);
    CHECK_FAILS_WITH(gmtime(&(time_t){67768036191676800}), 0, EOVERFLOW);
    CHECK_FAILS_WITH(gmtime(&(time_t){LONG_MIN}), 0, EOVERFLOW);

    tm = fields(2023, 15, 0, -1, 60, -1, 1);
    CHECK_EQ(timegm(&tm), 1709164799);
    CHECK_STR(formatted("%F %T %a %j", &tm), "2024-02-28 23:59:59 Wed 059");
    CHECK(tm.tm_isdst == 0 && dysize(1900) == 365 && dysize(2000) == 366 && dysize(2024) == 366);
    CHECK(difftime(1, 3) == -2 && difftime(LONG_MAX, LONG_MIN) == 0x1p64 && difftime(LONG_MAX, LONG_MAX - 1) == 1);
}

static const char *normalised(struct tm tm)
{
    mktime(&tm);
    return formatted("%F %T %Z", &tm);
}

static void gaps_and_overlaps(void)
{
    use_zone("EST5EDT,M3.2.0,M11.1.0");
    CHECK_STR(normalised(fields(2024, 3, 10, 2, 30, 0, -1)), "2024-03-10 03:30:00 EDT");
    CHECK_STR(normalised(fields(2024, 3, 10, 2, 30, 0, 0)), "2024-03-10 03:30:00 EDT");
    CHECK_STR(normalised(fields(2024, 3, 10, 2, 30, 0, 1)), "2024-03-10 01:30:00 EST");
    CHECK_STR(normalised(fields(2024, 11, 3, 1, 30, 0, 0)), "2024-11-03 01:30:00 EST");
    CHECK_STR(normalised(fields(2024, 11, 3, 1, 30, 0, 1)), "2024-11-03 01:30:00 EDT");
    CHECK_STR(normalised(fields(2024, 11, 3, 1, 59, 60, -1)), "2024-11-03 01:00:00 EST");
    CHECK_STR(normalised(fields(2024, 7, 1, 12, 0, 0, 0)), "2024-07-01 13:00:00 EDT");
#ifdef __KEEL__
    use_zone("Pacific/Apia");
    CHECK_STR(normalised(fields(2011, 12, 30, 12, 0, 0, 1)), "2011-12-31 12:00:00 +14");
#endif
}

static void limits(void)
{
    use_zone("CET-1CEST,M3.5.0,M10.5.0/3");
    struct tm tm = fields(1970, 1, 1, 0, 59, 59, 0);
    CHECK_FAILS_WITH(timelocal(&tm), -1, 0);
    tm = (struct tm){INT_MAX, INT_MAX, INT_MAX, INT_MAX, INT_MAX, INT_MAX, -1, 0, 0, 0, NULL};
    CHECK_FAILS(mktime(&tm), EOVERFLOW);
    CHECK_FAILS(timegm(&tm), EOVERFLOW);
    CHECK(tm.tm_wday == -1 && tm.tm_mon == INT_MAX);
    tm = (struct tm){INT_MIN, INT_MIN, INT_MIN, INT_MIN, INT_MIN, INT_MIN, -1, 0, 1, 0, NULL};
    CHECK_FAILS(mktime(&tm), EOVERFLOW);
    CHECK_FAILS_WITH(localtime(&(time_t){LONG_MAX}), 0, EOVERFLOW);
    CHECK_FAILS_WITH(localtime_r(&(time_t){LONG_MIN}, &tm), 0, EOVERFLOW);
}

static void lines(void)
{
    char line[26];
    time_t time = 116989432;
    CHECK_STR(asctime(gmtime(&time)), "Sun Sep 16 01:03:52 1973\n");
    CHECK_STR(asctime_r(gmtime(&(time_t){0}), line), "Thu Jan  1 00:00:00 1970\n");
    CHECK_STR(ctime(&time), "Sun Sep 16 03:03:52 1973\n");
    CHECK_STR(ctime_r(&time, line), "Sun Sep 16 03:03:52 1973\n");

    struct tm tm = {INT_MIN, INT_MIN, INT_MIN, INT_MIN, 12, INT_MIN, 7, 0, 0, 0, NULL};
    CHECK_STR(asctime(&tm), "??? ??\?-2147483648 -2147483648:-2147483648:-2147483648 -2147481748\n");
    tm.tm_year = INT_MAX;
    CHECK_FAILS_WITH(asctime(&tm), 0, EOVERFLOW);
    tm = fields(10000, 1, 1, 0, 0, 0, 0);
    CHECK_FAILS_WITH(asctime_r(&tm, line), 0, EOVERFLOW);
}

int main(void)
{
    universal_time();
    gaps_and_overlaps();
    limits();
    lines();
}
