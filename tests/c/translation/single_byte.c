/* Translations in a single-byte locale, and under an alias. */
#define _GNU_SOURCE
#include "catalogue.h"
#include <libintl.h>
#include <locale.h>
#include <stdlib.h>

int main(void)
{
    CHECK_EQ(unsetenv("LANGUAGE"), 0);
    SAVE("de", "app", "", "charset=UTF-8\n", "door", "Tür für 5€ 中");
    SAVE("ru", "app", "", "charset=CP1251\n", "yes", "\xe4\xe0");
    CHECK(bindtextdomain("app", "po") && textdomain("app"));
    CHECK(setlocale(LC_ALL, "de_DE@euro"));
    CHECK_STR(gettext("door"), "T\xfcr f\xfcr 5\xa4 ?");
    CHECK(setlocale(LC_ALL, "german"));
    CHECK_STR(gettext("door"), "T\xfcr f\xfcr 5EUR ?");
    CHECK(setlocale(LC_ALL, "ru_RU.KOI8-R"));
    CHECK_STR(gettext("yes"), "\xc4\xc1");
    CHECK(setlocale(LC_ALL, "ru_RU.UTF-8"));
    CHECK_STR(gettext("yes"), "да");
}
