/* Sorting by the locale's rules. */
#include "bench.h"
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int collate(const void *left, const void *right) { return strcoll(*(char *const *)left, *(char *const *)right); }

/* `count` words after `prefix`, a tenth of them capitalised. With `first_letter`, in two bytes for each letter. */
static char **make_words(size_t count, const char *prefix, unsigned first_letter)
{
    char **words = malloc(count * sizeof *words), *rest = prose(count * 12);
    for (size_t index = 0; index < count;) {
        char spelled[200], *end = stpcpy(spelled, prefix);
        const char *word = strsep(&rest, " \n");
        for (const char *letter = word; *letter; letter++) {
            unsigned code = (first_letter ? first_letter : 'a') + *letter - 'a' - (letter == word && !below(10)) * 32;
            if (code >= 0x80)
                *end++ = 0xc0 | code >> 6, code = 0x80 | (code & 0x3f);
            *end++ = code;
        }
        if (*word)
            words[index++] = strndup(spelled, end - spelled);
    }
    return words;
}

static void enter(const char *locale)
{
    if (!setlocale(LC_ALL, locale))
        fprintf(stderr, "%s is not installed\n", locale), exit(1);
}

static void sort_words(const char *locale, size_t count, const char *prefix, unsigned first_letter)
{
    char **words = make_words(count, prefix, first_letter), **copy = malloc(count * sizeof *copy);
    enter(locale);
    while (timing())
        qsort(memcpy(copy, words, count * sizeof *copy), count, sizeof *copy, collate);
}

ROW(collate_bytes, COMPUTE, "strcoll sort, C locale") { sort_words("C", 10000 * scale, "", 0); }
ROW(collate_words, LOCALE, "strcoll sort, en_US") { sort_words("en_US.UTF-8", 100000 * scale, "", 0); }
ROW(collate_cyrillic, LOCALE, "strcoll sort, Cyrillic") { sort_words("en_US.UTF-8", 10000 * scale, "", 0x430); }

ROW(collate_paths, LOCALE, "strcoll sort, paths")
{
    sort_words("en_US.UTF-8", 2000 * scale, "/usr/share/doc/libexample-dev-1.2.3/html/reference/", 0);
}

ROW(make_keys, LOCALE, "strxfrm, en_US")
{
    char **words = make_words(2000 * scale, "", 0), key[200];
    enter("en_US.UTF-8");
    while (timing())
        for (size_t index = 0; index < 2000 * scale; index++)
            USE(strxfrm(key, words[index], sizeof key));
}
