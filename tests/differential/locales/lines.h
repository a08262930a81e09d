/* What the programs share: a line for each case, and the three ways to choose a locale. */
#ifndef LINES_H
#define LINES_H

#include <errno.h>
#include <langinfo.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#define EACH(item, ...) \
    for (const char *const *next_##item = (const char *const[]){__VA_ARGS__, 0}, *item; (item = *next_##item); next_##item++)
#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

static int is_full;

static inline void show_bytes(const char *text, size_t length)
{
    putchar('<');
    for (const unsigned char *byte = (const unsigned char *)text; length--; byte++)
        *byte >= ' ' && *byte < 127 ? putchar(*byte) : printf("\\%02x", *byte);
    fputs("> ", stdout);
}

static inline void show(const char *text) { text ? show_bytes(text, strlen(text)) : (void)fputs("null ", stdout); }

static inline void show_wide(const wchar_t *text)
{
    putchar('<');
    for (; *text; text++)
        *text >= ' ' && *text < 127 ? putchar((int)*text) : printf("\\u%04x", (unsigned)*text);
    fputs("> ", stdout);
}

static inline void show_double(double value)
{
    unsigned long bits;
    memcpy(&bits, &value, sizeof bits);
    printf("%016lx ", bits);
}

/* The text as wide characters, in a buffer that the next call reuses. */
static inline wchar_t *widened(const char *text)
{
    static wchar_t wide[1024];
    if (mbstowcs(wide, text, COUNT_OF(wide)) == (size_t)-1)
        wide[0] = 0;
    return wide;
}

static inline unsigned mix(unsigned hash, unsigned value) { return (hash ^ value) * 16777619 + (hash >> 15); }

/* Calls `plain` with the environment's locale as the global one, `with_locale` in the C locale, and then, in a quick
   run or one locale in eight, `plain` with the locale as the thread's own. */
static inline int run(char **arguments, void (*plain)(void), void (*with_locale)(locale_t))
{
    is_full = !strcmp(arguments[1], "full");
    const char *name = setlocale(LC_ALL, "");
    if (!name)
        return 2;
    unsigned hash = 0;
    while (*name)
        hash = mix(hash, (unsigned char)*name++);
    plain();
    locale_t locale = duplocale(LC_GLOBAL_LOCALE);
    setlocale(LC_ALL, "C");
    with_locale(locale);
    uselocale(newlocale(LC_ALL_MASK, "", 0));
    if (!is_full || hash % 8 == 0)
        plain();
    return 0;
}

#endif
