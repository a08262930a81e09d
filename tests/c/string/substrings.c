/* Substring searches against brute force, and on inputs that make a naive search quadratic. */
// test-cpus: qemu64 max
#define _GNU_SOURCE
#include "guarded.h"
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

static unsigned below(unsigned bound)
{
    static unsigned long state = 1;
    state = state * 6364136223846793005 + 1442695040888963407;
    return (state >> 33) % bound;
}

static void random_case(void)
{
    static char text[1500], needle[40], upper[40];
    static wchar_t wide_text[1500], wide_needle[40];
    unsigned length = below(below(4) ? 80 : sizeof text), needle_length = below(below(2) ? 6 : sizeof needle);
    unsigned rarity = 2 + below(20);
    for (unsigned index = 0; index <= length; index++)
        wide_text[index] = text[index] = index == length ? 0 : below(rarity) ? 'a' : 'b';
    for (unsigned index = 0; index <= needle_length; index++) {
        wide_needle[index] = needle[index] = index == needle_length ? 0 : below(rarity) ? 'a' : 'b';
        upper[index] = needle[index] & ~0x20;
    }
    char *expected = NULL;
    for (unsigned index = 0; !expected && index <= length; index++)
        if (!strncmp(text + index, needle, needle_length))
            expected = text + index;
    CHECK(strstr(text, needle) == expected && strcasestr(text, upper) == expected);
    CHECK(memmem(text, length, needle, needle_length) == expected);
    CHECK(wcsstr(wide_text, wide_needle) == (expected ? wide_text + (expected - text) : NULL));
}

/* Needles of each length, whole or cut short at the text's end, with both strings against either end of their pages. */
static void page_edges(void)
{
    char *texts = map_guarded(), *needles = map_guarded();
    for (size_t size = 1; size <= 70; size++)
        for (size_t length = 0; length <= 300; length++)
            for (int edges = 0; edges < 4; edges++) {
                char *text = edges & 1 ? texts + GUARDED_SIZE - length - 1 : texts;
                char *needle = edges & 2 ? needles + GUARDED_SIZE - size - 1 : needles;
                for (size_t index = 0; index < size; index++)
                    needle[index] = (char)('0' + index);
                needle[size] = text[length] = 0;
                memset(text, '.', length);
                if (length >= size - 1)
                    memcpy(text + length - (size - 1), needle, size - 1);
                CHECK(!strstr(text, needle));
                if (length >= size)
                    CHECK(memcpy(text + length - size, needle, size) == strstr(text, needle));
            }
}

/* A search that compares the needle afresh at each place would take 10^11 steps here. */
static void worst_case(void)
{
    enum { TEXT = 2000000, NEEDLE = 200000 };
    char *text = calloc(TEXT + 1, 1), *needle = calloc(NEEDLE + 1, 1);
    memset(text, 'a', TEXT);
    memset(needle, 'a', NEEDLE);
    needle[NEEDLE / 2] = 'b';
    CHECK(!strstr(text, needle) && !strcasestr(text, needle) && !memmem(text, TEXT, needle, NEEDLE));
    text[TEXT - NEEDLE / 2] = 'b';
    CHECK(strstr(text, needle) == text + TEXT - NEEDLE && strcasestr(text, needle) == text + TEXT - NEEDLE);
    free(text);
    free(needle);
}

int main(void)
{
    for (int round = 0; round < 20000; round++)
        random_case();
    page_edges();
    worst_case();
    return 0;
}
