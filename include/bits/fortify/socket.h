#ifndef _BITS_FORTIFY_SOCKET_H
#define _BITS_FORTIFY_SOCKET_H 1

#include <bits/fortify/checked.h>

__BEGIN_DECLS

ssize_t __recv_chk(int, void *, size_t, size_t, int);
__KEEL_CHECKED_BY(ssize_t, recv, (int __fd, void *__to, size_t __size, int __flags), __KEEL_MAY_THROW,
                  __recv_chk(__fd, __to, __size, __KEEL_ROOM(__to), __flags))

ssize_t __recvfrom_chk(int, void *, size_t, size_t, int, __SOCKADDR_ARG, socklen_t *);
__KEEL_CHECKED_BY(ssize_t, recvfrom,
                  (int __fd, void *__to, size_t __size, int __flags, __SOCKADDR_ARG __from, socklen_t *__length),
                  __KEEL_MAY_THROW, __recvfrom_chk(__fd, __to, __size, __KEEL_ROOM(__to), __flags, __from, __length))

__END_DECLS

#endif
