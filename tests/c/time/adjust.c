// test-namespaces: in a user namespace of its own, no call can change the machine's clock
#define _GNU_SOURCE
#include "check.h"
#include <fcntl.h>
#include <string.h>
#include <sys/timex.h>
#include <time.h>
#include <unistd.h>

/* The first user namespace maps every id, and only there can a process set the clock. */
static int is_confined(void)
{
    char map[256] = "";
    return read(open("/proc/self/uid_map", O_RDONLY), map, sizeof map - 1) > 0 && !strstr(map, "4294967295");
}

static void reading(void)
{
    struct timex tuning = {0};
    struct ntptimeval estimate;
    struct timeval left = {0, 9999999};
    time_t start = time(NULL);
    CHECK(adjtimex(&tuning) >= TIME_OK && tuning.tick > 0 && tuning.time.tv_sec >= start);
    CHECK(ntp_adjtime(&tuning) >= TIME_OK);
    CHECK(clock_adjtime(CLOCK_REALTIME, &tuning) >= TIME_OK);
    CHECK(ntp_gettime(&estimate) >= TIME_OK && estimate.time.tv_sec >= start);
    CHECK(adjtime(NULL, &left) == 0 && left.tv_usec < 1000000);
}

static void setting(void)
{
    struct timespec now;
    struct timeval micro;
    clock_gettime(CLOCK_REALTIME, &now);
    TIMESPEC_TO_TIMEVAL(&micro, &now);
    CHECK_FAILS(clock_settime(CLOCK_REALTIME, &now), EPERM);
    CHECK_FAILS(clock_settime(CLOCK_MONOTONIC, &now), EINVAL);
    CHECK_FAILS(settimeofday(&micro, NULL), EPERM);
    CHECK_FAILS(adjtime(&(struct timeval){0, 0}, NULL), EPERM);
    CHECK_FAILS(adjtime(&(struct timeval){3000, 0}, NULL), EINVAL);
#ifdef __KEEL__
    CHECK_FAILS(stime(&now.tv_sec), EPERM);
#endif
}

int main(void)
{
    CHECK(is_confined());
    reading();
    setting();
}
