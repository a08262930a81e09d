/* Seeded choices and output for the generators that must not depend on printf. */
#ifndef GENERATOR_H
#define GENERATOR_H

#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))
#define PICK(array) ((array)[below(COUNT_OF(array))])

static uint64_t seed_state = 1;

/* SplitMix64. */
static inline uint64_t random_bits(void)
{
    uint64_t bits = seed_state += 0x9e3779b97f4a7c15;
    bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9;
    bits = (bits ^ bits >> 27) * 0x94d049bb133111eb;
    return bits ^ bits >> 31;
}

static inline long below(uint64_t limit) { return (long)(random_bits() % limit); }
static inline long between(long least, long greatest) { return least + below((uint64_t)(greatest - least) + 1); }

/* Writes a number and a terminator, and returns the terminator's place. */
static inline char *put_decimal(char *text, long number)
{
    char digits[20];
    int count = 0;
    unsigned long rest = number < 0 ? -(unsigned long)number : (unsigned long)number;
    if (number < 0)
        *text++ = '-';
    do
        digits[count++] = (char)('0' + rest % 10);
    while (rest /= 10);
    while (count)
        *text++ = digits[--count];
    *text = 0;
    return text;
}

static char output[1 << 16];
static size_t output_length;

static inline void flush_output(void)
{
    if (write(1, output, output_length) != (ssize_t)output_length)
        exit(1);
    output_length = 0;
}

/* Prints up to 200 characters and a space, and keeps them on one line. */
static inline void show(const char *text)
{
    for (int index = 0; text[index] && index < 200; index++)
        output[output_length++] = text[index] == '\n' ? '~' : text[index];
    output[output_length++] = ' ';
}

static inline void show_number(long number)
{
    char text[24];
    put_decimal(text, number);
    show(text);
}

static inline void end_line(void)
{
    output[output_length++] = '\n';
    if (output_length > sizeof output / 2)
        flush_output();
}

#endif
