#ifndef _BITS_FORTIFY_POLL_H
#define _BITS_FORTIFY_POLL_H 1

#include <bits/fortify/checked.h>

__BEGIN_DECLS

__KEEL_CHECKED(int, poll, (struct pollfd *__to, nfds_t __count, int __timeout), __KEEL_MAY_THROW, (__to, __count,
               __timeout), __KEEL_MEMBER_ROOM(__to))

#if __KEEL_GNU
__KEEL_CHECKED(int, ppoll, (struct pollfd *__to, nfds_t __count, const struct timespec *__timeout, const __sigset_t
               *__mask), __KEEL_MAY_THROW, (__to, __count, __timeout, __mask), __KEEL_MEMBER_ROOM(__to))
#endif

__END_DECLS

#endif
