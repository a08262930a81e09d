/* Choosing an installed locale, and writing and reading in it. */
#include "bench.h"
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

/* A process reads a locale once, so each round is a child. The row "fork, waitpid" has the cost of that alone. */
ROW(load, KERNEL, "fork, setlocale")
{
    int status;
    while (timing())
        for (size_t round = 0; round < 4 * scale; round++) {
            pid_t child = fork();
            if (!child)
                _exit(!setlocale(LC_ALL, "en_US.UTF-8"));
            if (waitpid(child, &status, 0) < 0 || status)
                abort();
        }
}

ROW(change, LOCALE, "setlocale again")
{
    while (timing())
        for (size_t round = 0; round < 50 * scale; round++) {
            USE(setlocale(LC_ALL, "de_DE.UTF-8"));
            USE(setlocale(LC_NUMERIC, "C"));
        }
}

ROW(german_numbers, LOCALE, "snprintf, strtod in de_DE")
{
    char text[40];
    setlocale(LC_ALL, "de_DE.UTF-8");
    while (timing())
        for (size_t round = 0; round < 200 * scale; round++) {
            snprintf(text, sizeof text, "%.2f %'zu", round * 1.37, round * 7919);
            USE(strtod(text, 0) > 1);
        }
    setlocale(LC_ALL, "C");
}

ROW(german_dates, LOCALE, "strftime in de_DE")
{
    char text[80];
    struct tm tm = {.tm_year = 124, .tm_mday = 9, .tm_hour = 13, .tm_zone = "CET"};
    setlocale(LC_ALL, "de_DE.UTF-8");
    while (timing())
        for (size_t round = 0; round < 200 * scale; round++) {
            tm.tm_mon = round % 12;
            USE(strftime(text, sizeof text, round % 2 ? "%a, %d %b %Y %H:%M:%S" : "%Y-%m-%d %T", &tm));
        }
    setlocale(LC_ALL, "C");
}
