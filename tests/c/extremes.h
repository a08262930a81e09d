/* Huge inputs and small stacks. */
#ifndef EXTREMES_H
#define EXTREMES_H

#include "check.h"
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

/* `first` and `last` repeated around `middle`. The text stays until the next call but one. */
static inline char *nest(const char *first, const char *middle, const char *last, size_t count)
{
    static char *texts[2];
    static int turn;
    turn = !turn;
    char *end = texts[turn] = realloc(texts[turn], count * (strlen(first) + strlen(last)) + strlen(middle) + 1);
    for (size_t index = 0; index < count; index++)
        end = stpcpy(end, first);
    end = stpcpy(end, middle);
    for (size_t index = 0; index < count; index++)
        end = stpcpy(end, last);
    return texts[turn];
}

static inline void *call_part(void *part)
{
    (*(void (**)(void))part)();
    return NULL;
}

/* Runs `part` in a thread with a stack of 64 KiB. The guard is too wide for any frame to step over. */
static inline void on_small_stack(void (*part)(void))
{
    pthread_attr_t attributes;
    pthread_t thread;
    CHECK(!pthread_attr_init(&attributes) && !pthread_attr_setguardsize(&attributes, 1 << 20));
    /* glibc allows no stack under 128 KiB on aarch64. */
    CHECK(!pthread_attr_setstacksize(&attributes, 64 << 10) || !pthread_attr_setstacksize(&attributes, 128 << 10));
    CHECK(!pthread_create(&thread, &attributes, call_part, &part) && !pthread_join(thread, NULL));
}

#endif
