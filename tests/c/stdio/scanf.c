/* scanf's conversions and results. tests/differential/scanf.c covers their combinations. */
// test-flags: -Wno-format
#define _ISOC2X_SOURCE
#include "files.h"

#include <limits.h>
#include <sys/mman.h>

static int first, second, count;
static char text[16];

static void results(void)
{
    CHECK(sscanf("", "%d", &first) == EOF && sscanf("  ", "%s", text) == EOF && sscanf("", "a") == EOF);
    CHECK(sscanf("x", "%d", &first) == 0 && sscanf("-", "%d", &first) == 0 && sscanf("b", "a") == 0);
    CHECK(sscanf("", " %n", &count) == 0 && count == 0);
    CHECK(sscanf("1", "%d%d", &first, &second) == 1 && sscanf("1 2", "%*d%d", &first) == 1 && first == 2);
    CHECK(sscanf("5 %6", "%2$d%%%1$d", &first, &second) == 2 && first == 6 && second == 5);
}

static void numbers(void)
{
    long large;
    void *pointer;
    float single;
    long double extended;
    CHECK(sscanf("0x1f -017", "%i%i", &first, &second) == 2 && first == 31 && second == -15);
    CHECK(sscanf("12345", "%2d%n%x", &first, &count, &second) == 2 && first == 12 && count == 2 && second == 0x345);
    errno = 0;
    CHECK(sscanf("99999999999999999999!", "%Ld", &large) == 1 && large == LONG_MAX && errno == ERANGE);
    CHECK(sscanf("0x10", "%p", &pointer) == 1 && pointer == (void *)16);
    CHECK(sscanf("(nil)", "%p", &pointer) == 1 && !pointer);
    CHECK(sscanf("0.1 0.1", "%f%Lg", &single, &extended) == 2 && single == 0.1f && extended == 0.1L);
#ifdef __KEEL__
    signed char small[2] = {0, 7};
    CHECK(sscanf("0b11 101 -1", "%i%b%w8d", &first, &second, small) == 3 && first == 3 && second == 5);
    CHECK(small[0] == -1 && small[1] == 7);
    CHECK(sscanf("nan(1)x", "%f%n", &single, &count) == 1 && single != single && count == 6);
    CHECK(sscanf("100ergs", "%f", &single) == 0 && sscanf("0xg", "%x", &first) == 0 && sscanf("ab", "%3c", text) == 0);
#endif
}

static void strings(void)
{
    char *word, *letters;
    CHECK(sscanf(" ab", "%2c", strcpy(text, "xyz")) == 1 && strcmp(text, " az") == 0);
    CHECK(sscanf("]-ab^c", "%[]a-b^-]", text) == 1 && strcmp(text, "]-ab^") == 0);
    CHECK(sscanf("\xff\x80 a", "%[^ ]", text) == 1 && strcmp(text, "\xff\x80") == 0);
    CHECK(sscanf("a", "%[b]", text) == 0 && sscanf("a", "%[a", text) == 0);
    CHECK_EQ(sscanf("word abc1", "%ms %m[a-z]", &word, &letters), 2);
    CHECK(strcmp(word, "word") == 0 && strcmp(letters, "abc") == 0);
    free(word);
    free(letters);
    CHECK(sscanf("1", "%m[a-z]", &letters) == 0 && !letters);
}

static void streams(void)
{
    put_file("file", "12 apples\n3.x");
    CHECK(freopen("file", "r", stdin) && scanf("%d%s", &first, text) == 2 && getchar() == '\n');
    CHECK(fscanf(stdin, "%d.%d", &first, &second) == 1 && getchar() == 'x');
    CHECK(scanf("%d", &first) == EOF && feof(stdin));
    CHECK_FAILS(fscanf(stdout, "%d", &first), EBADF);
}

#ifdef __KEEL__
static void the_string_is_not_measured(void)
{
    size_t page = (size_t)sysconf(_SC_PAGESIZE);
    char *pages = mmap(NULL, 2 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    CHECK_EQ(mprotect(pages + page, page, PROT_NONE), 0);
    CHECK(sscanf(memcpy(pages + page - 3, "42 ", 3), "%d", &first) == 1 && first == 42);
}
#endif

int main(void)
{
    results();
    numbers();
    strings();
    streams();
#ifdef __KEEL__
    the_string_is_not_measured();
#endif
}
