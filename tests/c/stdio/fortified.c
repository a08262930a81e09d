/* The checking functions work within the object's size, and abort past it. */
#include "files.h"

#include <wchar.h>

int __printf_chk(int, const char *, ...);
int __fprintf_chk(FILE *, int, const char *, ...);
int __dprintf_chk(int, int, const char *, ...);
int __asprintf_chk(char **, int, const char *, ...);
int __sprintf_chk(char *, int, size_t, const char *, ...);
int __snprintf_chk(char *, size_t, int, size_t, const char *, ...);
int __wprintf_chk(int, const wchar_t *, ...);
int __fwprintf_chk(FILE *, int, const wchar_t *, ...);
int __swprintf_chk(wchar_t *, size_t, int, size_t, const wchar_t *, ...);
char *__gets_chk(char *, size_t);
char *__fgets_chk(char *, size_t, int, FILE *);
char *__fgets_unlocked_chk(char *, size_t, int, FILE *);
wchar_t *__fgetws_chk(wchar_t *, size_t, int, FILE *);
wchar_t *__fgetws_unlocked_chk(wchar_t *, size_t, int, FILE *);
size_t __fread_chk(void *, size_t, size_t, size_t, FILE *);
size_t __fread_unlocked_chk(void *, size_t, size_t, size_t, FILE *);

#define CALLS 10
static int which;
static size_t room;

/* Makes a call that needs room for four elements. */
static void fill(void)
{
    char text[8];
    wchar_t wide[8];
    put_file("file", which == 3 ? "abc\n" : "ab\n");
    CHECK(freopen("file", "r", stdin));
    switch (which) {
    case 0: CHECK(__sprintf_chk(text, 1, room, "%d", 123) == 3 && strcmp(text, "123") == 0); break;
    case 1: CHECK(__snprintf_chk(text, 4, 1, room, "%d", 1) == 1); break;
    case 2: CHECK(__swprintf_chk(wide, 4, 1, room, L"%d", 1) == 1); break;
    case 3: CHECK_STR(__gets_chk(text, room), "abc"); break;
    case 4: CHECK_STR(__fgets_chk(text, room, 99, stdin), "ab\n"); break;
    case 5: CHECK_STR(__fgets_unlocked_chk(text, room, 99, stdin), "ab\n"); break;
    case 6: CHECK(wcscmp(__fgetws_chk(wide, room, 99, stdin), L"ab\n") == 0); break;
    case 7: CHECK(wcscmp(__fgetws_unlocked_chk(wide, room, 99, stdin), L"ab\n") == 0); break;
    case 8: CHECK_EQ(__fread_chk(text, room, 2, 2, stdin), 1); break;
    default: CHECK_EQ(__fread_unlocked_chk(text, room, 1, 4, stdin), 3);
    }
}

static void print_narrow(void)
{
    char *text, writable[] = "%n";
    int count;
    CHECK(__dprintf_chk(1, 1, "%d", 1) == 1 && __asprintf_chk(&text, 1, "%d", 2) == 1);
    CHECK(__printf_chk(1, "%s%n", text, &count) == 1 && count == 1 && __fprintf_chk(stdout, 0, writable, &count) == 0);
}

static void print_wide(void)
{
    CHECK(__wprintf_chk(1, L"%d", 1) == 1 && __fwprintf_chk(stdout, 1, L"%d", 2) == 1);
}

static void count_from_writable_format(void)
{
    char writable[] = "%n";
    int count;
    __printf_chk(1, writable, &count);
}

static void check_aborts(void (*body)(void), const char *message)
{
    int status = in_child(body);
    CHECK(WIFSIGNALED(status) && WTERMSIG(status) == SIGABRT && strstr(contents("out"), message));
}

int main(void)
{
    for (which = 0; which < CALLS; which++) {
        room = 4;
        CHECK_PRINTS(fill, 0, "");
        room = 3;
        check_aborts(fill, "buffer overflow detected");
    }
    CHECK_PRINTS(print_narrow, 0, "12");
    CHECK_PRINTS(print_wide, 0, "12");
    check_aborts(count_from_writable_format, "%n in writable segment");
}
