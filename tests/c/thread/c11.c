/* threads.h. */
#include "support.h"
#include <threads.h>

static mtx_t mutex;
static cnd_t condition;
static tss_t key;
static once_flag once = ONCE_FLAG_INIT;
static thread_local int own = 3;
static int calls, arrived, released;
static atomic_int destroyed;

static void count_call(void)
{
    calls++;
}

static void count_destruction(UNUSED void *value)
{
    destroyed++;
}

static int meet(void *result)
{
    call_once(&once, count_call);
    CHECK(tss_get(key) == NULL && own++ == 3);
    CHECK(tss_set(key, &own) == thrd_success && tss_get(key) == &own);
    OK(mtx_lock(&mutex));
    arrived++;
    OK(cnd_broadcast(&condition));
    while (!released)
        OK(cnd_wait(&condition, &mutex));
    OK(cnd_signal(&condition));
    OK(mtx_unlock(&mutex));
    if (result)
        thrd_exit(-7);
    return -8;
}

static int find_held(UNUSED void *argument)
{
    CHECK_TIMES_OUT(CLOCK_REALTIME, mtx_timedlock(&mutex, &soon), thrd_timedout);
    return mtx_trylock(&mutex);
}

int main(void)
{
    thrd_t threads[3], other;
    int result;
    OK(mtx_init(&mutex, mtx_timed | mtx_recursive));
    OK(cnd_init(&condition));
    OK(tss_create(&key, count_destruction));

    OK(mtx_lock(&mutex));
    OK(mtx_trylock(&mutex));
    OK(mtx_unlock(&mutex));
    CHECK_TIMES_OUT(CLOCK_REALTIME, cnd_timedwait(&condition, &mutex, &soon), thrd_timedout);
    OK(thrd_create(&other, find_held, NULL));
    CHECK(!thrd_equal(other, thrd_current()) && thrd_equal(thrd_current(), thrd_current()));
    OK(thrd_join(other, &result));
    CHECK_EQ(result, thrd_busy);

    for (long index = 0; index < 3; index++)
        OK(thrd_create(&threads[index], meet, (void *)index));
    while (arrived < 3)
        OK(cnd_wait(&condition, &mutex));
    released = 1;
    OK(cnd_broadcast(&condition));
    OK(mtx_unlock(&mutex));
    CHECK(thrd_join(threads[0], &result) == thrd_success && result == -8);
    CHECK(thrd_join(threads[1], &result) == thrd_success && result == -7);
    OK(thrd_detach(threads[2]));
    while (destroyed < 3)
        thrd_yield();
    CHECK_EQ(calls, 1);

    CHECK_TIMES_OUT(CLOCK_MONOTONIC, thrd_sleep(&(struct timespec){0, 5000000}, NULL), 0);
    CHECK(thrd_sleep(&(struct timespec){0, -1}, NULL) < -1);
    tss_delete(key);
    cnd_destroy(&condition);
    mtx_destroy(&mutex);
    return 0;
}
