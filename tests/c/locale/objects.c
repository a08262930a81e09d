/* Locale objects, and each thread's choice of one. */
#define _GNU_SOURCE
#include "check.h"
#include <langinfo.h>
#include <locale.h>
#include <pthread.h>
#include <stdlib.h>

static const char *name(int category, locale_t locale)
{
    return nl_langinfo_l(NL_LOCALE_NAME(category), locale);
}

static void *starts_in_the_global_locale(void *unused)
{
    CHECK(uselocale(0) == LC_GLOBAL_LOCALE && MB_CUR_MAX == 1);
    return unused;
}

static void per_thread(locale_t utf8, locale_t plain)
{
    pthread_t thread;
    CHECK(uselocale(utf8) == LC_GLOBAL_LOCALE && uselocale(0) == utf8 && MB_CUR_MAX > 1);
    CHECK_STR(nl_langinfo(CODESET), "UTF-8");
    CHECK_STR(setlocale(LC_ALL, 0), "C");
    CHECK(!pthread_create(&thread, 0, starts_in_the_global_locale, 0) && !pthread_join(thread, 0));
    CHECK(uselocale(plain) == utf8 && setlocale(LC_ALL, "C.UTF-8") && MB_CUR_MAX == 1);
    CHECK(uselocale(LC_GLOBAL_LOCALE) == plain && MB_CUR_MAX > 1);
}

int main(void)
{
    locale_t plain = newlocale(LC_ALL_MASK, "POSIX", 0), mixed = newlocale(LC_CTYPE_MASK, "C.UTF-8", 0);
    CHECK(plain && mixed);
    CHECK(mixed = newlocale(LC_TIME_MASK, "C.utf8", mixed));
    CHECK_FAILS_WITH(newlocale(LC_ALL_MASK, "unknown", mixed), 0, ENOENT);
    CHECK_FAILS_WITH(newlocale(1 << 20, "C", 0), 0, EINVAL);
    CHECK_STR(name(LC_CTYPE, mixed), "C.UTF-8");
    CHECK_STR(name(LC_NUMERIC, mixed), "C");

    locale_t copy = duplocale(mixed);
    CHECK(copy && (mixed = newlocale(LC_TIME_MASK, "C", mixed)));
    CHECK_STR(name(LC_TIME, mixed), "C");
    freelocale(mixed);
    CHECK_STR(name(LC_TIME, copy), "C.utf8");
    per_thread(copy, plain);

    locale_t global = duplocale(LC_GLOBAL_LOCALE), from_libstdcxx = newlocale(1 << LC_ALL, "C.UTF-8", 0);
    CHECK(global && from_libstdcxx && setlocale(LC_ALL, "C"));
    CHECK_STR(name(LC_PAPER, global), "C.UTF-8");
    CHECK_STR(name(LC_PAPER, from_libstdcxx), "C.UTF-8");
#ifdef __KEEL__ /* glibc 2.36 lacks the function. */
    CHECK_STR(getlocalename_l(LC_TIME, copy), "C.utf8");
    CHECK_STR(getlocalename_l(LC_TIME, LC_GLOBAL_LOCALE), "C");
    CHECK_STR(getlocalename_l(LC_ALL, global), "C.UTF-8");
    CHECK(!getlocalename_l(13, copy) && setlocale(LC_ALL, getlocalename_l(LC_ALL, copy)));
    CHECK_STR(setlocale(LC_TIME, 0), "C.utf8");
#endif
    freelocale(global);
    freelocale(copy);
    freelocale(plain);
}
