/* Threads swap blocks of all sizes through shared slots. No block's contents may change, and none may be lost. */
#include "check.h"
#include <malloc.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

enum { THREADS = 4, GENERATIONS = 5, SLOTS = 2000, ROUNDS = 15000, MARKED = 256 };

static size_t *_Atomic slots[SLOTS];

static size_t marked_words(size_t size) { return (size < MARKED ? size : MARKED) / sizeof size; }

static size_t *mark(size_t *block, size_t size)
{
    CHECK(block);
    for (size_t index = 0; index < marked_words(size); index++)
        block[index] = size;
    if (size > MARKED)
        ((char *)block)[size - 1] = 7;
    return block;
}

static size_t *verify(size_t *block)
{
    for (size_t index = 0; block && index < marked_words(*block); index++)
        CHECK_EQ(block[index], *block);
    CHECK(!block || *block <= MARKED || ((char *)block)[*block - 1] == 7);
    return block;
}

static void *work(void *seed)
{
    unsigned long state = (unsigned long)seed;
    for (int round = 0; round < ROUNDS; round++) {
        state = state * 6364136223846793005 + 1442695040888963407;
        size_t size = 8 + (state >> 20) % (round % 400 == 0 ? 3 << 20 : round % 20 == 0 ? 200000 : 600);
        size_t *_Atomic *slot = &slots[(state >> 44) % SLOTS];
        size_t *block = round % 3 ? malloc(size) : realloc(verify(atomic_exchange(slot, NULL)), size);
        free(verify(atomic_exchange(slot, mark(block, size))));
        if (round % 7000 == 6999)
            malloc_trim(0);
    }
    return NULL;
}

int main(void)
{
    for (long generation = 0; generation < GENERATIONS; generation++) {
        pthread_t threads[THREADS];
        for (long index = 0; index < THREADS; index++)
            CHECK_EQ(pthread_create(&threads[index], NULL, work, (void *)(generation * THREADS + index)), 0);
        for (int index = 0; index < THREADS; index++)
            CHECK_EQ(pthread_join(threads[index], NULL), 0);
    }
    for (int index = 0; index < SLOTS; index++)
        free(verify(slots[index]));
#ifdef __KEEL__
    CHECK(mallinfo2().uordblks == 0 && mallinfo2().hblks == 0);
#endif
    return 0;
}
