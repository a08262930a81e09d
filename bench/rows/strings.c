/* The mem and str families, and UTF-8. Short is up to 64 bytes, and long up to 8 KiB, at any alignment. */
#include "bench.h"
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

enum { CASES = 512, SHORT = 64, LONG = 8192 };

/* Two equal strings, and room for a third. */
struct strings {
    char *text, *same, *room;
    size_t length;
};

static struct strings *make_cases(size_t longest)
{
    static struct strings cases[CASES];
    /* Long cases share a few buffers, so that they stay in the cache. */
    size_t distinct = longest == SHORT ? CASES : 16;
    longest *= scale;
    char *next = malloc(distinct * 3 * (longest + 65)), *words = prose(2 * longest);
    for (size_t index = 0; index < CASES; index++) {
        if (index >= distinct) {
            cases[index] = cases[below(distinct)];
            continue;
        }
        size_t length = 1 + below(longest);
        char *places[3];
        for (int which = 0; which < 3; which++, next += length + 1) {
            places[which] = memcpy(next += below(64), words + index % longest, length);
            next[length] = 0;
        }
        cases[index] = (struct strings){places[0], places[1], places[2], length};
    }
    return cases;
}

#define EACH_CASE(longest, call)                            \
    {                                                       \
        struct strings *cases = make_cases(longest);        \
        while (timing())                                    \
            for (struct strings *c = cases; c < cases + CASES; c++) \
                USE(call);                                  \
    }
#define SHORT_AND_LONG(name, call)                                \
    ROW(name##_short, COMPUTE, #name " short") EACH_CASE(SHORT, call) \
    ROW(name##_long, COMPUTE, #name " long") EACH_CASE(LONG, call)

SHORT_AND_LONG(memcpy, memcpy(c->room, c->text, c->length))
SHORT_AND_LONG(memset, memset(c->room, 1, c->length))
SHORT_AND_LONG(memcmp, memcmp(c->text, c->same, c->length))
SHORT_AND_LONG(strlen, strlen(c->text))
SHORT_AND_LONG(strchr, strchr(c->text, '#'))
SHORT_AND_LONG(strcmp, strcmp(c->text, c->same))
SHORT_AND_LONG(strstr, strstr(c->text, "the keel"))
ROW(memmove_long, COMPUTE, "memmove long") EACH_CASE(LONG, memmove(c->room + 1, c->room, c->length))
ROW(memchr_long, COMPUTE, "memchr long") EACH_CASE(LONG, memchr(c->text, '#', c->length))
ROW(strcpy_short, COMPUTE, "strcpy short") EACH_CASE(SHORT, strcpy(c->room, c->text))
ROW(strcspn_short, COMPUTE, "strcspn short") EACH_CASE(SHORT, strcspn(c->text, "\n#;"))
ROW(strcasecmp_short, COMPUTE, "strcasecmp short") EACH_CASE(SHORT, strcasecmp(c->text, c->same))

/* Mostly ASCII, with letters of two and three bytes among it. */
static wchar_t *mixed_text(size_t length)
{
    setlocale(LC_ALL, "C.UTF-8");
    char *words = prose(length);
    wchar_t *text = calloc(length + 1, sizeof *text);
    for (size_t index = 0, offset = 0; index < length; index++) {
        if (words[index] == ' ')
            offset = below(5) ? 0 : below(2) ? 0x3d0 : 0x4e00;
        text[index] = words[index] + (words[index] >= 'a' ? offset : 0);
    }
    return text;
}

ROW(encode, COMPUTE, "wcstombs")
{
    size_t length = 8192 * scale;
    wchar_t *text = mixed_text(length);
    char *bytes = malloc(4 * length);
    while (timing())
        USE(wcstombs(bytes, text, 4 * length));
}

ROW(decode, COMPUTE, "mbstowcs")
{
    size_t length = 8192 * scale;
    wchar_t *text = mixed_text(length);
    char *bytes = malloc(4 * length);
    wcstombs(bytes, text, 4 * length);
    while (timing())
        USE(mbstowcs(text, bytes, length + 1));
}

ROW(decode_each, COMPUTE, "mbrtowc")
{
    size_t length = 8192 * scale;
    wchar_t *text = mixed_text(length);
    char *bytes = malloc(4 * length), *end = bytes + wcstombs(bytes, text, 4 * length);
    mbstate_t state = {0};
    while (timing())
        for (char *next = bytes; next < end;)
            next += mbrtowc(text, next, end - next, &state);
}
