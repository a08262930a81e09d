#ifndef _SYS_FANOTIFY_H
#define _SYS_FANOTIFY_H 1

#include <features.h>
#include <linux/fanotify.h>
#include <stdint.h>

__BEGIN_DECLS

int fanotify_init(unsigned int, unsigned int) __THROW;
int fanotify_mark(int, unsigned int, uint64_t, int, const char *) __THROW;

__END_DECLS

#endif
