#define _GNU_SOURCE
#include "check.h"
#include <ctype.h>
#include <dirent.h>
#include <locale.h>
#include <regex.h>
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

/* The optimiser can't see through these. */
static const char *volatile long_text = "longer than eight bytes";
static volatile int letter = 'q', descriptor = 70;

enum { SIZE = 30000 };

static void inlined_stream_calls(void)
{
    FILE *file = fopen("bytes", "w+");
    for (int index = 0; index < SIZE; index++)
        CHECK_EQ(putc_unlocked(index % 256, file), index % 256);
    CHECK_EQ(ftello(file), SIZE);
    rewind(file);
    for (int index = 0; index < SIZE; index++)
        CHECK_EQ(getc_unlocked(file), index % 256);
    CHECK(!feof_unlocked(file) && getc_unlocked(file) == EOF && feof_unlocked(file) && !ferror_unlocked(file));
    CHECK(ungetc('x', file) == 'x' && getc_unlocked(file) == 'x');
    CHECK_EQ(fclose(file), 0);
    file = fopen("bytes", "r");
    CHECK(putc_unlocked('x', file) == EOF && ferror_unlocked(file));
}

static void character_tables(void)
{
    CHECK(isalpha(letter) && islower(letter) && !isxdigit(letter) && !isspace(EOF) && toupper(letter) == 'Q');
    locale_t locale = newlocale(LC_ALL_MASK, "C.UTF-8", 0);
    CHECK(isalnum_l(letter, locale) && !ispunct_l(letter, locale) && toupper_l(letter, locale) == 'Q');
    CHECK_EQ(MB_CUR_MAX, 1);
}

static void structures(void)
{
    struct stat status;
    CHECK(stat("bytes", &status) == 0 && S_ISREG(status.st_mode) && status.st_size == SIZE);
    DIR *folder = opendir(".");
    struct dirent *entry;
    while ((entry = readdir(folder)) && strcmp(entry->d_name, "bytes"))
        continue;
    CHECK(entry && entry->d_ino == status.st_ino);

    regex_t pattern;
    regmatch_t groups[2];
    CHECK(regcomp(&pattern, "t(h.)n", REG_EXTENDED) == 0 && pattern.re_nsub == 1);
    CHECK(regexec(&pattern, long_text, 2, groups, 0) == 0 && groups[1].rm_so == 8 && groups[1].rm_eo == 10);
}

static void checked_calls(void)
{
    static jmp_buf place;
    char text[8];
    int number;
    fd_set set;
    CHECK_EQ(snprintf(text, (size_t)descriptor / 10, "%d", letter), 3);
    CHECK(sscanf(text, "%d", &number) == 1 && number == 'q');
    FD_ZERO(&set);
    FD_SET(descriptor, &set);
    CHECK(FD_ISSET(descriptor, &set));
    if (!setjmp(place))
        longjmp(place, 1);
}

static void overflow_aborts(void)
{
    int status;
    if (fork() == 0) {
        char text[8];
        setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
        strcpy(text, long_text);
        _exit(puts(text) < 0);
    }
    CHECK(wait(&status) > 0 && WIFSIGNALED(status) && WTERMSIG(status) == SIGABRT);
}

int main(void)
{
    inlined_stream_calls();
    character_tables();
    structures();
    checked_calls();
    overflow_aborts();
}
