/* What each allocation function promises. */
// test-flags: -Wno-alloc-size-larger-than -Wno-use-after-free
#define _GNU_SOURCE
#include "check.h"
#include <malloc.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static void sizes(void)
{
    for (size_t size = 0; size < 6 << 20; size += 1 + size / 7) {
        char *block = malloc(size);
        CHECK(block && (uintptr_t)block % 16 == 0 && malloc_usable_size(block) >= size);
        memset(block, 0xff, malloc_usable_size(block));
        errno = EDOM;
        free(block);
        CHECK_EQ(errno, EDOM);
        block = calloc(size, 1);
        CHECK(block && (!size || (!block[0] && !memcmp(block, block + 1, size - 1))));
        free(block);
    }
    free(NULL);
    CHECK_EQ(malloc_usable_size(NULL), 0);
}

static void alignments(void)
{
    for (size_t align = sizeof(void *); align <= 16 << 20; align *= 2) {
        size_t sizes[] = {0, 1, align, 3 * align + 5, 40000, 1 << 20};
        void *blocks[6];
        for (int index = 0; index < 6; index++) {
            CHECK_EQ(posix_memalign(&blocks[index], align, sizes[index]), 0);
            CHECK((uintptr_t)blocks[index] % align == 0 && malloc_usable_size(blocks[index]) >= sizes[index]);
            memset(blocks[index], 1, sizes[index] < 100000 ? sizes[index] : 100000);
        }
        for (int index = 0; index < 6; index++)
            free(blocks[index]);
    }
    size_t page = sysconf(_SC_PAGESIZE);
    void *blocks[] = {aligned_alloc(256, 256), memalign(200, 1), valloc(1), pvalloc(page + 1)};
    CHECK((uintptr_t)blocks[0] % 256 == 0 && (uintptr_t)blocks[1] % 256 == 0);
    CHECK((uintptr_t)blocks[2] % page == 0 && (uintptr_t)blocks[3] % page == 0);
    CHECK(malloc_usable_size(blocks[3]) >= 2 * page);
    for (int index = 0; index < 4; index++)
        free(blocks[index]);
#ifdef __KEEL__
    CHECK(memalignment(NULL) == 0 && memalignment((void *)0x30) == 16);
    free_sized(malloc(10), 10);
    free_aligned_sized(aligned_alloc(64, 64), 64, 64);
    CHECK_FAILS_WITH(aligned_alloc(24, 48), NULL, EINVAL);
#endif
}

static void failures(void)
{
    void *untouched = &untouched;
    CHECK_EQ(posix_memalign(&untouched, 24, 1), EINVAL);
    CHECK_EQ(posix_memalign(&untouched, 4, 1), EINVAL);
    CHECK_EQ(posix_memalign(&untouched, (size_t)1 << 62, 1), ENOMEM);
    CHECK(untouched == &untouched);
    CHECK_FAILS_WITH(calloc((size_t)1 << 32, (size_t)1 << 32), NULL, ENOMEM);

    size_t impossible[] = {SIZE_MAX, SIZE_MAX - 4095, (size_t)PTRDIFF_MAX + 1, PTRDIFF_MAX, (size_t)1 << 60};
    for (size_t size = 8; size < 8 << 20; size *= 8)
        for (int index = 0; index < 5; index++) {
            char *block = strcpy(malloc(size), "kept");
            CHECK_FAILS_WITH(malloc(impossible[index]), NULL, ENOMEM);
            CHECK_FAILS_WITH(memalign(1 << 20, impossible[index]), NULL, ENOMEM);
            CHECK_FAILS_WITH(pvalloc(impossible[index]), NULL, ENOMEM);
            CHECK_FAILS_WITH(realloc(block, impossible[index]), NULL, ENOMEM);
            CHECK_FAILS_WITH(reallocarray(block, impossible[index], 32), NULL, ENOMEM);
            CHECK_STR(block, "kept");
            free(block);
        }
}

static void resizing(void)
{
    unsigned char *block = NULL;
    size_t filled = 0;
    for (size_t size = 1; size < 9 << 20; size += 1 + size / 5) {
        CHECK((block = reallocarray(block, size, 1)));
        for (; filled < size; filled++)
            block[filled] = filled % 251;
    }
    for (size_t size = filled; size; size = size * 2 / 5) {
        CHECK((block = realloc(block, size)));
        for (size_t index = 0; index < size; index += 1 + index / 1000)
            CHECK_EQ(block[index], index % 251);
    }
    CHECK(malloc_usable_size(block) < 8192);
    CHECK(!realloc(block, 0));
}

static void statistics(void)
{
    struct mallinfo2 before = mallinfo2();
    void *small = malloc(5000), *huge = malloc(64 << 20);
    struct mallinfo2 during = mallinfo2();
    CHECK(during.uordblks >= before.uordblks + 5000 && during.arena == during.uordblks + during.fordblks);
    CHECK(during.hblks == before.hblks + 1 && during.hblkhd >= before.hblkhd + (64 << 20));
    free(small);
    free(huge);
    CHECK(mallinfo2().uordblks == before.uordblks && mallinfo2().hblkhd == before.hblkhd);
}

int main(void)
{
    sizes();
    alignments();
    failures();
    resizing();
    /* This time the block can move to the mapping that the first one left. */
    resizing();
    statistics();
    return 0;
}
