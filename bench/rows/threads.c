/* The allocator, threads and mutexes. */
#include "bench.h"
#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

static void in_two_threads(void *(*first)(void *), void *(*second)(void *))
{
    pthread_t threads[2];
    if (pthread_create(&threads[0], NULL, first, (void *)1) || pthread_create(&threads[1], NULL, second, (void *)2))
        abort();
    pthread_join(threads[0], NULL);
    pthread_join(threads[1], NULL);
}

/* Most blocks are small, and one in sixteen is up to 4 KiB. */
static size_t block_size(unsigned long *state) { return 8 + below_from(state, below_from(state, 16) ? 248 : 4088); }

static void *churn(void *seed)
{
    unsigned long state = (unsigned long)seed;
    size_t slots = 10000 * scale;
    char **blocks = calloc(slots, sizeof *blocks);
    for (size_t round = 0; round < 30 * slots; round++) {
        char **slot = &blocks[below_from(&state, slots)];
        size_t size = block_size(&state);
        free(*slot);
        *slot = malloc(size);
        (*slot)[0] = (*slot)[size - 1] = 1;
    }
    for (size_t index = 0; index < slots; index++)
        free(blocks[index]);
    free(blocks);
    return NULL;
}

ROW(churn_alone, ALLOCATOR, "malloc churn")
{
    while (timing())
        churn(NULL);
}

ROW(churn_together, PARALLEL, "malloc churn, 2 threads")
{
    while (timing())
        in_two_threads(churn, churn);
}

enum { PARCEL = 256, PARCELS = 16 };

static char *queue[PARCELS][PARCEL];
static _Alignas(64) atomic_size_t produced;
static _Alignas(64) atomic_size_t consumed;

static void *produce(void *seed)
{
    unsigned long state = (unsigned long)seed;
    for (size_t parcel = 0; parcel < 1000 * scale; produced = ++parcel) {
        while (parcel - consumed == PARCELS)
            sched_yield();
        for (int index = 0; index < PARCEL; index++)
            *(queue[parcel % PARCELS][index] = malloc(block_size(&state))) = 1;
    }
    return NULL;
}

static void *consume(void *unused)
{
    for (size_t parcel = 0; parcel < 1000 * scale; consumed = ++parcel) {
        while (parcel == produced)
            sched_yield();
        for (int index = 0; index < PARCEL; index++) {
            USE(*queue[parcel % PARCELS][index]);
            free(queue[parcel % PARCELS][index]);
        }
    }
    return unused;
}

ROW(hand_over, PARALLEL, "malloc producer, consumer")
{
    while (timing()) {
        produced = consumed = 0;
        in_two_threads(produce, consume);
    }
}

/* Many strings that grow by a few bytes at a time, and one array that grows by half. */
ROW(grow, ALLOCATOR, "realloc growth")
{
    enum { STRINGS = 100 };
    while (timing()) {
        char *blocks[STRINGS] = {0}, *array = NULL;
        for (size_t size = 24; size < 6000 * scale; size += 24)
            for (int index = 0; index < STRINGS; index++)
                (blocks[index] = realloc(blocks[index], size))[size - 1] = 1;
        for (size_t filled = 0, size = 64; size < (4 << 20) * scale; filled = size, size += size / 2)
            memset((array = realloc(array, size)) + filled, 1, size - filled);
        for (int index = 0; index < STRINGS; index++)
            free(blocks[index]);
        free(array);
    }
}

static void *do_nothing(void *argument) { return argument; }

ROW(create_and_join, KERNEL, "thread create, join")
{
    pthread_t thread;
    while (timing())
        for (size_t round = 0; round < 10 * scale; round++)
            if (pthread_create(&thread, NULL, do_nothing, NULL) || pthread_join(thread, NULL))
                abort();
}

static void *count_under_lock(void *argument)
{
    static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
    static long count;
    for (size_t round = 0; round < 200000 * scale; round++) {
        pthread_mutex_lock(&mutex);
        USE(count++);
        pthread_mutex_unlock(&mutex);
    }
    return argument;
}

ROW(lock_alone, COMPUTE, "mutex uncontended")
{
    /* Libraries take shortcuts in a process that has never had a second thread. */
    in_two_threads(do_nothing, do_nothing);
    while (timing())
        count_under_lock(NULL);
}

ROW(lock_together, CONTENDED, "mutex contended")
{
    while (timing())
        in_two_threads(count_under_lock, count_under_lock);
}
