/* Every type of mutex, under every protocol. */
#include "support.h"

static void *refused_while_held(void *mutex)
{
    CHECK_EQ(pthread_mutex_trylock(mutex), EBUSY);
    CHECK_TIMES_OUT(CLOCK_REALTIME, pthread_mutex_timedlock(mutex, &soon), ETIMEDOUT);
    CHECK_TIMES_OUT(CLOCK_MONOTONIC, pthread_mutex_clocklock(mutex, CLOCK_MONOTONIC, &soon), ETIMEDOUT);
#ifdef __KEEL__
    CHECK_EQ(pthread_mutex_timedlock(mutex, &(struct timespec){-5, 0}), ETIMEDOUT);
#endif
    CHECK_EQ(pthread_mutex_timedlock(mutex, &(struct timespec){0, 1000000000}), EINVAL);
    return NULL;
}

static void *unlock(void *mutex)
{
    return (void *)(long)pthread_mutex_unlock(mutex);
}

static void *lock_and_unlock(void *mutex)
{
    OK(pthread_mutex_lock(mutex));
    return unlock(mutex);
}

static void check_type(pthread_mutex_t *mutex, int type)
{
    int knows_owner = type == PTHREAD_MUTEX_RECURSIVE || type == PTHREAD_MUTEX_ERRORCHECK;
    OK(pthread_mutex_timedlock(mutex, &(struct timespec){0, -1}));
    if (type == PTHREAD_MUTEX_RECURSIVE) {
        OK(pthread_mutex_lock(mutex));
        OK(pthread_mutex_trylock(mutex));
        OK(pthread_mutex_unlock(mutex));
        OK(pthread_mutex_unlock(mutex));
    } else if (type == PTHREAD_MUTEX_ERRORCHECK) {
        CHECK_EQ(pthread_mutex_lock(mutex), EDEADLK);
#ifdef __KEEL__
        CHECK_EQ(pthread_mutex_trylock(mutex), EBUSY);
#endif
    } else {
        CHECK_TIMES_OUT(CLOCK_REALTIME, pthread_mutex_timedlock(mutex, &soon), ETIMEDOUT);
    }
    in_thread(refused_while_held, mutex);
    if (knows_owner)
        CHECK_EQ((long)in_thread(unlock, mutex), EPERM);
    pthread_t waiter = start(lock_and_unlock, mutex);
    OK(pthread_mutex_unlock(mutex));
    CHECK(join(waiter) == NULL);
    if (knows_owner)
        CHECK_EQ(pthread_mutex_unlock(mutex), EPERM);
    OK(pthread_mutex_destroy(mutex));
}

static void test_attributes(void)
{
    pthread_mutexattr_t attributes;
    OK(pthread_mutexattr_init(&attributes));
    CHECK_ATTRIBUTE(pthread_mutexattr, type, &attributes, PTHREAD_MUTEX_DEFAULT, PTHREAD_MUTEX_ERRORCHECK, 4);
    CHECK_ATTRIBUTE(pthread_mutexattr, protocol, &attributes, PTHREAD_PRIO_NONE, PTHREAD_PRIO_PROTECT, 3);
    CHECK_ATTRIBUTE(pthread_mutexattr, pshared, &attributes, PTHREAD_PROCESS_PRIVATE, PTHREAD_PROCESS_SHARED, 2);
    CHECK_ATTRIBUTE(pthread_mutexattr, robust, &attributes, PTHREAD_MUTEX_STALLED, PTHREAD_MUTEX_ROBUST, -1);
    CHECK_ATTRIBUTE(pthread_mutexattr, prioceiling, &attributes, 1, 50, 100);
}

static int priority(void)
{
    struct sched_param parameters;
    OK(sched_getparam(0, &parameters));
    return parameters.sched_priority;
}

static void *test_ceilings(void *argument)
{
    int ceiling;
    pthread_mutex_t low, high, plain = PTHREAD_MUTEX_INITIALIZER;
    init_mutex(&low, PTHREAD_MUTEX_NORMAL, PTHREAD_PRIO_PROTECT, 0, 0);
    init_mutex(&high, PTHREAD_MUTEX_NORMAL, PTHREAD_PRIO_PROTECT, 0, 0);
    CHECK_EQ(pthread_mutex_getprioceiling(&plain, &ceiling), EINVAL);
    OK(pthread_mutex_setprioceiling(&low, 10, &ceiling));
    CHECK_EQ(ceiling, 1);
    OK(pthread_mutex_setprioceiling(&high, 20, &ceiling));
    OK(pthread_mutex_getprioceiling(&high, &ceiling));
    CHECK_EQ(ceiling, 20);
    if (pthread_setschedparam(pthread_self(), SCHED_FIFO, &(struct sched_param){15}) == EPERM)
        return SKIP("priority ceilings need privilege"), argument;
    CHECK_EQ(pthread_mutex_lock(&low), EINVAL);
    OK(pthread_setschedprio(pthread_self(), 5));
    OK(pthread_mutex_lock(&high));
    OK(pthread_mutex_lock(&low));
    CHECK_EQ(priority(), 20);
    OK(pthread_mutex_unlock(&high));
    CHECK_EQ(priority(), 10);
    OK(pthread_mutex_unlock(&low));
    CHECK_EQ(priority(), 5);
    return argument;
}

/* Neither process has a second thread, so this fails if a shared mutex takes the short cut. */
static void test_between_processes(void)
{
    struct {
        pthread_mutex_t mutex;
        volatile int count;
    } *shared = shared_memory(sizeof *shared);
    init_mutex(&shared->mutex, PTHREAD_MUTEX_NORMAL, PTHREAD_PRIO_NONE, 0, PTHREAD_PROCESS_SHARED);
    pid_t child = fork();
    for (int turn = 0; turn < 200000; turn++) {
        OK(pthread_mutex_lock(&shared->mutex));
        shared->count++;
        OK(pthread_mutex_unlock(&shared->mutex));
    }
    if (child == 0)
        _exit(0);
    OK(status_of(child));
    CHECK_EQ(shared->count, 400000);
}

int main(void)
{
    test_between_processes();
    pthread_mutex_t mutexes[] = {PTHREAD_MUTEX_INITIALIZER, PTHREAD_RECURSIVE_MUTEX_INITIALIZER_NP,
                                 PTHREAD_ERRORCHECK_MUTEX_INITIALIZER_NP, PTHREAD_ADAPTIVE_MUTEX_INITIALIZER_NP};
    for (int type = 0; type < COUNT(mutexes); type++) {
        CHECK_EQ(mutexes[type].__data.__kind, type);
        check_type(&mutexes[type], type);
        for (int options = 0; options < 8; options++) {
            init_mutex(&mutexes[type], type, options & 1, options >> 1 & 1, options >> 2);
            check_type(&mutexes[type], type);
        }
    }
    test_attributes();
    in_thread(test_ceilings, NULL);
    return 0;
}
