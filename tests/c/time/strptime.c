#define _GNU_SOURCE
#include "fields.h"
#include <locale.h>

static struct tm tm;

/* The fields after reading all of `input`, written with `shown`. */
static const char *read_as(const char *input, const char *format, const char *shown)
{
    tm = fields(1999, 1, 1, 0, 0, 0, 0);
    const char *rest = strptime(input, format, &tm);
    return !rest ? "no match" : *rest ? rest : formatted(shown, &tm);
}

static void dates(void)
{
    CHECK_STR(read_as("thursday,29  FEB 2024", "%a, %d %B%Y", "%F %j"), "2024-02-29 060");
    CHECK_STR(read_as("20240229", "%Y%m%d", "%F %a"), "2024-02-29 Thu");
    CHECK_STR(read_as("312", "%m%d", "%F"), "1999-03-12");
    CHECK_STR(read_as("1/2/68", "%D", "%F"), "2068-01-02");
    CHECK_STR(read_as("69", "%y", "%Y"), "1969");
    CHECK_STR(read_as("56 18", "%y %C", "%Y"), "1856");
    CHECK_STR(read_as("2024 366", "%Y %j", "%F %a"), "2024-12-31 Tue");
    CHECK_STR(read_as("2024 09 0", "%Y %U %w", "%F"), "2024-03-03");
    CHECK_STR(read_as("2024 09 7", "%Y %W %u", "%F"), "2024-03-03");
    CHECK_STR(read_as("Sun Jan  3 13:04:05 2016", "%c", "%F %T"), "2016-01-03 13:04:05");
    CHECK_STR(read_as("Marc", "%b", ""), "c");
#ifdef __KEEL__
    CHECK_STR(read_as("+12345-06-07", "%+12F", "%F"), "12345-06-07");
    CHECK_STR(read_as("-44 7", "%Y %Ey", "%Y"), "2007");
    CHECK_STR(read_as("99999999999", "%11Y", ""), "99");
    CHECK_STR(read_as("2023 366", "%Y %j", "%F"), "2023-01-01");
#endif
}

static void times_of_day(void)
{
    CHECK_STR(read_as("12:05:60 am", "%r", "%T"), "00:05:60");
    CHECK_STR(read_as("PM 3", "%p %-I", "%H"), "15");
    CHECK_STR(read_as(" 7%\n", "%k%%%n", "%H"), "07");
    CHECK_STR(read_as("86400", "%s", "%F %T %Z"), "1970-01-02 01:00:00 CET");
    CHECK_STR(read_as("-03:30 NST", "%z %Z", "%z"), "-0330");
    CHECK_STR(read_as("+0545", "%z", "%z"), "+0545");
    CHECK_STR(read_as("+02", "%z", "%z"), "+0200");
    CHECK_STR(read_as("Z", "%z", "%z"), "+0000");
}

static void mismatches(void)
{
    static const char *const cases[][2] = {
        {"24", "%H"}, {"0", "%d"}, {"13", "%m"}, {"", "%Y"}, {"x", "y"}, {"Ju", "%b"}, {"+1", "%z"}, {"+0160", "%z"},
        {"1", "%"},   {"1", "%!"}, {"99999999999999999999", "%s"},
    };
    for (size_t index = 0; index < sizeof cases / sizeof *cases; index++)
        CHECK_STR(read_as(cases[index][0], cases[index][1], ""), "no match");
}

int main(void)
{
    use_zone("CET-1");
    dates();
    times_of_day();
    mismatches();
    CHECK(strptime_l("May", "%b", &tm, newlocale(LC_ALL_MASK, "C", 0)) && tm.tm_mon == 4);
}
