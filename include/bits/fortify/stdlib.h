#ifndef _BITS_FORTIFY_STDLIB_H
#define _BITS_FORTIFY_STDLIB_H 1

#include <bits/fortify/checked.h>

__BEGIN_DECLS

__KEEL_CHECKED(int, wctomb, (char *__to, wchar_t __character), __THROW, (__to, __character), __KEEL_MEMBER_ROOM(__to))
__KEEL_CHECKED(size_t, mbstowcs, (wchar_t *__to, const char *__from, size_t __count), __THROW, (__to, __from, __count),
               __KEEL_WIDE_ROOM(__to))
__KEEL_CHECKED(size_t, wcstombs, (char *__to, const wchar_t *__from, size_t __size), __THROW, (__to, __from, __size),
               __KEEL_MEMBER_ROOM(__to))

#if __KEEL_BSD || __KEEL_XSI >= 500
__KEEL_CHECKED(char *, realpath, (const char *__path, char *__to), __THROW, (__path, __to), __KEEL_MEMBER_ROOM(__to))
#endif

#if __KEEL_GNU
__KEEL_CHECKED(int, ptsname_r, (int __fd, char *__to, size_t __size), __THROW, (__fd, __to, __size),
               __KEEL_MEMBER_ROOM(__to))
#endif

__END_DECLS

#endif
