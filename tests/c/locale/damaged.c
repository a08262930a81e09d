/* Locale files of other glibc versions, and damaged ones. */
// test-flags: -Wno-format
// test-skip-glibc: it trusts its files
#define _GNU_SOURCE
#include "files.h"
#include <ctype.h>
#include <langinfo.h>
#include <locale.h>
#include <monetary.h>
#include <time.h>
#include <wchar.h>
#include <wctype.h>

static char text[2000];
static const struct tm moment = {.tm_year = 123, .tm_mon = 2, .tm_mday = 5, .tm_hour = 15};

static void other_versions(void)
{
    struct file file = read_file("ru_RU.utf8", "LC_TIME");
    plant(with_count(file, 0x6f), "old", "LC_TIME");
    CHECK(setlocale(LC_TIME, "old") && strftime(text, sizeof text, "%B %OB %Ob", &moment));
    CHECK_STR(text, "марта марта мар");
    CHECK_STR(nl_langinfo(ALTMON_3), "марта");
    plant(with_count(file, 200), "new", "LC_TIME");
    CHECK(setlocale(LC_TIME, "new") && strftime(text, sizeof text, "%OB", &moment) && !*nl_langinfo(0x20000 + 199));
    CHECK_STR(text, "Март");
}

static void refused(void)
{
    struct file file = read_file("de_DE.utf8", "LC_NUMERIC"), few = with_count(file, 5), cut = {file.bytes, file.size - 1};
    const struct file bad[] = {few, cut, {file.bytes, 0}, read_file("de_DE.utf8", "LC_MONETARY")};
    for (int index = 0; index < 4; index++) {
        plant(bad[index], "bad", "LC_NUMERIC");
        CHECK_FAILS_WITH(setlocale(LC_NUMERIC, "bad"), 0, ENOENT);
    }
    CHECK(unlink("bad/LC_NUMERIC") == 0 && mkfifo("bad/LC_NUMERIC", 0600) == 0 && !setlocale(LC_NUMERIC, "bad"));
    plant(file, "bad", "LC_NUMERIC");
    CHECK(setlocale(LC_NUMERIC, "bad") && *nl_langinfo(RADIXCHAR) == ',');

    /* A UTF-8 name has C's rules for each category that is missing or damaged. */
    plant(cut, "zz_ZZ.utf8", "LC_NUMERIC");
    plant(read_file("de_DE.utf8", "LC_TIME"), "zz_ZZ.utf8", "LC_TIME");
    CHECK(setlocale(LC_ALL, "zz_ZZ.UTF-8") && *nl_langinfo(RADIXCHAR) == '.' && iswalpha(0xe4));
    CHECK_STR(nl_langinfo(MON_3), "März");
}

static void formats_that_expand_to_themselves(void)
{
    struct file file = read_file("en_US.utf8", "LC_TIME");
    strcpy((char *)file.bytes + ((uint32_t *)file.bytes)[2 + (D_T_FMT & 0xffff)], "%c%9c%c%9c%c");
    plant(file, "loop", "LC_TIME");
    CHECK(setlocale(LC_TIME, "loop") && strftime(text, sizeof text, "a%c", &moment) < 200);
    CHECK(!strptime("x", "%c", &(struct tm){0}));
}

static void use_everything(void)
{
    wchar_t wide[500];
    double value;
    snprintf(text, sizeof text, "%I'.3f %I'20ld %a", 1234567.5, 123456789012345L, 0.75);
    sscanf(text, "%I'lf %I'ld", &value, &(long){0});
    value = strtod(text, 0);
    swprintf(wide, 500, L"%I'f %I'd", value, 1234567);
    value = wcstod(wide, 0);
    strfmon(text, sizeof text, "%n %(#9i %=*20#5.3n", -1234567.5, -1.0, value);
    strftime(text, sizeof text, "%c|%Ec|%30EY|%EC%Ey|%Od|%^OB|%r|%x", &moment);
    strptime(text, "%c|%Ec|%EY|%EC%Ey|%Od|%OB|%r|%x", &(struct tm){0});
    wcsftime(wide, 500, L"%c %Ec %EY %Od %^B %r", &moment);
    CHECK(rpmatch("yes") >= -1 && strlen(localeconv()->grouping) < 1000 && strlen(nl_langinfo(DAY_7)) < 10000);
    for (wint_t code = 0; code < 0x20000; code += 1 + code / 16)
        value += iswalpha(code) + towupper(code) + wcwidth(code) + towctrans(code, wctrans("totitle"));
    for (int byte = 0; byte < 256; byte++)
        CHECK((unsigned)toupper(byte) < 256 && (unsigned)tolower(byte) < 256);
}

static void seeded_damage(int category, const char *file_name, const char *locale)
{
    struct file sound = read_file(locale, file_name), file = {malloc(sound.size), sound.size};
    const uint32_t *header = (uint32_t *)sound.bytes;
    int accepted = 0;
    for (int round = 0; round < 60; round++) {
        memcpy(file.bytes, sound.bytes, sound.size);
        for (int count = 1 + round % 8; count--;) {
            /* The starts of items hold their counts and sizes. */
            size_t place = round % 4 ? header[2 + rand() % header[1]] + rand() % 24 : rand() % (size_t)header[2];
            file.bytes[place % file.size] = rand() % 4 ? rand() : -(rand() % 2);
        }
        char name[40];
        sprintf(name, "round%d", round);
        plant(file, name, file_name);
        if (setlocale(category, name))
            accepted++, use_everything();
    }
    CHECK(accepted > 3 && accepted < 60 && setlocale(LC_ALL, "C"));
}

int main(void)
{
    CHECK_EQ(setenv("LOCPATH", "absent::.", 1), 0);
    other_versions();
    refused();
    formats_that_expand_to_themselves();
    srand(1);
    seeded_damage(LC_CTYPE, "LC_CTYPE", "fa_IR");
    seeded_damage(LC_NUMERIC, "LC_NUMERIC", "ps_AF");
    seeded_damage(LC_TIME, "LC_TIME", "ja_JP.utf8");
    seeded_damage(LC_MONETARY, "LC_MONETARY", "en_IN");
    seeded_damage(LC_MESSAGES, "LC_MESSAGES", "uk_UA.utf8");
}
