#ifndef _SYS_TIMEB_H
#define _SYS_TIMEB_H 1

#include <bits/types.h>

typedef __time_t time_t;

struct timeb {
    time_t time;
    unsigned short millitm;
    short timezone;
    short dstflag;
};

__BEGIN_DECLS

int ftime(struct timeb *);

__END_DECLS

#endif
