/* What the printf, scanf and stream generators share. Each is run as PROGRAM SEED COUNT and prints a line per case. */
#ifndef STDIO_CASES_H
#define STDIO_CASES_H

#define _GNU_SOURCE
#include <errno.h>
#include <locale.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))
#define ONE_OF(...) ((const char *[]){__VA_ARGS__}[below(COUNT_OF(((const char *[]){__VA_ARGS__})))])

static uint64_t random_state;

static inline uint64_t random_bits(void)
{
    uint64_t bits = random_state += 0x9e3779b97f4a7c15;
    bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9;
    bits = (bits ^ bits >> 27) * 0x94d049bb133111eb;
    return bits ^ bits >> 31;
}

static inline int below(int limit)
{
    return (int)(random_bits() % (uint64_t)limit);
}

static inline int one_in(int count)
{
    return below(count) == 0;
}

static inline __attribute__((format(printf, 2, 3))) void append(char *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsprintf(text + strlen(text), format, arguments);
    va_end(arguments);
}

static inline void append_some_of(char *text, const char *alphabet, int count)
{
    text += strlen(text);
    while (count--)
        *text++ = alphabet[below((int)strlen(alphabet))];
    *text = 0;
}

static inline uint64_t hash_of(const void *start, size_t size)
{
    uint64_t hash = size;
    for (const unsigned char *byte = start; size--; byte++)
        hash = (hash ^ *byte) * 0x100000001b3;
    return hash;
}

/* Prints bytes on one line. The end of a long text is given as a hash. */
static inline void show(const char *text, size_t length)
{
    putchar('<');
    for (size_t index = 0; index < length && index < 200; index++) {
        unsigned char byte = (unsigned char)text[index];
        if (byte < ' ' || byte > '~')
            printf("\\%03o", byte);
        else
            putchar(byte);
    }
    if (length > 200)
        printf("...%lx", (unsigned long)hash_of(text, length));
    putchar('>');
}

static inline int run_cases(int argc, char **argv, void (*one_case)(void))
{
    if (argc != 3 || !setlocale(LC_ALL, "C.UTF-8"))
        return 2;
    random_state = strtoull(argv[1], NULL, 10);
    for (long count = atol(argv[2]); count > 0; count--) {
        one_case();
        putchar('\n');
    }
    return fclose(stdout) != 0;
}

#endif
