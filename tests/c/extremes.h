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

#define SMALL_STACK (64L << 10)
/* aarch64 allows no stack under 128 KiB, so the thread uses up the difference. */
#define SURPLUS_STACK (PTHREAD_STACK_MIN > SMALL_STACK ? PTHREAD_STACK_MIN - SMALL_STACK : 0)

static inline void *call_part(void *part)
{
    void *surplus = __builtin_alloca(SURPLUS_STACK);
    (*(void (**)(void))part)();
    __asm__ volatile("" : : "r"(surplus));
    return NULL;
}

/* Runs `part` in a thread with a stack of 64 KiB. The guard is too wide for any frame to step over. */
static inline void on_small_stack(void (*part)(void))
{
    pthread_attr_t attributes;
    pthread_t thread;
    CHECK(!pthread_attr_init(&attributes) && !pthread_attr_setguardsize(&attributes, 1 << 20));
    CHECK(!pthread_attr_setstacksize(&attributes, SMALL_STACK + SURPLUS_STACK));
    CHECK(!pthread_create(&thread, &attributes, call_part, &part) && !pthread_join(thread, NULL));
}

#endif
