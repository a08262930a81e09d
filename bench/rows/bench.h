/* What a benchmark row needs. A row prepares its input, and then repeats one batch of work: while (timing()) { ... } */
#ifndef BENCH_H
#define BENCH_H

#define _GNU_SOURCE
#include <stddef.h>

enum kind {
    COMPUTE,   /* measured in processor time, and part of the geometric mean */
    ALLOCATOR, /* likewise, and also compared with mimalloc */
    LOCALE,    /* measured in processor time, and compared only with dynamic glibc: static glibc and musl have no collation */
    SURVEY,    /* a brief row named "group: name", beside glibc alone; the report has a line for each group */
    PARALLEL,  /* an allocator row with two threads, measured in elapsed time */
    CONTENDED, /* two threads, measured in elapsed time */
    KERNEL     /* bound by the kernel, and measured in elapsed time */
};

struct row {
    const char *name;
    enum kind kind;
    void (*run)(void);
    struct row *next;
};

void add_row(struct row *row);

#define ROW(function, kind, name)                                  \
    static void function(void);                                    \
    __attribute__((constructor)) static void add_##function(void)  \
    {                                                              \
        static struct row row = {name, kind, function, 0};         \
        add_row(&row);                                             \
    }                                                              \
    static void function(void)

/* The factor on the size of each row's input: 1, or 10 to see how it scales. */
extern size_t scale;

/* Whether to run another batch. */
int timing(void);

/* A number below `bound`, from the same sequence in every library. */
size_t below(size_t bound);
size_t below_from(unsigned long *state, size_t bound);

/* Terminated text of `length` bytes, made of English-like words and lines. */
char *prose(size_t length);

/* Keeps the compiler from dropping a result. */
#define USE(value) __asm__ volatile("" : : "g"(value) : "memory")

#endif
