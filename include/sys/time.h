#ifndef _SYS_TIME_H
#define _SYS_TIME_H 1

#include <bits/timeval.h>
#include <sys/select.h>

typedef __suseconds_t suseconds_t;
typedef __time_t time_t;

enum __itimer_which { ITIMER_REAL, ITIMER_VIRTUAL, ITIMER_PROF };
#define ITIMER_REAL ITIMER_REAL
#define ITIMER_VIRTUAL ITIMER_VIRTUAL
#define ITIMER_PROF ITIMER_PROF
typedef int __itimer_which_t;

struct itimerval {
    struct timeval it_interval;
    struct timeval it_value;
};

__BEGIN_DECLS

int gettimeofday(struct timeval *__restrict, void *__restrict) __THROW;
int getitimer(int, struct itimerval *) __THROW;
int setitimer(int, const struct itimerval *__restrict, struct itimerval *__restrict) __THROW;
int utimes(const char *, const struct timeval[2]) __THROW;

#if __KEEL_BSD
struct timezone {
    int tz_minuteswest;
    int tz_dsttime;
};

int adjtime(const struct timeval *, struct timeval *) __THROW;
int settimeofday(const struct timeval *, const struct timezone *) __THROW;
int futimes(int, const struct timeval[2]) __THROW;
int lutimes(const char *, const struct timeval[2]) __THROW;

#define timerisset(time) ((time)->tv_sec != 0 || (time)->tv_usec != 0)
#define timerclear(time) ((time)->tv_sec = (time)->tv_usec = 0)
#define timercmp(left, right, comparison)                                            \
    ((left)->tv_sec != (right)->tv_sec ? (left)->tv_sec comparison(right)->tv_sec \
                                       : (left)->tv_usec comparison(right)->tv_usec)
#define timeradd(left, right, sum)                                              \
    do {                                                                        \
        __suseconds_t __micros = (left)->tv_usec + (right)->tv_usec;            \
        (sum)->tv_sec = (left)->tv_sec + (right)->tv_sec + (__micros > 999999); \
        (sum)->tv_usec = __micros > 999999 ? __micros - 1000000 : __micros;     \
    } while (0)
#define timersub(left, right, difference)                                         \
    do {                                                                          \
        __suseconds_t __micros = (left)->tv_usec - (right)->tv_usec;              \
        (difference)->tv_sec = (left)->tv_sec - (right)->tv_sec - (__micros < 0); \
        (difference)->tv_usec = __micros < 0 ? __micros + 1000000 : __micros;     \
    } while (0)
#endif

#if __KEEL_GNU
int futimesat(int, const char *, const struct timeval[2]) __THROW;

#define TIMEVAL_TO_TIMESPEC(from, to) \
    { (to)->tv_sec = (from)->tv_sec, (to)->tv_nsec = (from)->tv_usec * 1000; }
#define TIMESPEC_TO_TIMEVAL(to, from) \
    { (to)->tv_sec = (from)->tv_sec, (to)->tv_usec = (from)->tv_nsec / 1000; }
#endif

__END_DECLS

#endif
