#define _GNU_SOURCE
#include "check.h"
#include <sys/syscall.h>
#include <sys/time.h>
#include <sys/timeb.h>
#include <sys/times.h>
#include <time.h>
#include <unistd.h>

#pragma GCC diagnostic ignored "-Wdeprecated-declarations"

static long nanoseconds(struct timespec time) { return time.tv_sec * 1000000000 + time.tv_nsec; }

static long from_kernel(clockid_t clock)
{
    struct timespec time;
    CHECK_EQ(syscall(SYS_clock_gettime, clock, &time), 0);
    return nanoseconds(time);
}

static void every_clock(void)
{
    struct timespec time;
    for (clockid_t clock = CLOCK_REALTIME; clock <= CLOCK_BOOTTIME; clock++) {
        long before = from_kernel(clock);
        CHECK_EQ(clock_gettime(clock, &time), 0);
        CHECK(before <= nanoseconds(time) && nanoseconds(time) <= from_kernel(clock));
        CHECK(clock_getres(clock, &time) == 0 && nanoseconds(time) > 0 && time.tv_sec == 0);
    }
    CHECK_FAILS(clock_gettime(1000, &time), EINVAL);
    CHECK_FAILS(clock_getres(1000, &time), EINVAL);
}

static void wall_clock(void)
{
    struct timespec precise;
    struct timeval micro;
    struct timeb milli;
    struct timezone zone = {9999, 0};
    time_t copy;
    long before = from_kernel(CLOCK_REALTIME);
    CHECK(timespec_get(&precise, TIME_UTC) == TIME_UTC && gettimeofday(&micro, NULL) == 0 && ftime(&milli) == 0);
    time_t seconds = time(&copy);
    long after = from_kernel(CLOCK_REALTIME);

    long micros = micro.tv_sec * 1000000 + micro.tv_usec, millis = milli.time * 1000 + milli.millitm;
    CHECK(before <= nanoseconds(precise) && nanoseconds(precise) / 1000 <= micros);
    CHECK(micros / 1000 <= millis && millis <= after / 1000000);
    CHECK(seconds == copy && seconds >= milli.time - 1 && seconds <= after / 1000000000);
    CHECK(gettimeofday(&micro, &zone) == 0 && zone.tz_minuteswest != 9999);
    CHECK(timespec_getres(&precise, TIME_UTC) == TIME_UTC && precise.tv_nsec > 0);
    CHECK(timespec_get(&precise, 0) == 0 && timespec_getres(NULL, 99) == 0);
#ifdef TIME_MONOTONIC
    CHECK(timespec_get(&precise, TIME_MONOTONIC) == TIME_MONOTONIC && nanoseconds(precise) <= from_kernel(CLOCK_MONOTONIC));
#endif
}

static void processor_time(void)
{
    struct tms usage;
    struct timespec used;
    clockid_t own;
    clock_t start = times(&usage);
    while (usage.tms_utime + usage.tms_stime < 2)
        CHECK(times(&usage) >= start);
    clock_t micros = clock();
    CHECK(clock_getcpuclockid(getpid(), &own) == 0 && clock_gettime(own, &used) == 0);
    CHECK(micros >= CLOCKS_PER_SEC / 100 && micros <= nanoseconds(used) / 1000);
    CHECK_EQ(clock_getcpuclockid(0, &own), 0);
    CHECK_EQ(clock_getcpuclockid(1 << 23, &own), ESRCH);
}

static void arithmetic_macros(void)
{
    struct timeval sum = {1, 600000}, other = {2, 400000};
    timeradd(&sum, &other, &sum);
    CHECK(sum.tv_sec == 4 && sum.tv_usec == 0 && timercmp(&other, &sum, <) && timercmp(&sum, &sum, >=));
    timersub(&sum, &other, &sum);
    CHECK(sum.tv_sec == 1 && sum.tv_usec == 600000 && timerisset(&sum));
    timerclear(&sum);
    CHECK(!timerisset(&sum));
}

int main(void)
{
    every_clock();
    wall_clock();
    processor_time();
    arithmetic_macros();
}
