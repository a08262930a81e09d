/* Collation in the locales of locales-all, and the functions that sort by it. */
#define _GNU_SOURCE
#include "guarded.h"
#include <dirent.h>
#include <fcntl.h>
#include <glob.h>
#include <locale.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <wchar.h>
#include <wordexp.h>

/* Checks that the words, which `|` separates, are in rising order by all four functions. */
static void check_order(const char *locale, const char *list)
{
    static char keys[2][400];
    static wchar_t wide[2][40], wide_keys[2][400];
    char *words = strdup(list), *rest = words, *previous = 0;
    CHECK(setlocale(LC_ALL, locale));
    int side = 0;
    for (char *word; (word = strsep(&rest, "|")); previous = word, side = !side) {
        CHECK(mbstowcs(wide[side], word, 40) < 40 && strxfrm(keys[side], word, 400) < 400);
        CHECK(wcsxfrm(wide_keys[side], wide[side], 400) < 400 && strcoll(word, word) == 0);
        if (previous && !(strcoll(previous, word) < 0 && strcoll(word, previous) > 0 && strcmp(keys[!side], keys[side]) < 0 &&
                          wcscoll(wide[!side], wide[side]) < 0 && wcscmp(wide_keys[!side], wide_keys[side]) < 0))
            check_fail(word);
    }
    free(words);
}

static void check_languages(void)
{
    check_order("en_US.UTF-8", "|-|1|10|9|a|A|ä|ab|a-c|ae|æ|af|B|cote|coté|côte|côté|ss|ß|st|z|α|ω|и|й|я|中");
    check_order("de_DE", "a|A|\xe4|b|ss|\xdf|z");
    check_order("sv_SE.UTF-8", "a|z|å|ä|ö");
    check_order("da_DK.UTF-8", "A|a|ab|z|æ|ø|aa");
    check_order("cs_CZ.UTF-8", "c|ci|č|d|h|hz|ch|Ch|cha|i");
    check_order("cs_CZ", "c|\xe8|h|ch|i");
    check_order("hu_HU.UTF-8", "cz|csa|ccsa|d|dzz|dzsa");
    check_order("es_ES.UTF-8", "n|nz|ña|o");
    check_order("tr_TR.UTF-8", "h|ıb|ia|j");
    check_order("ru_RU.KOI8-R", "\xc1|\xc2|\xd7|\xc7");
    /* A vowel that is written first counts after its consonant. */
    check_order("th_TH.UTF-8", "กา|เก|ขา");
    /* Where punctuation stands decides last. */
    check_order("en_US.UTF-8", "ab|a-c|b-cd|bc-d");
}

static void check_keys(void)
{
    char key[64], *guarded = map_guarded();
    CHECK(setlocale(LC_ALL, "en_US.UTF-8"));
    size_t length = strxfrm(0, "Côte-d'Or", 0);
    for (size_t room = 0; room < length + 3; room++) {
        CHECK_EQ(strxfrm(guarded + GUARDED_SIZE - room, "Côte-d'Or", room), length);
        CHECK(room <= length || strlen(guarded + GUARDED_SIZE - room) == length);
    }
    length = wcsxfrm(0, L"Côte", 0);
    for (size_t room = 0; room < length + 3; room++)
        CHECK_EQ(wcsxfrm((wchar_t *)(guarded + GUARDED_SIZE) - room, L"Côte", room), length);
    /* Nothing is written after the terminator. */
    memset(key, '#', sizeof key);
    length = strxfrm(key, "ab", sizeof key);
    CHECK(key[length] == 0 && key[length + 1] == '#' && strxfrm(key, "", sizeof key) == 0 && !*key);

    /* Strings may end at a page's end, inside a character or a contraction. */
    static const char *const ends[] = {"l", "l\xc2", "\xe0\xb9", "\xf0", "a long string without a difference"};
    for (size_t index = 0; index < sizeof ends / sizeof *ends; index++) {
        char *last = strcpy(guarded + GUARDED_SIZE - strlen(ends[index]) - 1, ends[index]);
        CHECK(strcoll(last, ends[index]) == 0 && strcoll(last, "z") < 0 && strxfrm(0, last, 0) == strxfrm(0, ends[index], 0));
    }
    errno = 0;
    CHECK(strcoll("a\xff" "c", "ab") > 0 && wcscoll((wchar_t[]){'a', -1, 'c', 0}, L"ab") > 0 && errno == 0);
}

/* Digits count backwards at the second level, for which glibc takes quadratic time. */
static void check_long_runs(void)
{
#ifdef __KEEL__
    size_t length = 200000;
#else
    size_t length = 3000;
#endif
    char *left = calloc(1, length + 3), *right = calloc(1, length + 3);
    memset(left, '7', length), memset(right, '7', length);
    left[0] = '-', right[0] = ' ';
    CHECK(strcoll(left, right) > 0 && strxfrm(0, left, 0) > 4 * length);
    free(left), free(right);
}

static void *order_in_thread(void *locale)
{
    if (locale)
        uselocale(locale);
    return strcoll("ä", "z") < 0 ? "before" : "after";
}

static void check_choices(void)
{
    locale_t swedish = newlocale(LC_COLLATE_MASK, "sv_SE.UTF-8", 0), plain = newlocale(LC_ALL_MASK, "C", 0);
    CHECK(swedish && setlocale(LC_ALL, "C") && setlocale(LC_COLLATE, "de_DE.UTF-8"));
    CHECK(strcoll("ä", "z") < 0 && strcoll_l("ä", "z", swedish) > 0 && strcoll_l("B", "a", plain) < 0);
    CHECK(wcscoll_l(L"ä", L"z", swedish) > 0 && wcscoll_l(L"a", L"B", swedish) < 0);
    CHECK(strxfrm_l(0, "a", 0, plain) == 1 && strxfrm_l(0, "a", 0, swedish) > 1 && wcsxfrm_l(0, L"a", 0, swedish) > 1);
    for (int own = 0; own < 2; own++) {
        pthread_t thread;
        void *answer;
        CHECK(!pthread_create(&thread, 0, order_in_thread, own ? swedish : 0) && !pthread_join(thread, &answer));
        CHECK_STR(answer, own ? "after" : "before");
    }
    CHECK(setlocale(LC_ALL, "de_DE.UTF-8") && setlocale(LC_COLLATE, "C.UTF-8") && strcoll("B", "a") < 0);
    freelocale(swedish), freelocale(plain);
}

static void check_file_names(void)
{
    static const char *const names[] = {"a", "Ä", "b", "_c", "C", "d1", "D2", "é", "Z"};
    enum { COUNT = sizeof names / sizeof *names };
    struct dirent **entries;
    glob_t paths;
    wordexp_t words;
    for (int index = 0; index < COUNT; index++)
        CHECK(!close(creat(names[index * 4 % COUNT], 0600)));
    CHECK(setlocale(LC_ALL, "en_US.UTF-8") && !glob("*", 0, 0, &paths) && !wordexp("*", &words, 0));
    CHECK(scandir(".", &entries, 0, alphasort) == COUNT + 2 && paths.gl_pathc == COUNT && words.we_wordc == COUNT);
    for (int index = 0; index < COUNT; index++) {
        CHECK_STR(paths.gl_pathv[index], names[index]);
        CHECK_STR(words.we_wordv[index], names[index]);
        CHECK_STR(entries[index + 2]->d_name, names[index]);
    }
}

int main(void)
{
    check_languages();
    check_keys();
    check_long_runs();
    check_choices();
    check_file_names();
}
