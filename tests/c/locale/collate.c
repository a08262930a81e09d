/* Collation, and comparing wide strings without case. */
#include "check.h"
#include <locale.h>
#include <string.h>
#include <wchar.h>

int main(void)
{
    locale_t utf8 = newlocale(LC_ALL_MASK, "C.UTF-8", 0);
    CHECK(utf8);
    CHECK(strcoll("B", "a") < 0 && strcoll("a", "a") == 0 && strcoll_l("é", "z", utf8) > 0);
    CHECK(wcscoll(L"a", L"ab") < 0 && wcscoll(L"", L"") == 0 && wcscoll_l(L"é", L"z", utf8) > 0);

    char key[6] = "#####";
    CHECK(strxfrm(0, "abc", 0) == 3 && strxfrm(key, "abc", 3) == 3 && key[3] == '#');
    CHECK(strxfrm_l(key, "é", 3, utf8) == 2 && !strcmp(key, "é"));
    wchar_t wide_key[6] = L"#####";
    CHECK(wcsxfrm(0, L"abc", 0) == 3 && wcsxfrm(wide_key, L"abc", 3) == 3 && wide_key[3] == '#');
    CHECK(wcsxfrm_l(wide_key, L"é", 2, utf8) == 1 && !wcscmp(wide_key, L"é"));

    CHECK(wcscasecmp(L"aB", L"Ab") == 0 && wcscasecmp(L"a", L"B") < 0 && wcscasecmp(L"ab", L"A") > 0);
    CHECK(wcscasecmp(L"_", L"A") < 0 && wcscasecmp(L"é", L"É") != 0 && wcscasecmp_l(L"é", L"É", utf8) == 0);
    CHECK(wcsncasecmp(L"abc", L"ABD", 2) == 0 && wcsncasecmp(L"abc", L"ABD", 3) < 0 && wcsncasecmp(L"a", L"b", 0) == 0);
    CHECK(wcsncasecmp_l(L"Яa", L"яb", 1, utf8) == 0);
}
