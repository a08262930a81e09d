#define _GNU_SOURCE
#include "process/child.h"
#include <sys/time.h>
#include <time.h>

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + time.tv_nsec / 1e9;
}

/* What alarm reports of a timer, or -1 if the machine was too busy for the answer to be certain. */
static long left_of(long seconds, long microseconds)
{
    double start = now();
    CHECK_EQ(setitimer(ITIMER_REAL, &(struct itimerval){.it_value = {seconds, microseconds}}, 0), 0);
    long left = alarm(0);
    return now() - start < 0.2 ? left : -1;
}

static void check_left(long seconds, long microseconds, long expected)
{
    long left;
    while ((left = left_of(seconds, microseconds)) < 0)
        ;
    CHECK_EQ(left, expected);
}

int main(void)
{
    pid_t uncaught = CHILD(alarm(1); pause());
    pid_t cancelled = CHILD(alarm(1); alarm(0); nanosleep(&(struct timespec){1, 100000000}, 0));
    pid_t replaced = CHILD(alarm(1); alarm(1000); nanosleep(&(struct timespec){1, 100000000}, 0));

    catch_with(SIGALRM, count_signal, 0);
    change_mask(SIG_BLOCK, SIGALRM);
    sigset_t none = only(SIGHUP);
    double start = now();
    CHECK_EQ(alarm(1), 0);
    CHECK_FAILS(sigsuspend(&none), EINTR);
    CHECK(caught[SIGALRM] == 1 && now() - start >= 1);
    CHECK_DIES(uncaught, SIGALRM);
    CHECK_EXITS(cancelled, 0);
    CHECK_EXITS(replaced, 0);

    CHECK_EQ(alarm(1000), 0);
    unsigned left = alarm(4000000000u);
    CHECK(left > 900 && left <= 1000);
    CHECK(alarm(0) > 2000000000u);
    CHECK_EQ(alarm(0), 0);
    check_left(5, 0, 5);
    check_left(5, 300000, 5);
    check_left(0, 300000, 1);

    change_mask(SIG_UNBLOCK, SIGALRM);
    CHECK_EQ(ualarm(2000, 2000), 0);
    CHECK_FAILS(pause(), EINTR);
    CHECK(ualarm(0, 0) <= 2000);
}
