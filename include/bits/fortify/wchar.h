#ifndef _BITS_FORTIFY_WCHAR_H
#define _BITS_FORTIFY_WCHAR_H 1

#include <bits/fortify/checked.h>

__BEGIN_DECLS

__KEEL_CHECKED(wchar_t *, wmemcpy, (wchar_t *__to, const wchar_t *__from, size_t __count), __THROW, (__to, __from,
               __count), __KEEL_ROOM(__to) / sizeof(wchar_t))
__KEEL_CHECKED(wchar_t *, wmemmove, (wchar_t *__to, const wchar_t *__from, size_t __count), __THROW, (__to, __from,
               __count), __KEEL_ROOM(__to) / sizeof(wchar_t))
__KEEL_CHECKED(wchar_t *, wmemset, (wchar_t *__to, wchar_t __element, size_t __count), __THROW, (__to, __element,
               __count), __KEEL_ROOM(__to) / sizeof(wchar_t))
__KEEL_CHECKED(wchar_t *, wcscpy, (wchar_t *__to, const wchar_t *__from), __THROW, (__to, __from),
               __KEEL_WIDE_ROOM(__to))
__KEEL_CHECKED(wchar_t *, wcscat, (wchar_t *__to, const wchar_t *__from), __THROW, (__to, __from),
               __KEEL_WIDE_ROOM(__to))
__KEEL_CHECKED(wchar_t *, wcsncpy, (wchar_t *__to, const wchar_t *__from, size_t __count), __THROW, (__to, __from,
               __count), __KEEL_WIDE_ROOM(__to))
__KEEL_CHECKED(wchar_t *, wcsncat, (wchar_t *__to, const wchar_t *__from, size_t __count), __THROW, (__to, __from,
               __count), __KEEL_WIDE_ROOM(__to))
__KEEL_CHECKED(size_t, wcrtomb, (char *__to, wchar_t __character, mbstate_t *__state), __THROW, (__to, __character,
               __state), __KEEL_MEMBER_ROOM(__to))
__KEEL_CHECKED(size_t, mbsrtowcs, (wchar_t *__to, const char **__from, size_t __count, mbstate_t *__state), __THROW,
               (__to, __from, __count, __state), __KEEL_WIDE_ROOM(__to))
__KEEL_CHECKED(size_t, wcsrtombs, (char *__to, const wchar_t **__from, size_t __size, mbstate_t *__state), __THROW,
               (__to, __from, __size, __state), __KEEL_MEMBER_ROOM(__to))

#if __KEEL_POSIX >= 2008
__KEEL_CHECKED(wchar_t *, wcpcpy, (wchar_t *__to, const wchar_t *__from), __THROW, (__to, __from),
               __KEEL_WIDE_ROOM(__to))
__KEEL_CHECKED(wchar_t *, wcpncpy, (wchar_t *__to, const wchar_t *__from, size_t __count), __THROW, (__to, __from,
               __count), __KEEL_WIDE_ROOM(__to))
#endif

wchar_t *__fgetws_chk(wchar_t *, size_t, int, __FILE *);
__KEEL_CHECKED_BY(wchar_t *, fgetws, (wchar_t *__to, int __count, __FILE *__stream), __KEEL_MAY_THROW,
                  __fgetws_chk(__to, __KEEL_WIDE_ROOM(__to), __count, __stream))

#if __KEEL_ISOC >= 1995 && !defined __clang__
int __swprintf_chk(wchar_t *, size_t, int, size_t, const wchar_t *, ...) __THROW;
__KEEL_CHECKED_BY(int, swprintf, (wchar_t *__to, size_t __count, const wchar_t *__format, ...), __THROW,
                  __swprintf_chk(__to, __count, __KEEL_FORTIFY - 1, __KEEL_WIDE_ROOM(__to), __format,
                                 __builtin_va_arg_pack()))
#endif

__END_DECLS

#endif
