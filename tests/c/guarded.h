/* Memory between two pages that fault when touched. */
#ifndef GUARDED_H
#define GUARDED_H

#include "check.h"
#include <sys/mman.h>

enum { GUARDED_SIZE = 1 << 16 };

static inline char *map_guarded(void)
{
    char *start = mmap(0, 3 * GUARDED_SIZE, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    CHECK(start != MAP_FAILED);
    CHECK_EQ(mprotect(start + GUARDED_SIZE, GUARDED_SIZE, PROT_READ | PROT_WRITE), 0);
    return start + GUARDED_SIZE;
}

#endif
