#ifndef _SYS_TIMERFD_H
#define _SYS_TIMERFD_H 1

#include <time.h>

#define TFD_TIMER_ABSTIME 1
#define TFD_TIMER_CANCEL_ON_SET 2
#define TFD_NONBLOCK 04000
#define TFD_CLOEXEC 02000000

struct itimerspec;

__BEGIN_DECLS

int timerfd_create(int, int) __THROW;
int timerfd_gettime(int, struct itimerspec *) __THROW;
int timerfd_settime(int, int, const struct itimerspec *, struct itimerspec *) __THROW;

__END_DECLS

#endif
