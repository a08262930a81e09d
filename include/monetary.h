#ifndef _MONETARY_H
#define _MONETARY_H 1

#include <bits/size_t.h>
#include <bits/types.h>

typedef __ssize_t ssize_t;

__BEGIN_DECLS

ssize_t strfmon(char *__restrict, size_t, const char *__restrict, ...) __THROW __KEEL_FORMAT(__strfmon__, 3, 4);

#if __KEEL_POSIX >= 2008
typedef __locale_t locale_t;

ssize_t strfmon_l(char *__restrict, size_t, locale_t, const char *__restrict, ...) __THROW
    __KEEL_FORMAT(__strfmon__, 4, 5);
#endif

__END_DECLS

#endif
