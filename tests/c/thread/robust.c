/* Mutexes whose owners die. */
#include "support.h"

/* glibc tells only one waiter that a mutex is beyond recovery. */
#ifdef __KEEL__
enum { WAITERS = 3 };
#else
enum { WAITERS = 1 };
#endif

static pthread_mutex_t mutexes[4];
static sem_t held;

/* Leaves the first and the third locked, after unlocking out of order. */
static void *die_holding(void *argument)
{
    for (int index = 0; index < COUNT(mutexes); index++)
        OK(pthread_mutex_lock(&mutexes[index]));
    OK(pthread_mutex_lock(&mutexes[0]));
    OK(pthread_mutex_unlock(&mutexes[1]));
    OK(pthread_mutex_unlock(&mutexes[3]));
    OK(sem_post(&held));
    usleep(5000);
    return argument;
}

static void *lock(void *mutex)
{
    return (void *)(long)pthread_mutex_lock(mutex);
}

static void test_dead_thread(int protocol)
{
    for (int index = 0; index < COUNT(mutexes); index++)
        init_mutex(&mutexes[index], PTHREAD_MUTEX_RECURSIVE, protocol, PTHREAD_MUTEX_ROBUST, 0);
    pthread_t owner = start(die_holding, NULL);
    await(&held);
    CHECK_EQ(pthread_mutex_lock(&mutexes[0]), EOWNERDEAD);
    join(owner);
    OK(pthread_mutex_consistent(&mutexes[0]));
    CHECK_EQ(pthread_mutex_consistent(&mutexes[0]), EINVAL);
    OK(pthread_mutex_unlock(&mutexes[0]));
    CHECK_EQ(pthread_mutex_unlock(&mutexes[0]), EPERM);

    OK(pthread_mutex_trylock(&mutexes[1]));
    OK(pthread_mutex_unlock(&mutexes[1]));

    CHECK_EQ((long)in_thread(lock, &mutexes[2]), EOWNERDEAD);
    CHECK_EQ(pthread_mutex_trylock(&mutexes[2]), EOWNERDEAD);
    pthread_t waiters[WAITERS];
    for (int index = 0; index < WAITERS; index++)
        waiters[index] = start(lock, &mutexes[2]);
    usleep(5000);
    OK(pthread_mutex_unlock(&mutexes[2]));
    for (int index = 0; index < WAITERS; index++)
        CHECK_EQ((long)join(waiters[index]), ENOTRECOVERABLE);
    CHECK_EQ(pthread_mutex_lock(&mutexes[2]), ENOTRECOVERABLE);
    OK(pthread_mutex_destroy(&mutexes[2]));
}

static void test_dead_process(int protocol)
{
    pthread_mutex_t *mutex = shared_memory(sizeof *mutex);
    init_mutex(mutex, PTHREAD_MUTEX_NORMAL, protocol, PTHREAD_MUTEX_ROBUST, PTHREAD_PROCESS_SHARED);
    pid_t child = fork();
    if (child == 0) {
        OK(pthread_mutex_lock(mutex));
        raise(SIGKILL);
    }
    CHECK_EQ(status_of(child), SIGKILL);
    CHECK_EQ(pthread_mutex_lock(mutex), EOWNERDEAD);
    OK(pthread_mutex_consistent(mutex));
    OK(pthread_mutex_unlock(mutex));
}

int main(void)
{
    OK(sem_init(&held, 0, 0));
    for (int protocol = PTHREAD_PRIO_NONE; protocol <= PTHREAD_PRIO_INHERIT; protocol++) {
        test_dead_thread(protocol);
        if (!emulator())
            test_dead_process(protocol);
    }
    if (emulator())
        SKIP("QEMU has no robust list for a process that is killed");
    return 0;
}
