#ifndef _SYS_PIDFD_H
#define _SYS_PIDFD_H 1

#include <fcntl.h>
#include <bits/siginfo.h>

#define PIDFD_NONBLOCK O_NONBLOCK

__BEGIN_DECLS

int pidfd_open(__pid_t, unsigned int) __THROW;
int pidfd_getfd(int, int, unsigned int) __THROW;
int pidfd_send_signal(int, int, siginfo_t *, unsigned int) __THROW;

__END_DECLS

#endif
