#ifndef _SYS_SINGLE_THREADED_H
#define _SYS_SINGLE_THREADED_H 1

#include <features.h>

__BEGIN_DECLS

/* Nonzero until the process starts a second thread. */
extern char __libc_single_threaded;

__END_DECLS

#endif
