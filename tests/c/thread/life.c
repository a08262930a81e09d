/* Creating, joining and detaching threads, and the end of the last one. */
#include "support.h"

static sem_t go, done;

static void *exit_deep(void *argument)
{
    pthread_exit(argument);
}

static void *own_handle(UNUSED void *argument)
{
    return (void *)pthread_self();
}

static void *wait_to_go(void *argument)
{
    await(&go);
    OK(sem_post(&done));
    return argument;
}

static void test_results(void)
{
    CHECK(in_thread(identity, &go) == &go);
    CHECK(in_thread(exit_deep, &done) == &done);
    pthread_t thread = start(own_handle, NULL);
    CHECK(!pthread_equal(thread, pthread_self()));
    CHECK(pthread_equal((pthread_t)join(thread), thread));
    CHECK_EQ(pthread_join(pthread_self(), NULL), EDEADLK);
}

#ifdef __KEEL__
static void *join_other(void *other)
{
    return (void *)(long)pthread_join((pthread_t)other, NULL);
}

/* The joiner's wait is about to end, so there is no deadlock. */
static void test_joining_a_cancelled_joiner(void)
{
    for (int round = 0; round < 20; round++) {
        pthread_t thread = start(join_other, (void *)pthread_self());
        usleep(1000);
        OK(pthread_cancel(thread));
        CHECK(join(thread) == PTHREAD_CANCELED);
    }
}
#endif

static void test_timed_joins(void)
{
    void *result;
    pthread_t thread = start(wait_to_go, &go);
    CHECK_EQ(pthread_tryjoin_np(thread, &result), EBUSY);
    CHECK_TIMES_OUT(CLOCK_REALTIME, pthread_timedjoin_np(thread, &result, &soon), ETIMEDOUT);
    CHECK_TIMES_OUT(CLOCK_MONOTONIC, pthread_clockjoin_np(thread, &result, CLOCK_MONOTONIC, &soon), ETIMEDOUT);
    CHECK_EQ(pthread_timedjoin_np(thread, &result, &(struct timespec){-1, 0}), ETIMEDOUT);
    CHECK_EQ(pthread_clockjoin_np(thread, &result, CLOCK_THREAD_CPUTIME_ID, &(struct timespec){0, 0}), EINVAL);
    OK(sem_post(&go));
    await(&done);
    while (pthread_tryjoin_np(thread, &result) == EBUSY)
        sched_yield();
    CHECK(result == &go);
}

static void test_detach(void)
{
    pthread_t thread = start(wait_to_go, NULL);
    OK(pthread_detach(thread));
    CHECK_EQ(pthread_detach(thread), EINVAL);
    CHECK_EQ(pthread_join(thread, NULL), EINVAL);
    OK(sem_post(&go));
    await(&done);
}

static _Thread_local int initialised = 7, zeroed;
static _Thread_local _Alignas(8192) char aligned[3] = "ab";

static void *check_and_spoil_storage(UNUSED void *argument)
{
    char *volatile address = aligned;
    CHECK(initialised == 7 && zeroed == 0 && errno == 0);
    CHECK_STR(aligned, "ab");
    CHECK_EQ((uintptr_t)address % 8192, 0);
    initialised = zeroed = errno = aligned[0] = 1;
    return NULL;
}

static void exit_with_42(void)
{
    _exit(initialised == 99 ? 42 : 1);
}

static void *outlive(void *first)
{
    CHECK(join((pthread_t)first) == &go);
    CHECK(in_thread(identity, &go) == &go);
    initialised = 99;
    return NULL;
}

static void test_last_thread_exits(int with_second_thread)
{
    pid_t child = fork();
    if (child == 0) {
        OK(atexit(exit_with_42));
        if (with_second_thread)
            start(outlive, (void *)pthread_self());
        else
            initialised = 99;
        pthread_exit(&go);
    }
    CHECK_EQ(status_of(child), 42 << 8);
}

int main(void)
{
    test_last_thread_exits(0);
    test_last_thread_exits(1);
    OK(sem_init(&go, 0, 0));
    OK(sem_init(&done, 0, 0));
    test_results();
#ifdef __KEEL__
    /* On glibc a joiner that is slow to start may see the deadlock before its cancellation. */
    test_joining_a_cancelled_joiner();
#endif
    test_timed_joins();
    for (int round = 0; round < 3; round++)
        in_thread(check_and_spoil_storage, NULL);
    CHECK_EQ(initialised, 7);
    test_detach();
    return 0;
}
