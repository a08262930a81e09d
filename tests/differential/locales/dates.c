/* Writing dates, and reading back what was written. */
#define _GNU_SOURCE
#include "lines.h"
#include <time.h>

/* They fall in each month, in both halves of the day, and in several of Japan's and Taiwan's eras. */
static const time_t times[] = {1700000000, 1556680000, 600150000,  -1357600000, -1900000000, 1583020800,
                               949400000,  1333333333, 1023000000, 1500000000,  1660000000,  1190000000, 1255000000};

static struct tm moment(size_t index) { return *gmtime(&times[index]); }
static size_t moment_count(void) { return is_full ? COUNT_OF(times) : 3; }

#define LOCALIZED "%a", "%A", "%b", "%B", "%Ob", "%OB", "%c", "%x", "%X", "%r", "%Ec", "%Ex", "%EX", "%EY", "%EC %Ey"

static void writing(locale_t locale)
{
    EACH(format, LOCALIZED, "%p|%P|%#p|%^P", "%h %^a %#B %^B", "%20A|%020b|%-30c|%^c|%050x|%^r", "%5Ey|%_Ey|%^20EC|%_EY|%-EY",
         "%Od %Oe %OH %OI %Om %OM %OS %Ou %OU %OV %Ow %OW %Oy", "%OC %Oj %Og %OG %Ok %Ol %Op %6Od %-Om", "%Ea %OY %5Q %",
         "%D %F %T %R %Y %z %Z %%%n%t%s %_5j", nl_langinfo(_DATE_FMT))
        for (size_t index = 0; index < moment_count(); index++) {
            struct tm tm = moment(index);
            char text[600] = "";
            wchar_t wide[600] = L"";
            size_t length = locale ? strftime_l(text, 600, format, &tm, locale) : strftime(text, 600, format, &tm);
            printf("strftime ");
            show(format);
            show(text);
            printf("%zu %zu ", length, locale ? 0 : strftime(0, 600, format, &tm));
            printf("%zu %zu\nwcsftime ", locale ? 0 : strftime(text, length, format, &tm),
                   locale ? 0 : strftime(text, length + 1, format, &tm));
            length = locale ? wcsftime_l(wide, 600, widened(format), &tm, locale) : wcsftime(wide, 600, widened(format), &tm);
            show(format);
            show_wide(wide);
            printf("%zu\n", length);
        }
}

static void read_back(const char *text, const char *format, const struct tm *written, locale_t locale)
{
    struct tm tm = {.tm_mday = 1};
    const char *end = locale ? strptime_l(text, format, &tm, locale) : strptime(text, format, &tm);
    const int found[] = {tm.tm_year, tm.tm_mon, tm.tm_mday - 1, tm.tm_hour, tm.tm_min, tm.tm_sec};
    const int wanted[] = {written->tm_year, written->tm_mon, written->tm_mday - 1, written->tm_hour, written->tm_min,
                          written->tm_sec};
    int is_right = end && !*end;
    /* A year of two digits may come back in the next century. */
    for (int index = 0; index < 6; index++)
        is_right &= !found[index] || found[index] == wanted[index] || (index == 0 && found[0] == wanted[0] + 100);
    printf("strptime %s %s ", is_right ? "right" : "wrong", format);
    show(text);
    for (int index = 0; end && index < 6; index++)
        printf("%d ", found[index]);
    printf("%d %td\n", end ? tm.tm_wday : 0, end ? end - text : -1);
}

static void reading(locale_t locale)
{
    locale_t own = locale ? locale : duplocale(uselocale(0)), c = newlocale(LC_ALL_MASK, "C", 0);
    EACH(format, LOCALIZED, "%I %p", "%Od/%Om/%Oy", "%OH:%OM:%OS", "%Ow")
        for (size_t index = 0; index < moment_count(); index++) {
            struct tm tm = moment(index);
            char text[600];
            strftime_l(text, sizeof text, format, &tm, own);
            read_back(text, format, &tm, locale);
        }
    EACH(format, "%a %B", "%A %b")
        for (size_t index = 0; index < moment_count(); index++) {
            struct tm tm = moment(index);
            char text[600];
            strftime_l(text, sizeof text, format, &tm, c);
            read_back(text, format, &tm, locale);
            strftime_l(text, sizeof text, format[1] == 'a' ? "%^a %^B" : "%^A %^b", &tm, own);
            read_back(text, format, &tm, locale);
        }
}

static void with_locale(locale_t locale)
{
    writing(locale);
    reading(locale);
}

static void plain(void)
{
    with_locale(0);
    fputs(asctime(gmtime(times)), stdout);
}

int main(int count, char **arguments) { return count == 2 ? run(arguments, plain, with_locale) : 2; }
