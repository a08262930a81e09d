#include "check.h"
#include <signal.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

static long now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1000000000 + time.tv_nsec;
}

static void undisturbed(void)
{
    struct timespec short_while = {0, 2000000}, invalid = {0, 1000000000};
    long start = now();
    CHECK(nanosleep(&short_while, NULL) == 0 && usleep(2000) == 0 && sleep(0) == 0);
    CHECK(clock_nanosleep(CLOCK_MONOTONIC, 0, &short_while, NULL) == 0 && now() - start >= 6000000);

    long end = now() + 2000000;
    struct timespec deadline = {end / 1000000000, end % 1000000000};
    CHECK(clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &deadline, NULL) == 0 && now() >= end);

    CHECK_FAILS(nanosleep(&invalid, NULL), EINVAL);
    CHECK_FAILS_WITH(clock_nanosleep(CLOCK_REALTIME, 0, &invalid, NULL), EINVAL, 0);
    CHECK_FAILS_WITH(clock_nanosleep(CLOCK_THREAD_CPUTIME_ID, 0, &short_while, NULL), EINVAL, 0);
}

static void ignore(int signal) { (void)signal; }

static void interrupted(void)
{
    struct itimerval ticking = {{0, 20000}, {0, 20000}}, stopped = {{0, 0}, {0, 0}}, found;
    struct timespec long_while = {1000, 0}, left;
    sigaction(SIGALRM, &(struct sigaction){.sa_handler = ignore, .sa_flags = SA_RESTART}, NULL);
    CHECK_EQ(setitimer(ITIMER_REAL, &ticking, NULL), 0);
    CHECK(getitimer(ITIMER_REAL, &found) == 0 && found.it_interval.tv_usec == 20000);

    CHECK_FAILS(nanosleep(&long_while, &left), EINTR);
    CHECK(left.tv_sec > 800 && left.tv_sec <= 1000);
    CHECK_EQ(clock_nanosleep(CLOCK_REALTIME, 0, &long_while, NULL), EINTR);
    CHECK_FAILS(usleep(1000000000), EINTR);
    unsigned unslept = sleep(1000);
    CHECK(unslept > 800 && unslept <= 1000);

    CHECK(setitimer(ITIMER_REAL, &stopped, &found) == 0 && found.it_interval.tv_usec == 20000);
    CHECK_FAILS(getitimer(99, &found), EINVAL);
}

int main(void)
{
    undisturbed();
    interrupted();
}
