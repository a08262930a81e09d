/* The functions that copy, join and cut up strings. */
// test-flags: -Wno-stringop-truncation
#define _GNU_SOURCE
#include "check.h"
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static char buffer[16];

static char *reset(void) { return memset(buffer, '#', sizeof buffer); }
#define CHECK_BYTES(bytes) CHECK(!memcmp(buffer, bytes, sizeof bytes - 1))

static void copies(void)
{
    CHECK(strcpy(reset(), "abc") == buffer);
    CHECK_BYTES("abc\0#");
    CHECK(stpcpy(reset(), "abc") == buffer + 3);
    CHECK(strncpy(reset(), "ab", 4) == buffer);
    CHECK_BYTES("ab\0\0#");
    CHECK(stpncpy(reset(), "ab", 4) == buffer + 2);
    CHECK(stpncpy(reset(), "abcdef", 4) == buffer + 4);
    CHECK_BYTES("abcd#");
    CHECK(strcat(strcpy(reset(), "ab"), "cd") == buffer && strncat(buffer, "efg", 2) == buffer);
    CHECK_BYTES("abcdef\0#");
    CHECK(mempcpy(reset(), "xyz", 2) == buffer + 2);
    CHECK(memccpy(reset(), "ab:cd", ':', 5) == buffer + 3);
    CHECK_BYTES("ab:#");
    CHECK(!memccpy(reset(), "ab:cd", ':', 2));
    CHECK_BYTES("ab#");
    bcopy("pq", reset(), 2);
    bzero(buffer + 2, 1);
    explicit_bzero(buffer, 1);
    CHECK_BYTES("\0q\0#");
    swab("abcde", reset(), 5);
    CHECK_BYTES("badc#");
#ifdef __KEEL__
    CHECK(memset_explicit(reset(), 'z', 2) == buffer);
    CHECK_BYTES("zz#");
    CHECK_EQ(strlcpy(reset(), "abcdef", 0), 6);
    CHECK_BYTES("#");
    CHECK_EQ(strlcpy(buffer, "abcdef", 4), 6);
    CHECK_BYTES("abc\0#");
    CHECK_EQ(strlcat(buffer, "xyz", 2), 5);
    CHECK_EQ(strlcat(buffer, "xyz", 6), 6);
    CHECK_BYTES("abcxy\0#");
#endif
}

static void duplicates(void)
{
    char *whole = strdup("keel"), *part = strndup("keel", 2), *short_one = strndup("k", 100);
    CHECK_STR(whole, "keel");
    CHECK_STR(part, "ke");
    CHECK_STR(short_one, "k");
    CHECK_STR(strdupa(whole), "keel");
    CHECK_STR(strndupa(whole, 3), "kee");
    free(whole);
    free(part);
    free(short_one);
}

static void tokens(void)
{
    char *rest;
    CHECK_STR(strtok(strcpy(buffer, ",,a b,,c, "), ", "), "a");
    CHECK_STR(strtok(NULL, ","), "b");
    CHECK_STR(strtok(NULL, ", "), "c");
    CHECK(!strtok(NULL, ", ") && !strtok(NULL, ""));
    CHECK_STR(strtok_r(strcpy(buffer, "x"), ",", &rest), "x");
    CHECK(!strtok_r(NULL, ",", &rest));

    rest = strcpy(buffer, "a,,b");
    CHECK_STR(strsep(&rest, ","), "a");
    CHECK_STR(strsep(&rest, ","), "");
    CHECK_STR(strsep(&rest, ","), "b");
    CHECK(!rest && !strsep(&rest, ","));

    const char *large_set = "abcdefghijklmnopqrstuvwxyz\xff";
    CHECK(strspn("keel\xff!", large_set) == 5 && strspn("keel", large_set) == 4 && strspn("keel", "") == 0);
    CHECK(strcspn("12\xff", large_set) == 2 && strcspn("123", large_set) == 3 && strcspn("123", "") == 3);
    CHECK(!strpbrk("123", large_set));
}

int main(void)
{
    copies();
    duplicates();
    tokens();
    return 0;
}
