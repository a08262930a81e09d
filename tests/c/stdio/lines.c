/* gets, fgets, puts and fputs, statement by statement; getdelim and fgetln. */
// test-flags: -Wno-deprecated-declarations
#include "files.h"

#include <stdint.h>

#ifndef __KEEL__
char *gets(char *);
#endif

static void gets_drops_the_newline(void)
{
    char line[16];
    put_file("in", "one\n\nlast");
    CHECK(freopen("in", "r", stdin));
    CHECK(gets(line) == line);
    CHECK_STR(line, "one");
    CHECK_STR(gets(line), "");
    CHECK_STR(gets(line), "last");
    CHECK(feof(stdin));
    CHECK(!gets(line) && !ferror(stdin));
    CHECK_STR(line, "last");

    CHECK(freopen("in", "w", stdin));
    CHECK_FAILS_WITH(gets(line), NULL, EBADF);
    CHECK(ferror(stdin) && !feof(stdin));
}

static void fgets_stops_at_a_newline_the_size_or_the_end(void)
{
    char line[16];
    FILE *file = open_holding("one\nlonger\nend", "r");
    CHECK(fgets(line, sizeof line, file) == line);
    CHECK_STR(line, "one\n");
    CHECK_STR(fgets(line, 1, file), "");
    CHECK(!fgets(line, 0, file));
    CHECK_STR(fgets(line, 4, file), "lon");
    CHECK_STR(fgets_unlocked(line, 5, file), "ger\n");
    CHECK(!feof(file));
    CHECK_STR(fgets(line, sizeof line, file), "end");
    CHECK(feof(file));
    CHECK(!fgets(line, sizeof line, file) && !ferror(file));
    CHECK_STR(line, "end");
    fclose(file);
}

static void fgets_reports_read_errors(void)
{
    char line[16];
    FILE *file = open_holding("text", "a");
    CHECK_FAILS_WITH(fgets(line, sizeof line, file), NULL, EBADF);
    CHECK(ferror(file) && !feof(file));
    fclose(file);
    file = fopen(".", "r");
    CHECK_FAILS_WITH(fgets(line, sizeof line, file), NULL, EISDIR);
    CHECK(ferror(file));
    fclose(file);
}

/* With 64-bit offsets no file reaches the largest one, so a device stands in for it. */
static ssize_t overflow(void *cookie, char *buffer, size_t size)
{
    (void)cookie, (void)buffer, (void)size;
    errno = EOVERFLOW;
    return -1;
}

static void fgets_reports_overflow(void)
{
    char line[16];
    FILE *file = fopencookie(NULL, "r", (cookie_io_functions_t){.read = overflow});
    CHECK_FAILS_WITH(fgets(line, sizeof line, file), NULL, EOVERFLOW);
    CHECK(ferror(file));
    fclose(file);
}

static void mix_output(void)
{
    CHECK(fputs("a", stdout) >= 0 && puts("b") >= 0 && puts("") >= 0 && fputs("", stdout) >= 0);
    CHECK(putchar('c') == 'c' && printf("%d", 1) == 1 && fwrite("de", 1, 2, stdout) == 2);
    CHECK(fputs_unlocked("f", stdout) >= 0 && puts("g") >= 0);
}

static void output_fails(void)
{
    CHECK(freopen("file", "r", stdout));
    CHECK_FAILS(puts("text"), EBADF);
    CHECK_FAILS(fputs("text", stdout), EBADF);
    CHECK(ferror(stdout));
    CHECK(freopen("/dev/full", "w", stdout) && !ferror(stdout));
    setbuf(stdout, NULL);
    CHECK_FAILS(puts("text"), ENOSPC);
    CHECK_FAILS(fputs("text", stdout), ENOSPC);
}

static void getdelim_grows_the_line(void)
{
    char *line = NULL;
    size_t size = SIZE_MAX;
    FILE *file = open_holding("", "w+");
    fprintf(file, "a%cb\n%30000d:rest", 0, 7);
    rewind(file);
    CHECK_EQ(getline(&line, &size, file), 4);
    CHECK(memcmp(line, "a\0b\n", 5) == 0 && size > 4);
    CHECK_EQ(getdelim(&line, &size, ':', file), 30001);
    CHECK(size > 30001 && strcmp(line + 29999, "7:") == 0);
    CHECK_EQ(getline(&line, &size, file), 4);
    CHECK_STR(line, "rest");
    CHECK(getline(&line, &size, file) == -1 && feof(file));
    CHECK_FAILS(getline(NULL, &size, file), EINVAL);
    free(line);
#ifdef __KEEL__
    rewind(file);
    CHECK(memcmp(fgetln(file, &size), "a\0b\n", 4) == 0 && size == 4);
    CHECK(fgetln(file, &size)[29999] == '7' && size == 30005);
    CHECK(!fgetln(file, &size) && size == 0);
#endif
    fclose(file);
}

int main(void)
{
    gets_drops_the_newline();
    fgets_stops_at_a_newline_the_size_or_the_end();
    fgets_reports_read_errors();
    fgets_reports_overflow();
    CHECK_PRINTS(mix_output, 0, "ab\n\nc1defg\n");
    CHECK_PRINTS(output_fails, 0, "");
    getdelim_grows_the_line();
}
