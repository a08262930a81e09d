/* Times each of the cases that tests/math/rounding/cases.c writes, and prints a table: for each function, how many
   times longer its slowest case takes than an ordinary one. */
#define _GNU_SOURCE
#include "../tests/math/rounding/rounding.h"
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { ORDINARY = 2000, REPEATS = 16, TRIES = 20 };

#define ARGUMENTS_UNARY (at->x)
#define ARGUMENTS_ANGLE (at->x, at->y)
#define ARGUMENTS_LEGS ARGUMENTS_ANGLE
#define ARGUMENTS_POWER ARGUMENTS_ANGLE
#define ARGUMENTS_COUNT (at->x, at->n)
#define RUNNER(function, shape)                                                              \
    static void run_##function(const struct rounding_case *at, int count, int step)          \
    {                                                                                        \
        for (; count--; at += step) {                                                        \
            __auto_type result = function ARGUMENTS_##shape;                                 \
            __asm__ volatile("" : : "m"(result) : "memory");                                 \
        }                                                                                    \
    }
#define RUNNERS(name, shape, ...) RUNNER(name, shape) RUNNER(name##f, shape)
FUNCTIONS(RUNNERS)

#define DESCRIBE(name, shape, low, high, ...) {#name, shape, low, high, {run_##name, run_##name##f}},
static const struct {
    const char *name;
    enum shape shape;
    double low, high;
    void (*run[2])(const struct rounding_case *, int, int);
} functions[] = {FUNCTIONS(DESCRIBE)};

static struct slowest {
    struct rounding_case at;
    double nanoseconds;
} slowest[FUNCTION_COUNT][2];

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1e9 + time.tv_nsec;
}

/* The time of one call, from the best of several tries. It stops early once that is below `enough`. */
static double best_time(const struct rounding_case *at, int count, int step, double enough)
{
    double best = INFINITY;
    for (int try = 0; try < TRIES && best > enough; try++) {
        double start = now();
        functions[at->function].run[at->is_float](at, count, step);
        best = fmin(best, (now() - start) / count);
    }
    return best;
}

static double ordinary_time(struct rounding_case like)
{
    static struct rounding_case cases[ORDINARY];
    double low = functions[like.function].low, high = functions[like.function].high;
    for (int index = 0; index < ORDINARY; index++) {
        cases[index] = like;
        cases[index].x = low + (high - low) * drand48();
        if (functions[like.function].shape == COUNT)
            cases[index].n = 7;
        else
            cases[index].y = 20 * drand48() - 10;
    }
    return best_time(cases, ORDINARY, 1, 0);
}

int main(void)
{
    for (struct rounding_case at; fread(&at, sizeof at, 1, stdin);) {
        struct slowest *known = &slowest[at.function][at.is_float];
        double nanoseconds = best_time(&at, REPEATS, 0, known->nanoseconds);
        if (nanoseconds > known->nanoseconds)
            *known = (struct slowest){at, nanoseconds};
    }
    puts("| function | slowest case, ordinary = 1 | nanoseconds | its first argument |\n| --- | --: | --: | --- |");
    for (int index = 0; index < 2 * FUNCTION_COUNT; index++) {
        const struct slowest *found = &slowest[index / 2][index % 2];
        if (!found->nanoseconds)
            continue;
        double nanoseconds = best_time(&found->at, 20 * REPEATS, 0, 0);
        printf("| %s%s | %.0f | %.0f | %a |\n", functions[index / 2].name, index % 2 ? "f" : "",
               nanoseconds / ordinary_time(found->at), nanoseconds, found->at.x);
    }
    return 0;
}
