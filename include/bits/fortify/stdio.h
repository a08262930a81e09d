#ifndef _BITS_FORTIFY_STDIO_H
#define _BITS_FORTIFY_STDIO_H 1

#include <bits/fortify/checked.h>

__BEGIN_DECLS

char *__fgets_chk(char *, size_t, int, FILE *);
__KEEL_CHECKED_BY(char *, fgets, (char *__to, int __size, FILE *__stream), __KEEL_MAY_THROW,
                  __fgets_chk(__to, __KEEL_MEMBER_ROOM(__to), __size, __stream))

size_t __fread_chk(void *, size_t, size_t, size_t, FILE *);
__KEEL_CHECKED_BY(size_t, fread, (void *__to, size_t __size, size_t __count, FILE *__stream), __KEEL_MAY_THROW,
                  __fread_chk(__to, __KEEL_ROOM(__to), __size, __count, __stream))

#define __KEEL_FORMAT_CHECKS(to) __KEEL_FORTIFY - 1, __KEEL_MEMBER_ROOM(to)

__KEEL_CHECKED_BY(int, vsprintf, (char *__to, const char *__format, __builtin_va_list __list), __THROW,
                  __builtin___vsprintf_chk(__to, __KEEL_FORMAT_CHECKS(__to), __format, __list))
#if __KEEL_ISOC >= 1999
__KEEL_CHECKED_BY(int, vsnprintf, (char *__to, size_t __size, const char *__format, __builtin_va_list __list), __THROW,
                  __builtin___vsnprintf_chk(__to, __size, __KEEL_FORMAT_CHECKS(__to), __format, __list))
#endif

/* clang can't pass variadic arguments on, so it gets macros, which C++ can't have. */
#ifndef __clang__
__KEEL_CHECKED_BY(int, sprintf, (char *__to, const char *__format, ...), __THROW,
                  __builtin___sprintf_chk(__to, __KEEL_FORMAT_CHECKS(__to), __format, __builtin_va_arg_pack()))
#if __KEEL_ISOC >= 1999
__KEEL_CHECKED_BY(int, snprintf, (char *__to, size_t __size, const char *__format, ...), __THROW,
                  __builtin___snprintf_chk(__to, __size, __KEEL_FORMAT_CHECKS(__to), __format, __builtin_va_arg_pack()))
#endif
#elif !defined __cplusplus && __KEEL_ISOC >= 1999
#define sprintf(to, ...) __builtin___sprintf_chk(to, __KEEL_FORMAT_CHECKS(to), __VA_ARGS__)
#define snprintf(to, size, ...) __builtin___snprintf_chk(to, size, __KEEL_FORMAT_CHECKS(to), __VA_ARGS__)
#endif

__END_DECLS

#endif
