/* Condition variables, read-write locks, barriers and spin locks: results, errors, and use between processes. */
#include "support.h"

static void test_condition_errors(void)
{
    pthread_mutex_t mutex = PTHREAD_ERRORCHECK_MUTEX_INITIALIZER_NP;
    pthread_cond_t realtime = PTHREAD_COND_INITIALIZER, monotonic;
    pthread_condattr_t attributes;
    OK(pthread_condattr_init(&attributes));
    CHECK_ATTRIBUTE(pthread_condattr, clock, &attributes, CLOCK_REALTIME, CLOCK_MONOTONIC, CLOCK_PROCESS_CPUTIME_ID);
    OK(pthread_cond_init(&monotonic, &attributes));
    OK(pthread_condattr_destroy(&attributes));

    CHECK_EQ(pthread_cond_wait(&realtime, &mutex), EPERM);
    OK(pthread_mutex_lock(&mutex));
    OK(pthread_cond_signal(&realtime));
    OK(pthread_cond_broadcast(&realtime));
    CHECK_TIMES_OUT(CLOCK_REALTIME, pthread_cond_timedwait(&realtime, &mutex, &soon), ETIMEDOUT);
    CHECK_TIMES_OUT(CLOCK_MONOTONIC, pthread_cond_timedwait(&monotonic, &mutex, &soon), ETIMEDOUT);
    CHECK_TIMES_OUT(CLOCK_MONOTONIC, pthread_cond_clockwait(&realtime, &mutex, CLOCK_MONOTONIC, &soon), ETIMEDOUT);
    CHECK_EQ(pthread_cond_timedwait(&realtime, &mutex, &(struct timespec){-1, 0}), ETIMEDOUT);
    CHECK_EQ(pthread_cond_timedwait(&realtime, &mutex, &(struct timespec){0, -1}), EINVAL);
    OK(pthread_mutex_unlock(&mutex));
    OK(pthread_cond_destroy(&realtime));
    OK(pthread_cond_destroy(&monotonic));
}

static void *cannot_write(void *lock)
{
    CHECK_EQ(pthread_rwlock_trywrlock(lock), EBUSY);
    CHECK_TIMES_OUT(CLOCK_REALTIME, pthread_rwlock_timedwrlock(lock, &soon), ETIMEDOUT);
    CHECK_TIMES_OUT(CLOCK_MONOTONIC, pthread_rwlock_clockwrlock(lock, CLOCK_MONOTONIC, &soon), ETIMEDOUT);
    return NULL;
}

static void *cannot_read(void *lock)
{
    CHECK_EQ(pthread_rwlock_tryrdlock(lock), EBUSY);
    CHECK_TIMES_OUT(CLOCK_REALTIME, pthread_rwlock_timedrdlock(lock, &soon), ETIMEDOUT);
    CHECK_TIMES_OUT(CLOCK_MONOTONIC, pthread_rwlock_clockrdlock(lock, CLOCK_MONOTONIC, &soon), ETIMEDOUT);
    CHECK_EQ(pthread_rwlock_timedrdlock(lock, &(struct timespec){0, -1}), EINVAL);
    return cannot_write(lock);
}

static void *write_once(void *lock)
{
    OK(pthread_rwlock_wrlock(lock));
    OK(pthread_rwlock_unlock(lock));
    return NULL;
}

static void test_rwlock(void)
{
    pthread_rwlock_t lock = PTHREAD_RWLOCK_INITIALIZER;
    OK(pthread_rwlock_wrlock(&lock));
    CHECK_EQ(pthread_rwlock_wrlock(&lock), EDEADLK);
    CHECK_EQ(pthread_rwlock_rdlock(&lock), EDEADLK);
    in_thread(cannot_read, &lock);
    OK(pthread_rwlock_unlock(&lock));

    OK(pthread_rwlock_rdlock(&lock));
    in_thread(cannot_write, &lock);
    pthread_t writer = start(write_once, &lock);
    usleep(5000);
    OK(pthread_rwlock_rdlock(&lock));
    OK(pthread_rwlock_unlock(&lock));
    OK(pthread_rwlock_unlock(&lock));
    join(writer);
#ifdef __KEEL__
    // One unlock too many leaves the lock usable.
    OK(pthread_rwlock_unlock(&lock));
    OK(pthread_rwlock_trywrlock(&lock));
    OK(pthread_rwlock_unlock(&lock));
#endif
    OK(pthread_rwlock_destroy(&lock));
}

static void test_preferred_writers(void)
{
    pthread_rwlock_t lock = PTHREAD_RWLOCK_WRITER_NONRECURSIVE_INITIALIZER_NP;
    OK(pthread_rwlock_rdlock(&lock));
    in_thread(cannot_write, &lock);
    OK(pthread_rwlock_tryrdlock(&lock));
    OK(pthread_rwlock_unlock(&lock));
    pthread_t writer = start(write_once, &lock);
    while (pthread_rwlock_tryrdlock(&lock) == 0) {
        OK(pthread_rwlock_unlock(&lock));
        sched_yield();
    }
    OK(pthread_rwlock_unlock(&lock));
    join(writer);
}

struct shared {
    pthread_mutex_t mutex;
    pthread_cond_t condition;
    pthread_rwlock_t rwlock;
    pthread_barrier_t barrier;
    pthread_spinlock_t spin;
    int turn, serial_count;
};

static void init_shared(struct shared *shared)
{
    pthread_condattr_t condition;
    pthread_rwlockattr_t rwlock;
    pthread_barrierattr_t barrier;
    OK(pthread_condattr_init(&condition));
    OK(pthread_rwlockattr_init(&rwlock));
    OK(pthread_barrierattr_init(&barrier));
    CHECK_ATTRIBUTE(pthread_condattr, pshared, &condition, PTHREAD_PROCESS_PRIVATE, PTHREAD_PROCESS_SHARED, 2);
    CHECK_ATTRIBUTE(pthread_rwlockattr, pshared, &rwlock, PTHREAD_PROCESS_PRIVATE, PTHREAD_PROCESS_SHARED, 2);
    CHECK_ATTRIBUTE(pthread_rwlockattr, kind_np, &rwlock, PTHREAD_RWLOCK_DEFAULT_NP, PTHREAD_RWLOCK_PREFER_WRITER_NP, 3);
    CHECK_ATTRIBUTE(pthread_barrierattr, pshared, &barrier, PTHREAD_PROCESS_PRIVATE, PTHREAD_PROCESS_SHARED, 2);
    init_mutex(&shared->mutex, PTHREAD_MUTEX_NORMAL, PTHREAD_PRIO_NONE, 0, PTHREAD_PROCESS_SHARED);
    OK(pthread_cond_init(&shared->condition, &condition));
    OK(pthread_rwlock_init(&shared->rwlock, &rwlock));
    CHECK_EQ(pthread_barrier_init(&shared->barrier, &barrier, 0), EINVAL);
    OK(pthread_barrier_init(&shared->barrier, &barrier, 2));
    OK(pthread_spin_init(&shared->spin, PTHREAD_PROCESS_SHARED));
    OK(pthread_rwlockattr_destroy(&rwlock));
    OK(pthread_barrierattr_destroy(&barrier));
}

static void test_between_processes(void)
{
    struct shared *shared = shared_memory(sizeof *shared);
    init_shared(shared);
    pid_t child = fork();
    for (int round = 0; round < 30; round++) {
        OK(pthread_mutex_lock(&shared->mutex));
        while (shared->turn % 2 != !child)
            OK(pthread_cond_wait(&shared->condition, &shared->mutex));
        shared->turn++;
        OK(pthread_cond_signal(&shared->condition));
        OK(pthread_mutex_unlock(&shared->mutex));

        int is_serial = pthread_barrier_wait(&shared->barrier) == PTHREAD_BARRIER_SERIAL_THREAD;
        OK(pthread_rwlock_wrlock(&shared->rwlock));
        int count = shared->serial_count;
        usleep(100);
        shared->serial_count = count + is_serial;
        OK(pthread_rwlock_unlock(&shared->rwlock));
    }
    if (child == 0)
        _exit(pthread_spin_lock(&shared->spin));
    OK(status_of(child));
    CHECK(shared->turn == 60 && shared->serial_count == 30);
    CHECK_EQ(pthread_spin_trylock(&shared->spin), EBUSY);
    OK(pthread_spin_unlock(&shared->spin));
    OK(pthread_spin_trylock(&shared->spin));
    OK(pthread_barrier_destroy(&shared->barrier));
}

int main(void)
{
    test_between_processes();
    test_condition_errors();
    test_rwlock();
    test_preferred_writers();
    return 0;
}
