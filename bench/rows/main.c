/* Lists the rows, or with a row's name and a scale, runs it and prints its nanoseconds per batch and peak KiB. */
#include "bench.h"
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { MEASURED_NANOSECONDS = 60000000, SURVEYED_NANOSECONDS = 4000000 };

size_t scale = 1;

static struct row *rows, **last_row = &rows;
static clockid_t row_clock;
static double batch_nanoseconds, row_nanoseconds;

void add_row(struct row *row)
{
    *last_row = row;
    last_row = &row->next;
}

static double now(void)
{
    struct timespec time;
    clock_gettime(row_clock, &time);
    return time.tv_sec * 1e9 + time.tv_nsec;
}

/* The first batch only warms up. The clock is then read after 1, 2, 4, ... batches, and the fastest stretch counts. */
int timing(void)
{
    static long calls, stretch = 1, left = 1;
    static double started, stretch_started;
    if (calls++ < 2) {
        started = stretch_started = now();
        return 1;
    }
    if (--left)
        return 1;
    double time = now(), elapsed = time - stretch_started;
    if (elapsed < row_nanoseconds / 16)
        stretch *= 2;
    else if (!batch_nanoseconds || elapsed / stretch < batch_nanoseconds)
        batch_nanoseconds = elapsed / stretch;
    left = stretch;
    stretch_started = time;
    return !batch_nanoseconds || time - started < row_nanoseconds;
}

size_t below_from(unsigned long *state, size_t bound)
{
    *state = *state * 6364136223846793005 + 1442695040888963407;
    return (*state >> 32) * bound >> 32;
}

size_t below(size_t bound)
{
    static unsigned long state = 1;
    return below_from(&state, bound);
}

char *prose(size_t length)
{
    static const char letters[] = "eeeeeeeeeeeettttttttaaaaaaaaooooooooiiiiiiinnnnnnnsssssshhhhhhrrrrrrddddllllcccuuummwwffggyyppbvk";
    char *text = malloc(length + 1);
    for (size_t index = 0, word_end = 0; index < length; index++) {
        text[index] = letters[below(sizeof letters - 1)];
        if (index == word_end) {
            text[index] = below(12) ? ' ' : '\n';
            word_end += 2 + below(9);
        }
    }
    text[length] = 0;
    return text;
}

static long peak_kibibytes(void)
{
    char line[256];
    long peak = 0;
    FILE *status = fopen("/proc/self/status", "r");
    while (status && fgets(line, sizeof line, status) && sscanf(line, "VmHWM: %ld", &peak) != 1)
        continue;
    return peak;
}

int main(int count, char **arguments)
{
    static const char *const kinds[] = {"compute", "allocator", "locale", "survey", "parallel", "contended", "kernel"};
    for (struct row *row = rows; row; row = row->next) {
        if (count < 3) {
            printf("%s\t%s\n", kinds[row->kind], row->name);
        } else if (!strcmp(row->name, arguments[1])) {
            scale = atoi(arguments[2]);
            row_clock = row->kind <= SURVEY ? CLOCK_PROCESS_CPUTIME_ID : CLOCK_MONOTONIC;
            row_nanoseconds = row->kind == SURVEY ? SURVEYED_NANOSECONDS : MEASURED_NANOSECONDS;
            row->run();
            printf("%.1f %ld\n", batch_nanoseconds, peak_kibibytes());
        }
    }
    return 0;
}
