/* Numbers to and from text, streams, and dates. */
#include "bench.h"
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static char buffer[256];

struct number {
    int integer;
    double real;
    char text[64];
};

/* Numbers of many magnitudes, each with its text in `format`, which takes the integer and then the real. */
static struct number *make_numbers(const char *format)
{
    struct number *numbers = calloc(500 * scale, sizeof *numbers);
    for (struct number *n = numbers; n < numbers + 500 * scale; n++) {
        n->integer = (int)(below(1u << 31) >> below(28)) * (below(4) ? 1 : -1);
        n->real = (below(1u << 31) + 1.0) / (below(1u << 31) + 1.0) * (1 << below(20)) / 64;
        snprintf(n->text, sizeof n->text, format, n->integer, n->real);
    }
    return numbers;
}

#define EACH_NUMBER(format, call)                                       \
    {                                                                   \
        struct number *numbers = make_numbers(format);                  \
        while (timing())                                                \
            for (struct number *n = numbers; n < numbers + 500 * scale; n++) \
                USE(call);                                              \
    }

ROW(print_integers, COMPUTE, "snprintf %d %x") EACH_NUMBER("", snprintf(buffer, 256, "%d %x", n->integer, n->integer))
ROW(print_strings, COMPUTE, "snprintf %s") EACH_NUMBER("%d", snprintf(buffer, 256, "name=%s, value=%-12s;", "key", n->text))
ROW(print_exactly, COMPUTE, "snprintf %.17g") EACH_NUMBER("", snprintf(buffer, 256, "%.17g", n->real))
ROW(print_fixed, COMPUTE, "snprintf %.2f") EACH_NUMBER("", snprintf(buffer, 256, "%.2f", n->real))
ROW(parse_real, COMPUTE, "strtod") EACH_NUMBER("%12d%.17g", strtod(n->text + 12, NULL))
ROW(parse_integer, COMPUTE, "strtol") EACH_NUMBER("%d", strtol(n->text, NULL, 10))
ROW(scan, COMPUTE, "sscanf") EACH_NUMBER("%d %g word", sscanf(n->text, "%d %lf %20s", &n->integer, &n->real, buffer))

ROW(put_characters, COMPUTE, "putc")
{
    FILE *sink = fopen("/dev/null", "w");
    while (timing())
        for (size_t index = 0; index < 10000 * scale; index++)
            putc('a' + index % 16, sink);
}

ROW(write_pieces, COMPUTE, "fwrite small")
{
    FILE *sink = fopen("/dev/null", "w");
    while (timing())
        for (size_t index = 0; index < 1000 * scale; index++)
            fwrite(buffer, 1, 1 + index * 7 % 40, sink);
}

static FILE *prose_file(void)
{
    FILE *file = tmpfile();
    fputs(prose(200000 * scale), file);
    return file;
}

ROW(get_characters, COMPUTE, "getc")
{
    FILE *file = prose_file();
    while (timing())
        for (rewind(file); getc(file) != EOF;)
            continue;
}

ROW(get_lines, COMPUTE, "fgets")
{
    FILE *file = prose_file();
    while (timing())
        for (rewind(file); fgets(buffer, sizeof buffer, file);)
            continue;
}

ROW(read_clock, KERNEL, "clock_gettime")
{
    struct timespec time;
    while (timing())
        for (size_t index = 0; index < 1000 * scale; index++)
            clock_gettime(CLOCK_MONOTONIC, &time);
}

ROW(format_dates, COMPUTE, "localtime_r, strftime")
{
    struct tm fields;
    setenv("TZ", "Europe/Berlin", 1);
    tzset();
    while (timing())
        for (size_t index = 0; index < 200 * scale; index++) {
            time_t time = 1000000000 + index % 200 * 4567891;
            strftime(buffer, sizeof buffer, "%a, %d %b %Y %H:%M:%S %z", localtime_r(&time, &fields));
        }
}
