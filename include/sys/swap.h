#ifndef _SYS_SWAP_H
#define _SYS_SWAP_H 1

#include <features.h>

#define SWAP_FLAG_PRIO_SHIFT 0
#define SWAP_FLAG_PRIO_MASK 0x7FFF
#define SWAP_FLAG_PREFER 0x8000
#define SWAP_FLAG_DISCARD 0x10000

__BEGIN_DECLS

int swapoff(const char *) __THROW;
int swapon(const char *, int) __THROW;

__END_DECLS

#endif
