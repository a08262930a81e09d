#ifndef _BITS_FORTIFY_UNISTD_H
#define _BITS_FORTIFY_UNISTD_H 1

#include <bits/fortify/checked.h>

__BEGIN_DECLS

__KEEL_CHECKED(ssize_t, read, (int __fd, void *__to, size_t __size), __KEEL_MAY_THROW, (__fd, __to, __size),
               __KEEL_ROOM(__to))
__KEEL_CHECKED(char *, getcwd, (char *__to, size_t __size), __THROW, (__to, __size), __KEEL_MEMBER_ROOM(__to))
__KEEL_CHECKED(int, getgroups, (int __count, gid_t *__to), __THROW, (__count, __to), __KEEL_MEMBER_ROOM(__to))
__KEEL_CHECKED(int, ttyname_r, (int __fd, char *__to, size_t __size), __THROW, (__fd, __to, __size),
               __KEEL_MEMBER_ROOM(__to))

#if __KEEL_POSIX >= 2008
__KEEL_CHECKED(ssize_t, pread, (int __fd, void *__to, size_t __size, off_t __offset), __KEEL_MAY_THROW, (__fd, __to,
               __size, __offset), __KEEL_ROOM(__to))
__KEEL_CHECKED(ssize_t, readlink, (const char *__path, char *__to, size_t __size), __THROW, (__path, __to, __size),
               __KEEL_MEMBER_ROOM(__to))
__KEEL_CHECKED(ssize_t, readlinkat, (int __fd, const char *__path, char *__to, size_t __size), __THROW, (__fd, __path,
               __to, __size), __KEEL_MEMBER_ROOM(__to))
__KEEL_CHECKED(size_t, confstr, (int __name, char *__to, size_t __size), __THROW, (__name, __to, __size),
               __KEEL_MEMBER_ROOM(__to))
__KEEL_CHECKED(int, getlogin_r, (char *__to, size_t __size), __KEEL_MAY_THROW, (__to, __size), __KEEL_MEMBER_ROOM(__to))
__KEEL_CHECKED(int, gethostname, (char *__to, size_t __size), __THROW, (__to, __size), __KEEL_MEMBER_ROOM(__to))
#endif

#if __KEEL_BSD
__KEEL_CHECKED(int, getdomainname, (char *__to, size_t __size), __THROW, (__to, __size), __KEEL_MEMBER_ROOM(__to))
#endif

__END_DECLS

#endif
