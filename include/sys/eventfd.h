#ifndef _SYS_EVENTFD_H
#define _SYS_EVENTFD_H 1

#include <features.h>
#include <stdint.h>

typedef uint64_t eventfd_t;

#define EFD_SEMAPHORE 01
#define EFD_NONBLOCK 04000
#define EFD_CLOEXEC 02000000

__BEGIN_DECLS

int eventfd(unsigned int, int) __THROW;
int eventfd_read(int, eventfd_t *);
int eventfd_write(int, eventfd_t);

__END_DECLS

#endif
