#ifndef _UTIME_H
#define _UTIME_H 1

#include <bits/types.h>

typedef __time_t time_t;

struct utimbuf {
    time_t actime, modtime;
};

__BEGIN_DECLS

int utime(const char *, const struct utimbuf *) __THROW;

__END_DECLS

#endif
