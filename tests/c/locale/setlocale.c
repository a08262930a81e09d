/* The global locale: names, composite names and the environment. */
#include "check.h"
#include <locale.h>
#include <stdlib.h>
#include <string.h>

static void composite_names(void)
{
    CHECK_STR(setlocale(LC_TIME, "C.UTF-8"), "C.UTF-8");
    CHECK_EQ(MB_CUR_MAX, 1);
    char *saved = strdup(setlocale(LC_ALL, 0));
    CHECK_STR(saved, "LC_CTYPE=C;LC_NUMERIC=C;LC_TIME=C.UTF-8;LC_COLLATE=C;LC_MONETARY=C;LC_MESSAGES=C;LC_PAPER=C;"
                     "LC_NAME=C;LC_ADDRESS=C;LC_TELEPHONE=C;LC_MEASUREMENT=C;LC_IDENTIFICATION=C");
    CHECK_STR(setlocale(LC_ALL, setlocale(LC_ALL, 0)), saved);
    CHECK_STR(setlocale(LC_ALL, "C.utf8"), "C.utf8");
    CHECK(MB_CUR_MAX > 1);
    CHECK_STR(setlocale(LC_ALL, saved), saved);
    CHECK(!setlocale(LC_ALL, "LC_CTYPE=C.UTF-8;LC_TIME=C"));
    CHECK_STR(setlocale(LC_ALL, 0), saved);
    CHECK_STR(setlocale(LC_TIME, "POSIX"), "C");
    CHECK_STR(setlocale(LC_ALL, 0), "C");
}

static void environment(void)
{
    CHECK_STR(setlocale(LC_ALL, ""), "C");
    setenv("LANG", "C.UTF-8", 1);
    setenv("LC_TIME", "C", 1);
    setenv("LC_ALL", "", 1);
    CHECK(setlocale(LC_ALL, ""));
    CHECK_STR(setlocale(LC_CTYPE, 0), "C.UTF-8");
    CHECK_STR(setlocale(LC_TIME, 0), "C");
    setenv("LC_ALL", "C.utf8", 1);
    CHECK_STR(setlocale(LC_ALL, ""), "C.utf8");
    unsetenv("LC_ALL");
    setenv("LC_PAPER", "unknown", 1);
    CHECK(!setlocale(LC_ALL, ""));
    CHECK_STR(setlocale(LC_ALL, 0), "C.utf8");
}

#ifdef __KEEL__ /* glibc accepts only the locales that are installed. */
static void any_utf8_name(void)
{
    static const char *const names[] = {"en_US.UTF-8", "de_DE.utf8", "eo.utf-8", "es_419.UTF8", "sr_RS.UTF-8@latin"};
    for (int index = 0; index < 5; index++) {
        CHECK_STR(setlocale(LC_ALL, names[index]), names[index]);
        CHECK_EQ(MB_CUR_MAX, 4);
    }
    const char *first = setlocale(LC_ALL, "aa_ZZ.UTF-8");
    for (int index = 0; index < 26 * 26; index++) {
        char name[] = "aa_ZZ.UTF-8";
        name[0] += index / 26;
        name[1] += index % 26;
        CHECK_STR(setlocale(LC_ALL, name), name);
    }
    CHECK_STR(first, "aa_ZZ.UTF-8");
}
#endif

int main(void)
{
    CHECK_EQ(clearenv(), 0);
    CHECK_STR(setlocale(LC_ALL, 0), "C");
    static const char *const unknown[] = {"xx_YY", "xx_YY.ISO-8859-1", ".UTF-8", "../x.UTF-8", "nonsense.UTF-8", "c"};
    for (int index = 0; index < 6; index++)
        CHECK(!setlocale(LC_ALL, unknown[index]));
    CHECK(!setlocale(-1, "C") && !setlocale(13, 0));
    composite_names();
    environment();
#ifdef __KEEL__
    any_utf8_name();
#endif
}
