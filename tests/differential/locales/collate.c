/* strcoll, strxfrm and their wide and _l forms, on pairs of strings that differ a little. */
#define _GNU_SOURCE
#include "scripts.h"

#define LONGEST 6000

static locale_t locale;

static int sign(int order) { return (order > 0) - (order < 0); }

static unsigned hash(const void *memory, size_t size)
{
    unsigned sum = 0;
    for (const unsigned char *byte = memory; size--; byte++)
        sum = sum * 16777619 ^ *byte;
    return sum;
}

static wchar_t pick(unsigned script)
{
    unsigned kind = below(40);
    return kind == 0 ? (wchar_t)(RAW + 0x80 + below(0x80)) : pick_character(kind < 4 ? pick_script() : script);
}

static void change(wchar_t *text, unsigned script)
{
    size_t length = wcslen(text), place = below(length + 1);
    switch (place == length ? 0 : below(4)) {
    case 0:
        wmemmove(text + place + 1, text + place, length - place + 1);
        /* fall through */
    case 1:
        text[place] = pick(script);
        break;
    case 2:
        wmemmove(text + place, text + place + 1, length - place);
        break;
    default: {
        wchar_t first = text[place];
        text[place] = text[place / 2], text[place / 2] = first;
    }
    }
}

static void show_keys(const char *bytes, const wchar_t *text, int uses_object)
{
    static char key[LONGEST * 100];
    static wchar_t wide_key[LONGEST * 100];
    size_t length = strxfrm(NULL, bytes, 0), wide_length = wcsxfrm(NULL, text, 0);
    if (length >= sizeof key || wide_length >= COUNT(wide_key))
        abort();
    printf(" %zu %zu", length, uses_object ? strxfrm_l(key, bytes, length + 1, locale) : strxfrm(key, bytes, length + 1));
    printf(" %x", hash(key, length + 1));
    printf(" %zu %zu", wide_length,
           uses_object ? wcsxfrm_l(wide_key, text, wide_length + 1, locale) : wcsxfrm(wide_key, text, wide_length + 1));
    printf(" %x", hash(wide_key, (wide_length + 1) * sizeof *wide_key));
}

static void try_pair(size_t length)
{
    static wchar_t left[LONGEST], right[LONGEST];
    static char left_bytes[4 * LONGEST], right_bytes[4 * LONGEST];
    unsigned script = pick_script();
    for (size_t index = 0; index < length; index++)
        left[index] = pick(script);
    left[length] = 0;
    wcscpy(right, left);
    for (unsigned changes = 1 + below(3); changes; changes--)
        change(right, script);
    spell(left_bytes, left), spell(right_bytes, right);
    if (length < 40)
        show(left), show(right);
    printf(" %d %d", sign(strcoll(left_bytes, right_bytes)), sign(strcoll_l(right_bytes, left_bytes, locale)));
    printf(" %d %d", sign(wcscoll(left, right)), sign(wcscoll_l(right, left, locale)));
    show_keys(right_bytes, right, below(2));
    putchar('\n');
}

int main(int argc, char **argv)
{
    int pairs = start(argc, argv) ? 3000 : 300;
    if (argc > 2)
        pairs = atoi(argv[2]);
    locale = newlocale(LC_COLLATE_MASK, "", (locale_t)0);
    for (int index = 0; index < pairs; index++)
        try_pair(index % 1000 == 0 ? below(LONGEST - 10) : below(index % 10 ? 7 : 200));
    freelocale(locale);
    return 0;
}
