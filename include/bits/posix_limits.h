/* The limits that POSIX adds to limits.h. */
#ifndef _BITS_POSIX_LIMITS_H
#define _BITS_POSIX_LIMITS_H 1

#define NAME_MAX 255
#define PATH_MAX 4096
#define SSIZE_MAX LONG_MAX

#endif
