/* Streams, printf and scanf when memory runs out. */
// test-skip-glibc: it has no fgetln
#define _GNU_SOURCE
#include "sweep.h"
#include <mntent.h>
#include <stdio.h>
#include <wchar.h>

enum { LONG_LINE = 20000 };
static char line[LONG_LINE + 1];

static int closed(FILE *file)
{
    return file && (CHECK_OK(fclose(file)), 1);
}

static int by_path(void)
{
    make_file("file", "kept");
    int opened = GRANTED(closed(fopen("file", "w")));
    CHECK_STR(contents("file"), opened ? "" : "kept");
    return opened;
}

static int by_descriptor(void)
{
    int fd = open("lines", O_RDONLY), opened = GRANTED(closed(fdopen(fd, "r")));
    CHECK(opened || close(fd) == 0);
    return opened;
}

static int other_kinds(void)
{
    return GRANTED(closed(tmpfile())) && GRANTED(closed(fmemopen(NULL, 100, "w+"))) &&
           GRANTED(closed(fopencookie(NULL, "w", (cookie_io_functions_t){0})));
}

static int command(void)
{
    int started = GRANTED(closed(popen("exit 0", "r")));
    CHECK_FAILS(wait(NULL), ECHILD);
    return started;
}

/* Every byte that is counted as written arrives, once there is memory again. */
static int growing_bytes(void)
{
    char *text;
    size_t length, written = 0;
    FILE *file;
    if (!GRANTED(file = open_memstream(&text, &length)))
        return 0;
    int succeeded = 1;
    for (size_t size = 10; succeeded && size <= 10000; size *= 10) {
        size_t count;
        succeeded = GRANTED((count = fwrite(line + written, 1, size, file)) == size && fflush(file) == 0);
        written += count;
    }
    stop_refusing();
    CHECK(fclose(file) == 0 && length == written && !memcmp(text, line, length) && !text[length]);
    free(text);
    return succeeded;
}

static int growing_characters(void)
{
    wchar_t *text;
    size_t length, written = 0;
    FILE *file;
    if (!GRANTED(file = open_wmemstream(&text, &length)))
        return 0;
    while (written < 100 && GRANTED(fputwc(L'x', file) != WEOF))
        written++;
    CHECK(fclose(file) == 0 && length == written && wcsspn(text, L"x") == length && !text[length]);
    free(text);
    return written == 100;
}

static int long_line(void)
{
    char *text = NULL;
    size_t size = 0;
    FILE *file;
    if (!GRANTED(file = fopen("lines", "r")))
        return 0;
    int succeeded = GRANTED(getline(&text, &size, file) == LONG_LINE);
    stop_refusing();
    if (!succeeded)
        CHECK(ferror(file) && getline(&text, &size, file) == LONG_LINE);
    CHECK_STR(text, line);
    free(text);
    return closed(file) && succeeded;
}

static int lent_line(void)
{
    char *text;
    size_t length;
    FILE *file;
    if (!GRANTED(file = fopen("lines", "r")))
        return 0;
    int succeeded = GRANTED(text = fgetln(file, &length));
    stop_refusing();
    if (!succeeded)
        text = fgetln(file, &length);
    CHECK(length == LONG_LINE && !memcmp(text, line, length));
    return closed(file) && succeeded;
}

static int pushing_back(void)
{
    FILE *file;
    int pushed = 0;
    if (!GRANTED(file = fopen("lines", "r")))
        return 0;
    CHECK_EQ(getc(file), line[0]);
    while (pushed < 90 && GRANTED(ungetc(pushed, file) == pushed))
        pushed++;
    CHECK(pushed >= 8);
    for (int byte = pushed; byte--;)
        CHECK_EQ(getc(file), byte);
    CHECK_EQ(getc(file), line[1]);
    return closed(file) && pushed == 90;
}

static int rebuffering_a_pipe(void)
{
    char buffer[16];
    int ends[2];
    FILE *file;
    CHECK(pipe(ends) == 0 && write(ends[1], "abc", 3) == 3 && close(ends[1]) == 0);
    if (!GRANTED(file = fdopen(ends[0], "r")))
        return close(ends[0]);
    CHECK_EQ(getc(file), 'a');
    int succeeded = GRANTED(setvbuf(file, buffer, _IOFBF, sizeof buffer) == 0);
    CHECK(getc(file) == 'b' && getc(file) == 'c' && getc(file) == EOF);
    return closed(file) && succeeded;
}

static int printing(void)
{
    char *text;
    if (!GRANTED(asprintf(&text, "%s", line) == LONG_LINE))
        return 0;
    CHECK_STR(text, line);
    free(text);
    return 1;
}

static int scanning(void)
{
    char *first = NULL;
    wchar_t *second = NULL;
    int count, succeeded = GRANTED((count = sscanf("some-letters and-more-of-them", "%ms %mls", &first, &second)) == 2);
    CHECK(count == EOF ? !first : count > 0 && !strcmp(first, "some-letters"));
    CHECK(succeeded ? !wcscmp(second, L"and-more-of-them") : !second);
    free(first);
    free(second);
    return succeeded;
}

static int temporary_name(void)
{
    char *name;
    int succeeded = GRANTED(name = tempnam(".", "x"));
    free(name);
    return succeeded;
}

static int mount_table(void)
{
    return GRANTED(closed(setmntent("lines", "r")));
}

static void calls_that_need_no_memory(void)
{
    static char text[6000];
    long double value;
    refuse_all_after(0);
    CHECK_EQ(snprintf(text, sizeof text, "%2$.9Lf %1$ls", L"wide", 1e4000L / 3), 4015);
    CHECK(sscanf(text, "%Lf", &value) == 1 && value == 1e4000L / 3);
    CHECK(freopen("file", "w", stdout) && printf("%d", 12) == 2 && fflush(NULL) == 0);
    CHECK(!stop_refusing());
    CHECK_STR(contents("file"), "12");
}

int main(void)
{
    for (int index = 0; index < LONG_LINE; index++)
        line[index] = index == LONG_LINE - 1 ? '\n' : 'a' + index % 23;
    make_file("lines", line);
    SWEEP(by_path);
    SWEEP(by_descriptor);
    SWEEP(other_kinds);
    SWEEP(command);
    SWEEP(growing_bytes);
    SWEEP(growing_characters);
    SWEEP(long_line);
    SWEEP(lent_line);
    SWEEP(pushing_back);
    SWEEP(rebuffering_a_pipe);
    SWEEP(printing);
    SWEEP(scanning);
    SWEEP(temporary_name);
    SWEEP(mount_table);
    calls_that_need_no_memory();
}
