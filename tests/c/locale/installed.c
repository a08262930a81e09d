/* The host's locales: their names, and a value from each category. tests/differential/locales compares far more. */
#define _GNU_SOURCE
#include "check.h"
#include <ctype.h>
#include <langinfo.h>
#include <limits.h>
#include <locale.h>
#include <monetary.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <wchar.h>
#include <wctype.h>

static char text[200];

static void check_name(const char *name, const char *codeset, const char *currency)
{
    CHECK_STR(setlocale(LC_ALL, name), name);
    CHECK_STR(nl_langinfo(CODESET), codeset);
    CHECK_STR(localeconv()->int_curr_symbol, currency);
}

static void names(void)
{
    check_name("en_IN", "UTF-8", "INR ");
    check_name("en_IN.UTF-8", "UTF-8", "INR ");
    check_name("de_CH.utf8", "UTF-8", "CHF ");
    check_name("de_CH", "ISO-8859-1", "CHF ");
    check_name("de_CH.ISO-8859-1", "ISO-8859-1", "CHF ");
    check_name("de_CH.latin1", "ISO-8859-1", "CHF ");
    check_name("de_DE@euro", "ISO-8859-15", "EUR ");
    check_name("de_DE.ISO8859-15@euro", "ISO-8859-15", "EUR ");
    check_name("de_DE@other", "ISO-8859-1", "EUR ");
    check_name("sr_RS.UTF-8@latin", "UTF-8", "RSD ");
    CHECK_STR(nl_langinfo(MON_1), "januar");
    check_name("ru_RU.KOI8-R", "KOI8-R", "RUB ");
    check_name("Swedish", "ISO-8859-1", "SEK ");
    CHECK(!setlocale(LC_ALL, "de_DE.KOI8-R") && !setlocale(LC_ALL, "de") && !setlocale(LC_ALL, "../locale/de_DE"));
    CHECK(setlocale(LC_ALL, "C") && setlocale(LC_NUMERIC, "de_DE") && setlocale(LC_TIME, "fr_FR.UTF-8"));
    char *composite = strdup(setlocale(LC_ALL, 0));
    CHECK(setlocale(LC_ALL, "C") && *localeconv()->decimal_point == '.' && localeconv()->frac_digits == CHAR_MAX);
    CHECK(setlocale(LC_ALL, composite) && *localeconv()->decimal_point == ',' && MB_CUR_MAX == 1);
    CHECK_STR(nl_langinfo(MON_2), "février");
#ifdef __KEEL__
    CHECK_FAILS_WITH(setlocale(LC_ALL, "ja_JP.EUC-JP"), 0, ENOENT);
#endif
}

static void numbers(void)
{
    double value;
    char *end;
    CHECK(setlocale(LC_ALL, "de_DE.UTF-8"));
    sprintf(text, "%.1f %'d %'.2f", 2.5, 1234567, -1234.5);
    CHECK_STR(text, "2,5 1.234.567 -1.234,50");
    CHECK(strtod("2,5", 0) == 2.5 && strtod("2.5", &end) == 2 && *end == '.');
    CHECK(sscanf("1.234,5", "%'lf", &value) == 1 && value == 1234.5);
    CHECK(strfmon(text, sizeof text, "%n|%i", -1234.5, 2.0) > 0);
    CHECK_STR(text, "-1.234,50 €|2,00 EUR");
    CHECK_FAILS(strfmon(text, 13, "%n", -1234.5), E2BIG);
    CHECK(rpmatch("ja") == 1 && rpmatch("nein") == 0 && rpmatch("oui") == -1);
    CHECK(getloadavg(&value, 1) == 1 && value < 1000);

    /* Long numbers take other paths. */
    static char digits[20010] = "0,";
    memset(digits + 2, '3', 20000);
    CHECK(strtod(digits, &end) == 1.0 / 3 && !*end && sscanf(digits, "%lf", &value) == 1 && value == 1.0 / 3);
    CHECK_EQ(snprintf(0, 0, "%'.10000f", 1e6), 10010);
}

static void dates(void)
{
    struct tm tm = {.tm_year = 123, .tm_mon = 2, .tm_mday = 5, .tm_hour = 15}, read = {0};
    CHECK(setlocale(LC_ALL, "ja_JP.UTF-8") && strftime(text, sizeof text, "%EY%Om月%-d日 %p", &tm));
    CHECK_STR(text, "令和05年三月5日 午後");
    CHECK(strptime("平成31年 十二", "%EY %Od", &read) && read.tm_year == 119 && read.tm_mday == 12);
    CHECK(setlocale(LC_ALL, "ru_RU.UTF-8") && strftime(text, sizeof text, "%B %OB", &tm));
    CHECK_STR(text, "марта Март");
    CHECK(strptime("Июль", "%B", &read) && read.tm_mon == 6 && strptime("May", "%B", &read) && read.tm_mon == 4);

    FILE *templates = fopen("templates", "w");
    CHECK(templates && fputs("%d %B %Y\n", templates) >= 0 && fclose(templates) == 0);
    CHECK(setenv("DATEMSK", "templates", 1) == 0 && getdate_r("5 марта 2023", &read) == 0 && read.tm_mon == 2);
}

static void characters(void)
{
    /* Compiled code keeps this address across changes of locale. */
    const int **volatile upper = (const int **)__ctype_toupper_loc();
    CHECK(setlocale(LC_ALL, "tr_TR.UTF-8") && towupper('i') == 0x130 && towlower('I') == 0x131 && toupper('i') == 'i');
    CHECK(strcasecmp("i", "I") && !strcasestr("FILE", "il") && !wcscasecmp(L"\x131", L"I"));
    CHECK(setlocale(LC_ALL, "tr_TR") && toupper('i') == 0xdd && (*upper)['i'] == 0xdd && isalpha((signed char)0xe7));
    CHECK(!strcasecmp("\xe7i", "\xc7\xdd") && btowc(0xfd) == 0x131 && wctob(0x11e) == 0xd0 && wctob(0x3b1) == EOF);
    CHECK(setlocale(LC_ALL, "el_GR") && btowc(0xe1) == 0x3b1);
    CHECK_FAILS(mbtowc(0, "\xff", 1), EILSEQ);
    CHECK(setlocale(LC_ALL, "C") && toupper('i') == 'I' && (*upper)['i'] == 'I' && !isalpha(0xe7) && !strcasecmp("i", "I"));
}

static void *in_own_locale(void *name)
{
    locale_t locale = newlocale(LC_ALL_MASK, name, 0);
    int is_german = *(char *)name == 'd';
    CHECK(locale && uselocale(locale));
    for (int round = 0; round < 1000; round++) {
        char number[20];
        sprintf(number, "%'.1f", 1000.5);
        CHECK_STR(number, is_german ? "1.000,5" : "1,000.5");
        CHECK_EQ((*__ctype_tolower_loc())[0xc4], is_german ? 0xe4 : 0xc4);
    }
    uselocale(LC_GLOBAL_LOCALE);
    freelocale(locale);
    return 0;
}

static void threads(void)
{
    pthread_t threads[4];
    for (int index = 0; index < 4; index++)
        CHECK_EQ(pthread_create(&threads[index], 0, in_own_locale, index % 2 ? "de_AT" : "en_GB.UTF-8"), 0);
    for (int index = 0; index < 4; index++)
        CHECK_EQ(pthread_join(threads[index], 0), 0);
    CHECK(strtod("0.5", 0) == 0.5 && tolower(0xc4) == 0xc4);
}

int main(void)
{
    names();
    numbers();
    dates();
    characters();
    threads();
}
