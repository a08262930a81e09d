/* The wide counterparts of string.h. */
#define _GNU_SOURCE
#include "check.h"
#include <stdlib.h>
#include <wchar.h>

static wchar_t buffer[16];

static wchar_t *reset(void) { return wmemset(buffer, L'#', 16); }
#define CHECK_HOLDS(text) CHECK(!wmemcmp(buffer, text, sizeof text / sizeof *text - 1))

int main(void)
{
    CHECK(wcscpy(reset(), L"a\x100") == buffer && wcscat(buffer, L"c") == buffer && wcsncat(buffer, L"de", 1) == buffer);
    CHECK_HOLDS(L"a\x100" L"cd\0#");
    CHECK(wcpcpy(reset(), L"ab") == buffer + 2 && wcpncpy(reset(), L"ab", 4) == buffer + 2);
    CHECK_HOLDS(L"ab\0\0#");
    CHECK(wcsncpy(reset(), L"abc", 2) == buffer && wmempcpy(buffer + 2, L"xy", 2) == buffer + 4);
    CHECK(wmemmove(buffer + 1, buffer, 4) == buffer + 1 && wmemcpy(buffer, L"q", 1) == buffer);
    CHECK_HOLDS(L"qabxy#");
#ifdef __KEEL__
    CHECK(wcslcpy(reset(), L"abcd", 3) == 4 && wcslcat(buffer, L"xyz", 4) == 5);
    CHECK_HOLDS(L"abx\0#");
#endif

    CHECK(wcscmp(L"a", L"a") == 0 && wcscmp(L"a", L"ab") < 0 && wcscmp(L"\x100", L"\xff") > 0);
    CHECK(wcsncmp(L"abc", L"abd", 2) == 0 && wcsncmp(L"abc", L"abd", 9) < 0 && wmemcmp(L"\0\x100", L"\0\xff", 2) > 0);

    const wchar_t *text = L"one two one";
    CHECK(wcsnlen(text, 4) == 4 && wcsnlen(text, 40) == 11);
    CHECK(wcschr(text, L'n') == text + 1 && wcsrchr(text, L'n') == text + 9 && !wcschr(text, L'z'));
    CHECK(wcschr(text, 0) == text + 11 && wcsrchr(text, 0) == text + 11 && wcschrnul(text, L'z') == text + 11);
    CHECK(wmemchr(text, L't', 5) == text + 4 && !wmemchr(text, L't', 4) && wcswcs(text, L"two") == text + 4);
    CHECK(wcsspn(text, L"eno") == 3 && wcscspn(text, L"wt") == 4 && wcspbrk(text, L"w") == text + 5);

    wchar_t *copy = wcsdup(L" a  b"), *rest;
    CHECK(!wcscmp(wcstok(copy, L" ", &rest), L"a") && !wcscmp(wcstok(NULL, L" ", &rest), L"b"));
    CHECK(!wcstok(NULL, L" ", &rest));
    free(copy);
    return 0;
}
