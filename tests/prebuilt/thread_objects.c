/* Compiled against glibc's headers, whose macros and initialisers put its protocols into the object. */
#define _GNU_SOURCE
#include "check.h"
#include <pthread.h>
#include <sched.h>
#include <string.h>
#include <unistd.h>

static char order[8];
static __thread int own = 5;

static void note(void *letter)
{
    strcat(order, letter);
}

static __attribute__((noinline)) void end_thread(void *by_exit)
{
    int type;
    pthread_setcanceltype(PTHREAD_CANCEL_ASYNCHRONOUS, NULL);
    pthread_cleanup_push_defer_np(note, "a");
    pthread_setcanceltype(PTHREAD_CANCEL_DEFERRED, &type);
    CHECK_EQ(type, PTHREAD_CANCEL_DEFERRED);
    pthread_cleanup_pop_restore_np(1);
    pthread_setcanceltype(PTHREAD_CANCEL_DEFERRED, &type);
    CHECK_EQ(type, PTHREAD_CANCEL_ASYNCHRONOUS);

    pthread_cleanup_push(note, "b");
    if (by_exit)
        pthread_exit(by_exit);
    pthread_cancel(pthread_self());
    pause();
    pthread_cleanup_pop(0);
}

static void *nest_handlers(void *by_exit)
{
    CHECK_EQ(own++, 5);
    pthread_cleanup_push(note, "c");
    pthread_cleanup_push(note, "x");
    pthread_cleanup_pop(0);
    end_thread(by_exit);
    pthread_cleanup_pop(0);
    return NULL;
}

static void check_ending(void *by_exit, void *expected)
{
    pthread_t thread;
    void *result;
    order[0] = 0;
    CHECK_EQ(pthread_create(&thread, NULL, nest_handlers, by_exit), 0);
    CHECK_EQ(pthread_join(thread, &result), 0);
    CHECK(result == expected);
    CHECK_STR(order, "abc");
}

int main(void)
{
    check_ending(order, order);
    check_ending(NULL, PTHREAD_CANCELED);

    pthread_mutex_t recursive = PTHREAD_RECURSIVE_MUTEX_INITIALIZER_NP, checking = PTHREAD_ERRORCHECK_MUTEX_INITIALIZER_NP;
    CHECK(pthread_mutex_lock(&recursive) == 0 && pthread_mutex_trylock(&recursive) == 0);
    CHECK(pthread_mutex_lock(&checking) == 0 && pthread_mutex_lock(&checking) == EDEADLK);

    cpu_set_t *set = CPU_ALLOC(100);
    CPU_ZERO_S(CPU_ALLOC_SIZE(100), set);
    CPU_SET_S(99, CPU_ALLOC_SIZE(100), set);
    CHECK_EQ(CPU_COUNT_S(CPU_ALLOC_SIZE(100), set), 1);
    CPU_FREE(set);
    return 0;
}
