/* An allocator that takes the library's place, refuses blocks on request, and counts those in use. */
#ifndef FAILING_ALLOCATOR_H
#define FAILING_ALLOCATOR_H

#include "check.h"
#include <stdlib.h>
#include <string.h>

static _Atomic long live_blocks, allocation_count;
/* Runs at the start of every allocation, if set. */
static void (*on_allocation)(void);

/* The allocations whose numbers lie in this range fail. */
static _Atomic long first_refused, end_of_refused;

static inline void refuse_once_after(long allowed)
{
    first_refused = allocation_count + allowed;
    end_of_refused = first_refused + 1;
}

static inline void refuse_all_after(long allowed)
{
    first_refused = allocation_count + allowed;
    end_of_refused = __LONG_MAX__;
}

/* Says whether anything was refused since the last request. */
static inline int stop_refusing(void)
{
    end_of_refused = 0;
    return allocation_count > first_refused;
}

struct block_header {
    size_t size, is_live;
};

static inline struct block_header *header_of(void *block)
{
    return (struct block_header *)((__UINTPTR_TYPE__)block - sizeof(struct block_header));
}

/* Memory is never reused, and is neither zero when it is new nor intact when it is freed. */
__attribute__((noinline)) void *malloc(size_t size)
{
    static _Alignas(16) char arena[256 << 20];
    static _Atomic size_t used;
    if (on_allocation)
        on_allocation();
    long number = allocation_count++;
    if (size > sizeof arena || (number >= first_refused && number < end_of_refused))
        return errno = ENOMEM, NULL;
    size_t step = sizeof(struct block_header) + (size + 15) / 16 * 16, end = used += step;
    CHECK(end <= sizeof arena);
    struct block_header *header = (struct block_header *)(arena + end - step);
    *header = (struct block_header){size, 1};
    live_blocks++;
    return memset(header + 1, 0xa5, size < 256 ? size : 256);
}

__attribute__((noinline)) void free(void *block)
{
    if (!block)
        return;
    struct block_header *header = header_of(block);
    CHECK_EQ(header->is_live--, 1);
    memset(block, 0xdd, header->size < 256 ? header->size : 256);
    live_blocks--;
}

void *calloc(size_t count, size_t size)
{
    void *block = malloc(count * size);
    return block ? memset(block, 0, count * size) : NULL;
}

void *realloc(void *old, size_t size)
{
    void *block = malloc(size);
    if (block && old) {
        memcpy(block, old, header_of(old)->size < size ? header_of(old)->size : size);
        free(old);
    }
    return block;
}

#endif
