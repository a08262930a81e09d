/* The part of getopt.h that unistd.h publishes too. */
#ifndef _BITS_GETOPT_H
#define _BITS_GETOPT_H 1

#include <features.h>

__BEGIN_DECLS

extern char *optarg;
extern int optind, opterr, optopt;

int getopt(int, char *const *, const char *) __THROW;

__END_DECLS

#endif
