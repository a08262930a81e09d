/* Seeded text in many scripts, for the programs on collation and patterns. Text is wide until it is `spell`ed. */
#ifndef SCRIPTS_H
#define SCRIPTS_H

#include <langinfo.h>
#include <locale.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))
/* Added to a byte that is to stand in the text as it is. */
#define RAW 0x7fff0000

static uint64_t state = 1;
static int is_utf8;
/* The printable characters beyond ASCII of a single-byte locale. */
static wchar_t upper_half[128];
static unsigned upper_count;

static inline unsigned below(unsigned bound)
{
    state = state * 6364136223846793005u + 1442695040888963407u;
    return (state >> 33) % bound;
}

/* Enters the environment's locale, whose name is the seed, and tells whether the long run was asked for. */
static inline int start(int argc, char **argv)
{
    const char *name = setlocale(LC_ALL, "");
    if (!name)
        exit(1);
    while (*name)
        state = state * 31 + *name++;
    is_utf8 = !strcmp(nl_langinfo(CODESET), "UTF-8");
    for (wchar_t code = 0xa0; !is_utf8 && code < 0x2600 && upper_count < COUNT(upper_half); code++) {
        char bytes[8];
        if (wcrtomb(bytes, code, &(mbstate_t){0}) == 1)
            upper_half[upper_count++] = code;
    }
    return argc > 1 && !strcmp(argv[1], "full");
}

/* Small sets in which contractions, expansions, ignored characters and backward runs meet often. */
static const wchar_t *const alphabets[] = {
    L"aAbeE 1-",
    L"cChHsSzZdD",
    L"aAåÅäæÆeoöøœ",
    L"lLnNgGyYtjJ·'",
    L"eéèêëEÉoôc",
    L"e\x301\x302\x323 12-.\x01",
    L"sSßẞﬃfiIıİ",
    L"12²½①.,٣a",
    L"иИйеё\x306\x308гґь'",
    L"αάΑσςΣ\x301·",
    L"اآأـو\x653\x654\x64eي",
    L"אב\x5b7\x5bc\x5f3 ",
    L"กขเแไา\xe48\xe4d\xe33ๆ",
    L"ກຫລເໄ\xecd\xeb2",
    L"कष\x94d\x93c\x93f\x902\x200d",
    L"ক\x9c7\x9be\x9d7க\xbc6\xbbe\xbcdಕ\xcc6\xcc2\xcd5",
    L"ཀ\xf71\xf72\xf80\xfb2\xf0bར\xf90",
    L"かがカｶーゝっつ",
    L"一丁中国龥㐀𠀀",
    L"가각힣ᄀ\x1161",
    L"😀😁𝐀a\xfe0f\xe0100\x10fffd",
};

static const wchar_t blocks[][2] = {
    {1, 0x7f},        {0x20, 0x7e},     {0xa0, 0x24f},    {0x250, 0x36f},     {0x370, 0x58f},     {0x590, 0x8ff},
    {0x900, 0xdff},   {0xe00, 0x109f},  {0x10a0, 0x1dff}, {0x1e00, 0x1fff},   {0x2000, 0x2fff},   {0x3000, 0x33ff},
    {0x3400, 0x9fff}, {0xa000, 0xd7ff}, {0xe000, 0xfffd}, {0x10000, 0x1ffff}, {0x20000, 0x10ffff},
};

static inline unsigned pick_script(void)
{
    return is_utf8 ? below(COUNT(alphabets) + COUNT(blocks)) : below(2) ? below(10) : COUNT(alphabets) + below(3);
}

static inline wchar_t pick_character(unsigned script)
{
    if (script < COUNT(alphabets))
        return alphabets[script][below(wcslen(alphabets[script]))];
    const wchar_t *block = blocks[script - COUNT(alphabets)];
    wchar_t code = block[0] + below(block[1] - block[0] + 1);
    return code >= 0x80 && upper_count ? upper_half[below(upper_count)] : code;
}

/* Writes the text in the locale's encoding, without the characters that this lacks. */
static inline char *spell(char *bytes, const wchar_t *text)
{
    char *end = bytes;
    for (; *text; text++) {
        mbstate_t shift = {0};
        size_t length = *text >= RAW ? (*end = *text - RAW, 1) : wcrtomb(end, *text, &shift);
        end += length == (size_t)-1 ? 0 : length;
    }
    *end = 0;
    return bytes;
}

static inline void show(const wchar_t *text)
{
    for (putchar('<'); *text; text++)
        printf(*text > ' ' && *text < 0x7f ? "%c" : "{%x}", (unsigned)*text);
    putchar('>');
}

#endif
