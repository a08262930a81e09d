#ifndef _SYS_MEMBARRIER_H
#define _SYS_MEMBARRIER_H 1

#include <features.h>
#include <linux/membarrier.h>

__BEGIN_DECLS

int membarrier(int, int) __THROW;

__END_DECLS

#endif
