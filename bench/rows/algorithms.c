/* Sorting, regular expressions and math. */
#include "bench.h"
#include <math.h>
#include <regex.h>
#include <stdlib.h>
#include <string.h>

static int compare_integers(const void *left, const void *right)
{
    return (*(const int *)left > *(const int *)right) - (*(const int *)left < *(const int *)right);
}

static int compare_strings(const void *left, const void *right) { return strcmp(*(char *const *)left, *(char *const *)right); }

static void sort_copies(const void *array, size_t count, size_t size, int (*compare)(const void *, const void *))
{
    void *copy = malloc(count * size);
    while (timing())
        qsort(memcpy(copy, array, count * size), count, size, compare);
}

/* `count` lines of prose. */
static char **make_lines(size_t count)
{
    char **lines = malloc(count * sizeof *lines), *rest = prose(count * 200);
    for (size_t index = 0; index < count; index++)
        lines[index] = strsep(&rest, "\n");
    return lines;
}

ROW(sort_integers, COMPUTE, "qsort integers")
{
    size_t count = 20000 * scale;
    int *integers = malloc(count * sizeof *integers);
    for (size_t index = 0; index < count; index++)
        integers[index] = below(1u << 31);
    sort_copies(integers, count, sizeof *integers, compare_integers);
}

ROW(sort_strings, COMPUTE, "qsort strings") { sort_copies(make_lines(5000 * scale), 5000 * scale, sizeof(char *), compare_strings); }

static void match_lines(const char *pattern, size_t groups)
{
    regex_t regex;
    regmatch_t matches[4];
    char **lines = make_lines(500 * scale);
    if (regcomp(&regex, pattern, REG_EXTENDED))
        abort();
    while (timing())
        for (size_t index = 0; index < 500 * scale; index++)
            USE(regexec(&regex, lines[index], groups, matches, 0));
}

ROW(filter_lines, COMPUTE, "regexec filter") { match_lines("(keel|hull|mast)[a-z]* [a-z]+s", 0); }
ROW(capture_groups, COMPUTE, "regexec groups") { match_lines("([a-z]+) (th[a-z]*) ([a-z]+)", 4); }

/* Arguments `x` from `low` to `high`. */
#define MATH_ROW(name, type, low, high, call)                                     \
    ROW(math_##name, COMPUTE, #name)                                              \
    {                                                                             \
        type *arguments = malloc(2000 * scale * sizeof *arguments);               \
        for (size_t index = 0; index < 2000 * scale; index++)                     \
            arguments[index] = (low) + ((high) - (low)) * (below(1u << 31) / 0x1p31); \
        while (timing())                                                          \
            for (size_t index = 0; index < 2000 * scale; index++) {               \
                type x = arguments[index];                                        \
                USE(call);                                                        \
            }                                                                     \
    }

MATH_ROW(exp, double, -20, 20, exp(x))
MATH_ROW(log, double, 0.001, 1000, log(x))
MATH_ROW(pow, double, 0.01, 20, pow(x, x - 7))
MATH_ROW(sin, double, -10, 10, sin(x))
MATH_ROW(cos, double, -10, 10, cos(x))
MATH_ROW(expf, float, -20, 20, expf(x))
MATH_ROW(logf, float, 0.001, 1000, logf(x))
MATH_ROW(powf, float, 0.01, 20, powf(x, x - 7))
MATH_ROW(sinf, float, -10, 10, sinf(x))
MATH_ROW(cosf, float, -10, 10, cosf(x))
