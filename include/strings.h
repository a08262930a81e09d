#ifndef _STRINGS_H
#define _STRINGS_H 1

#include <bits/const_overloads.h>
#include <bits/size_t.h>
#include <bits/types.h>

__BEGIN_DECLS

int ffs(int) __THROW __KEEL_CONST;
int strcasecmp(const char *, const char *) __THROW __KEEL_PURE;
int strncasecmp(const char *, const char *, size_t) __THROW __KEEL_PURE;

#if __KEEL_BSD || __KEEL_POSIX < 2008
int bcmp(const void *, const void *, size_t) __THROW __KEEL_PURE;
void bcopy(const void *, void *, size_t) __THROW;
void bzero(void *, size_t) __THROW;
__KEEL_SEARCH(char, index, (char *, int), (const char *, int));
__KEEL_SEARCH(char, rindex, (char *, int), (const char *, int));
#endif

#if __KEEL_POSIX >= 2008
typedef __locale_t locale_t;
int strcasecmp_l(const char *, const char *, locale_t) __THROW __KEEL_PURE;
int strncasecmp_l(const char *, const char *, size_t, locale_t) __THROW __KEEL_PURE;
#endif

#if __KEEL_POSIX >= 2024
int ffsl(long) __THROW __KEEL_CONST;
__extension__ int ffsll(long long) __THROW __KEEL_CONST;
#endif

__END_DECLS

#endif
