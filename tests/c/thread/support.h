/* What the tests of threads share. */
#ifndef THREAD_SUPPORT_H
#define THREAD_SUPPORT_H

#define _GNU_SOURCE
#include "check.h"
#include <fcntl.h>
#include <pthread.h>
#include <semaphore.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#define OK(call) CHECK_EQ(call, 0)
#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))
#define UNUSED __attribute__((unused))

static inline pthread_t start(void *(*routine)(void *), void *argument)
{
    pthread_t thread;
    OK(pthread_create(&thread, NULL, routine, argument));
    return thread;
}

static inline void *join(pthread_t thread)
{
    void *result;
    OK(pthread_join(thread, &result));
    return result;
}

static inline void *in_thread(void *(*routine)(void *), void *argument)
{
    return join(start(routine, argument));
}

/* Runs `count` threads at once, each with its index. */
static inline void in_threads(int count, void *(*routine)(void *))
{
    pthread_t threads[count];
    for (long index = 0; index < count; index++)
        threads[index] = start(routine, (void *)index);
    for (int index = 0; index < count; index++)
        join(threads[index]);
}

static inline void *identity(void *argument)
{
    return argument;
}

static inline void await(sem_t *semaphore)
{
    while (sem_wait(semaphore) != 0)
        CHECK_EQ(errno, EINTR);
}

static inline struct timespec in_milliseconds(clockid_t clock, long milliseconds)
{
    struct timespec time;
    OK(clock_gettime(clock, &time));
    long nanoseconds = time.tv_nsec + milliseconds * 1000000;
    return (struct timespec){time.tv_sec + nanoseconds / 1000000000, nanoseconds % 1000000000};
}

static inline int has_passed(clockid_t clock, struct timespec time)
{
    struct timespec now = in_milliseconds(clock, 0);
    return now.tv_sec > time.tv_sec || (now.tv_sec == time.tv_sec && now.tv_nsec >= time.tv_nsec);
}

/* `call`, which uses the variable `soon`, gives `result`, and not before that time. */
#define CHECK_TIMES_OUT(clock, call, result)              \
    do {                                                  \
        struct timespec soon = in_milliseconds(clock, 5); \
        CHECK_EQ(call, result);                           \
        CHECK(has_passed(clock, soon));                   \
    } while (0)

/* Repeats a statement for a share of a stress test's time, and at least ten times. */
#define FOR_MILLISECONDS(milliseconds)                                              \
    for (struct timespec end_ = in_milliseconds(CLOCK_MONOTONIC, milliseconds), turns_ = {0, 0}; \
         turns_.tv_sec++ < 10 || !has_passed(CLOCK_MONOTONIC, end_);)

static inline void *shared_memory(size_t size)
{
    void *memory = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    CHECK(memory != MAP_FAILED);
    return memory;
}

static inline int status_of(pid_t child)
{
    int status;
    CHECK(child > 0);
    CHECK_EQ(waitpid(child, &status, 0), child);
    return status;
}

static inline void init_mutex(pthread_mutex_t *mutex, int type, int protocol, int robust, int shared)
{
    pthread_mutexattr_t attributes;
    OK(pthread_mutexattr_init(&attributes));
    OK(pthread_mutexattr_settype(&attributes, type));
    OK(pthread_mutexattr_setprotocol(&attributes, protocol));
    OK(pthread_mutexattr_setrobust(&attributes, robust));
    OK(pthread_mutexattr_setpshared(&attributes, shared));
    OK(pthread_mutex_init(mutex, &attributes));
    OK(pthread_mutexattr_destroy(&attributes));
}

/* Sets an attribute, reads it back, and has a bad value refused without a change. */
#define CHECK_ATTRIBUTE(prefix, name, attributes, initial, value, bad) \
    do {                                                               \
        int found_;                                                    \
        OK(prefix##_get##name(attributes, &found_));                   \
        CHECK_EQ(found_, initial);                                     \
        OK(prefix##_set##name(attributes, value));                     \
        CHECK_EQ(prefix##_set##name(attributes, bad), EINVAL);         \
        OK(prefix##_get##name(attributes, &found_));                   \
        CHECK_EQ(found_, value);                                       \
    } while (0)

#endif
