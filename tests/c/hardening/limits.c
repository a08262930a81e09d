/* Huge numerals, fields and files, and the calls that take the most stack, on 64 KiB and within 256 MiB.
   pattern/limits.c has the patterns. */
// test-skip-glibc: glibc takes gigabytes or minutes for these
#define _GNU_SOURCE
#include "extremes.h"
#include "fs/support.h"
#include <crypt.h>
#include <float.h>
#include <fnmatch.h>
#include <limits.h>
#include <monetary.h>
#include <nl_types.h>
#include <stdio.h>
#include <sys/resource.h>
#include <time.h>
#include <wchar.h>
#include <wordexp.h>

static void numerals(void)
{
    /* QEMU takes seconds over the full length. */
    size_t length = emulator() ? 2000000 : 20000000;
    char *text = memset(calloc(length + 1, 1), '3', length), *end;
    CHECK_FAILS_WITH(strtol(text, &end, 10), LONG_MAX, ERANGE);
    CHECK(end == text + length && strtod(text, &end) > DBL_MAX && end == text + length);
    text[0] = '.';
    double value;
    CHECK(strtold(text, NULL) == 1.0L / 3 && sscanf(text, "%lf", &value) == 1 && value == 1.0 / 3);

    /* Only the last digit puts this above the middle between two doubles. */
    memcpy(memset(text, '0', length), "9007199254740993.", 17);
    text[length - 1] = '1';
    CHECK(strtod(text, NULL) == 9007199254740994.0);
    memcpy(memset(text, '0', length - 1), "1e", 2);
    CHECK(strtod(text, NULL) == 10);
    free(text);
}

static void fields(void)
{
    char text[8];
    wchar_t wide[8];
    const char *volatile too_wide = "%2147483648d", *volatile star = "%*d", *volatile one_more = "%*d.";
    const char *volatile places = "%.*f", *volatile huge_date = "%2147483647Y", *volatile huge_amount = "%.2147483647n";
    CHECK_EQ(snprintf(text, sizeof text, places, 100000000, 0.5), 100000002);
    CHECK_STR(text, "0.50000");
    CHECK_EQ(snprintf(text, sizeof text, star, INT_MAX, 1), INT_MAX);
    CHECK_FAILS(snprintf(text, sizeof text, one_more, INT_MAX, 1), EOVERFLOW);
    CHECK_FAILS(snprintf(text, sizeof text, star, INT_MIN, 1), EOVERFLOW);
    CHECK_FAILS(snprintf(text, sizeof text, too_wide, 1), EOVERFLOW);
    CHECK_FAILS(snprintf(text, sizeof text, places, INT_MAX, 0.5), EOVERFLOW);
    CHECK_FAILS(swprintf(wide, 8, L"%*d", INT_MAX, 1), EOVERFLOW);
    CHECK_EQ(strftime(text, sizeof text, huge_date, &(struct tm){0}), 0);
    CHECK_FAILS(strfmon(text, sizeof text, huge_amount, 1.0), E2BIG);

    FILE *sink = fopen("/dev/null", "w");
    CHECK(fprintf(sink, places, 100000000, 0.1) == 100000002 && fclose(sink) == 0);
}

static void endless_files(void)
{
    int huge = creat("huge", 0600);
    CHECK(write(huge, "TZif2", 5) == 5 && ftruncate(huge, 1L << 34) == 0 && mkfifo("fifo", 0600) == 0);
    CHECK(symlink("/dev/zero", "zeros") == 0 && setenv("TZDIR", ".", 1) == 0);
    for (const char **path = (const char *[]){"./huge", "./fifo", "./zeros", NULL}; *path; path++) {
        CHECK(setenv("TZ", *path, 1) == 0 && setenv("DATEMSK", *path, 1) == 0);
        CHECK_STR(localtime(&(time_t){0})->tm_zone, "UTC");
        CHECK(!getdate("1") && catopen(*path, 0) == (nl_catd)-1);
    }
    CHECK_OK(unlink("huge"));
}

static void deep_stacks(void)
{
    FILE *sink = fopen("/dev/null", "w");
    CHECK(setvbuf(sink, NULL, _IONBF, 0) == 0 && fwprintf(sink, L"%1$.16400Lf", LDBL_MIN) == 16402);
    long double value;
    CHECK(swscanf(L"1.00000000000000000000000000000001e-4900", L"%Lf", &value) == 1 && value > 0);
    CHECK(realpath("/proc/self/cwd/.", (char[PATH_MAX]){0}));
    CHECK(crypt("a", "$2b$04$......................")[0] == '$' && crypt("a", "$6$rounds=1000$a")[0] == '$');
    CHECK_OK(fnmatch(nest("@(", "a", ")", 32), "a", FNM_EXTMATCH));

    /* Both kinds of nesting near their limits, one inside the other. */
    wordexp_t words;
    CHECK_OK(wordexp(nest("${unset:-", nest("$((", nest("(", "1", ")", 62), "))", 1), "}", 62), &words, 0));
    CHECK_STR(words.we_wordv[0], "1");
    CHECK_OK(wordexp(nest("${unset%", "$(echo a)", "}", 63), &words, 0));
}

int main(void)
{
    on_small_stack(numerals);
    on_small_stack(fields);
    on_small_stack(endless_files);
    on_small_stack(deep_stacks);
    struct rusage usage;
    CHECK(getrusage(RUSAGE_SELF, &usage) == 0 && usage.ru_maxrss < 256 << 10);
}
