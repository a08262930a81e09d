/* Error and signal texts, the parts of a path, and the order of versions. */
#define _GNU_SOURCE
#include "check.h"
#include <signal.h>
#include <string.h>

static char *(*const gnu_basename)(const char *) = basename;
#include <libgen.h>

int __xpg_strerror_r(int, char *, size_t);

static void messages(void)
{
    char buffer[32];
    CHECK_STR(strerror(ENOENT), "No such file or directory");
    CHECK_STR(strerror(0), "Success");
    CHECK_STR(strerror(EHWPOISON), "Memory page has hardware error");
    CHECK_STR(strerror(41), "Unknown error 41");
    CHECK_STR(strerror(-2147483647 - 1), "Unknown error -2147483648");
    CHECK_STR(strerror_r(EPERM, buffer, 1), "Operation not permitted");
    CHECK_STR(strerror_r(999, buffer, 10), "Unknown e");
    CHECK_EQ(__xpg_strerror_r(EPERM, buffer, 24), 0);
    CHECK_STR(buffer, "Operation not permitted");
    CHECK_EQ(__xpg_strerror_r(EPERM, buffer, 23), ERANGE);
    CHECK_STR(buffer, "Operation not permitte");
    CHECK_EQ(__xpg_strerror_r(999, buffer, sizeof buffer), EINVAL);
    CHECK_STR(strerrorname_np(EWOULDBLOCK), "EAGAIN");
    CHECK_STR(strerrordesc_np(EDOM), "Numerical argument out of domain");
    CHECK(!strerrorname_np(134) && !strerrordesc_np(-1));

    CHECK_STR(strsignal(SIGSEGV), "Segmentation fault");
    CHECK_STR(strsignal(SIGRTMIN + 2), "Real-time signal 2");
    CHECK_STR(strsignal(0), "Unknown signal 0");
    CHECK_STR(sigabbrev_np(SIGSYS), "SYS");
    CHECK_STR(sigdescr_np(SIGINT), "Interrupt");
    CHECK(!sigabbrev_np(SIGRTMIN));
}

static void paths(void)
{
    static const char *const cases[][3] = {
        {"/usr/lib", "/usr", "lib"}, {"/usr/", "/", "usr"}, {"usr", ".", "usr"}, {"usr//", ".", "usr"},
        {"/", "/", "/"},  {"///", "/", "/"},   {"", ".", "."},      {"..", ".", ".."},
        {"a//b//", "a", "b"}, {"//a", "//", "a"},  {"///a", "/", "a"},
    };
    char buffer[16];
    for (unsigned index = 0; index < sizeof cases / sizeof *cases; index++) {
        CHECK_STR(dirname(strcpy(buffer, cases[index][0])), cases[index][1]);
        CHECK_STR(basename(strcpy(buffer, cases[index][0])), cases[index][2]);
    }
    CHECK_STR(dirname(NULL), ".");
    CHECK_STR(basename(NULL), ".");
    CHECK_STR(basename("read/only"), "only");
    CHECK_STR(gnu_basename("a/b"), "b");
    CHECK_STR(gnu_basename("a/"), "");
}

static void versions(void)
{
    static const char *const ascending[] = {"",  "000", "00", "01",  "010", "09",  "0",    "1",   "1.9",
                                            "1.10", "1a", "9",  "10", "a",   "a01", "a0b", "a2", "a10", "ab"};
    for (unsigned left = 0; left < sizeof ascending / sizeof *ascending; left++)
        for (unsigned right = 0; right < sizeof ascending / sizeof *ascending; right++) {
            int order = strverscmp(ascending[left], ascending[right]);
            CHECK((order < 0) == (left < right) && (order > 0) == (left > right));
        }
}

int main(void)
{
    messages();
    paths();
    versions();
    return 0;
}
