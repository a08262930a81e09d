#ifndef _GNU_LIBC_VERSION_H
#define _GNU_LIBC_VERSION_H 1

#include <features.h>

__BEGIN_DECLS

/* The release of glibc whose ABI keel has. */
const char *gnu_get_libc_version(void) __THROW;
const char *gnu_get_libc_release(void) __THROW;

__END_DECLS

#endif
