/* Prints localtime, mktime and strftime from 1900 to 2100 and around every change. Usage: zones ZONE... */
#define _GNU_SOURCE
#include "show_time.h"

#define DAY 86400L
#define YEAR_1900 (-2208988800L)
#define YEAR_1971 31536000L
#define YEAR_2101 4133980800L

static const char *zone;

static struct tm local(time_t time)
{
    struct tm tm;
    if (!localtime_r(&time, &tm))
        exit(1);
    return tm;
}

static int is_same_type(const struct tm *first, const struct tm *second)
{
    return first->tm_gmtoff == second->tm_gmtoff && first->tm_isdst == second->tm_isdst &&
           strcmp(first->tm_zone, second->tm_zone) == 0;
}

/* Whether the fields fall in a gap that has their own kind of time on both sides, where glibc's mktime fails. */
static int glibc_gives_up(struct tm tm)
{
    int is_dst = tm.tm_isdst;
    tm.tm_sec = tm.tm_sec < 0 ? 0 : tm.tm_sec > 59 ? 59 : tm.tm_sec;
    time_t face = timegm(&tm);
    struct tm first = local(face - local(face).tm_gmtoff), second = local(face - first.tm_gmtoff);
    return first.tm_gmtoff != second.tm_gmtoff && first.tm_isdst == is_dst && second.tm_isdst == is_dst;
}

static void show_mktime(struct tm tm, int is_dst)
{
    tm.tm_isdst = is_dst;
    if (glibc_gives_up(tm))
        return;
    show("|");
    show_number(mktime(&tm));
    show_fields(&tm);
}

static void show_moment(time_t time)
{
    char text[200];
    struct tm tm = local(time);
    show(zone), show_number(time), show_fields(&tm);
    strftime(text, sizeof text, "%c %z %Z %G-W%V-%u %j %U %W %s", &tm);
    show(text);
    show_mktime(tm, tm.tm_isdst);
    show_mktime(tm, -1);
    /* Into the gap or the overlap, if one is near, with any claim about daylight saving. */
    tm.tm_min += (int)between(-70, 70);
    if (below(8) == 0)
        tm.tm_sec += (int)between(-9000, 9000), tm.tm_mday += (int)between(-400, 400), tm.tm_mon += (int)between(-30, 30);
    show_mktime(tm, (int)between(-1, 1));
    end_line();
}

static time_t first_change(time_t before, time_t after)
{
    struct tm old = local(before);
    while (after - before > 1) {
        time_t middle = before + (after - before) / 2;
        struct tm tm = local(middle);
        *(is_same_type(&old, &tm) ? &before : &after) = middle;
    }
    return after;
}

static void show_zone(void)
{
    /* glibc keeps the variables of its last conversion when the new zone is a link to the file that it has. */
    setenv("TZ", "UTC0", 1);
    tzset();
    setenv("TZ", zone, 1);
    tzset();
    show(zone), show(tzname[0]), show(tzname[1]), show_number(timezone);
#ifdef __x86_64__
    /* Debian's cross glibc lacks a fix for zones whose standard time has taken over the last daylight offset. */
    show_number(daylight);
#endif
    end_line();

    /* glibc applies a POSIX rule only from 1970 on. */
    time_t start = strchr(zone, ',') ? YEAR_1971 : YEAR_1900;
    struct tm before = local(start);
    for (time_t time = start; time < YEAR_2101; time += 3 * DAY) {
        struct tm after = local(time + 3 * DAY);
        if (!is_same_type(&before, &after)) {
            time_t change = first_change(time, time + 3 * DAY);
            show_moment(change - 1);
            show_moment(change);
            show_moment(change + between(-7200, 7200));
        } else if (below(100) == 0) {
            show_moment(time + below(3 * DAY));
        }
        before = after;
    }
    /* The leap seconds of 1972 and 2016, for the zones that count them. */
    for (time_t second = -2; second < 3; second++)
        show_moment(78796800 + second), show_moment(1483228826 + second);
}

int main(int argc, char **argv)
{
    for (int index = 1; index < argc; index++) {
        zone = argv[index];
        show_zone();
    }
    flush_output();
}
