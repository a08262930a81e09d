/* Unnamed and named semaphores. */
#include "support.h"
#include <limits.h>
#include <stdio.h>
#include <sys/time.h>

static int value_of(sem_t *semaphore)
{
    int value;
    OK(sem_getvalue(semaphore, &value));
    return value;
}

static void do_nothing(UNUSED int signal)
{
}

static void test_unnamed(void)
{
    sem_t semaphore;
    CHECK_FAILS(sem_init(&semaphore, 0, SEM_VALUE_MAX + 1u), EINVAL);
    OK(sem_init(&semaphore, 0, SEM_VALUE_MAX));
    CHECK_FAILS(sem_post(&semaphore), EOVERFLOW);
    CHECK_EQ(value_of(&semaphore), SEM_VALUE_MAX);
    OK(sem_destroy(&semaphore));

    OK(sem_init(&semaphore, 0, 2));
    OK(sem_trywait(&semaphore));
    OK(sem_timedwait(&semaphore, &(struct timespec){0, 0}));
    CHECK_FAILS(sem_trywait(&semaphore), EAGAIN);
    CHECK_TIMES_OUT(CLOCK_REALTIME, sem_timedwait(&semaphore, &soon) ? errno : 0, ETIMEDOUT);
    CHECK_TIMES_OUT(CLOCK_MONOTONIC, sem_clockwait(&semaphore, CLOCK_MONOTONIC, &soon) ? errno : 0, ETIMEDOUT);
    CHECK_FAILS(sem_timedwait(&semaphore, &(struct timespec){0, -1}), EINVAL);
    CHECK_FAILS(sem_clockwait(&semaphore, CLOCK_BOOTTIME, &(struct timespec){0, 0}), EINVAL);

    OK(sigaction(SIGALRM, &(struct sigaction){.sa_handler = do_nothing}, NULL));
    OK(setitimer(ITIMER_REAL, &(struct itimerval){{0, 5000}, {0, 5000}}, NULL));
    CHECK_FAILS(sem_wait(&semaphore), EINTR);
    OK(setitimer(ITIMER_REAL, &(struct itimerval){{0, 0}, {0, 0}}, NULL));
    CHECK_EQ(value_of(&semaphore), 0);
}

static void test_named(void)
{
    char name[300];
    snprintf(name, sizeof name, "/keel-test-%d-%ld", getpid(), in_milliseconds(CLOCK_REALTIME, 0).tv_nsec);
    CHECK_FAILS_WITH(sem_open(name, 0), SEM_FAILED, ENOENT);
    CHECK_FAILS_WITH(sem_open(name, O_CREAT, 0600, SEM_VALUE_MAX + 1u), SEM_FAILED, EINVAL);
    sem_t *semaphore = sem_open(name, O_CREAT | O_EXCL, 0600, 1);
    CHECK(semaphore != SEM_FAILED);
    CHECK_FAILS_WITH(sem_open(name, O_CREAT | O_EXCL, 0600, 1), SEM_FAILED, EEXIST);
    CHECK(sem_open(name, O_CREAT, 0600, 9) == semaphore);
    OK(sem_close(semaphore));
    OK(sem_wait(semaphore));

    pid_t child = fork();
    if (child == 0) {
        OK(sem_close(semaphore));
        _exit(sem_post(sem_open(name, 0)));
    }
    await(semaphore);
    OK(status_of(child));

    OK(sem_unlink(name));
    sem_t *successor = sem_open(name, O_CREAT, 0600, 7);
    OK(sem_unlink(name));
    CHECK(successor != semaphore && value_of(successor) == 7 && value_of(semaphore) == 0);
    OK(sem_close(semaphore));
    OK(sem_close(successor));
    CHECK_FAILS(sem_close(successor), EINVAL);
    CHECK_FAILS(sem_unlink(name), ENOENT);

    CHECK_FAILS_WITH(sem_open("/", O_CREAT, 0600, 1), SEM_FAILED, EINVAL);
    CHECK_FAILS_WITH(sem_open("/a/b", O_CREAT, 0600, 1), SEM_FAILED, EINVAL);
#ifdef __KEEL__
    memset(name + 1, 'x', sizeof name - 2);
    name[sizeof name - 1] = 0;
    CHECK_FAILS_WITH(sem_open(name, O_CREAT, 0600, 1), SEM_FAILED, ENAMETOOLONG);
    CHECK_FAILS(sem_unlink(name), ENAMETOOLONG);
#endif
}

int main(void)
{
    test_unnamed();
    test_named();
    return 0;
}
