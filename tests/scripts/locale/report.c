/* Prints sorted words, a number and a time in the environment's locale and zone. */
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <wchar.h>

static int collate(const void *left, const void *right) { return wcscoll(*(wchar_t *const *)left, *(wchar_t *const *)right); }

int main(void)
{
    const wchar_t *words[] = {L"z", L"ä", L"B", L"a"};
    time_t noon = 1720008000;
    char date[100];
    if (!setlocale(LC_ALL, ""))
        return puts("no locale") < 0;
    qsort(words, 4, sizeof *words, collate);
    strftime(date, sizeof date, "%A %H:%M %Z", localtime(&noon));
    return printf("%ls%ls%ls%ls %.1f %s\n", words[0], words[1], words[2], words[3], 2.5, date) < 0;
}
