/* Condition variables, semaphores, barriers and pthread_once lose no wake-up. A lost one shows as a hang. */
#include "support.h"

enum { PAIRS = 3, CAPACITY = 2, END = -1 };

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t not_empty = PTHREAD_COND_INITIALIZER, not_full = PTHREAD_COND_INITIALIZER;
static sem_t items, room;
static int queue[CAPACITY], length, by_semaphores;
static atomic_long balance;

static void put(int item)
{
    if (by_semaphores)
        await(&room);
    OK(pthread_mutex_lock(&mutex));
    while (length == CAPACITY)
        OK(pthread_cond_wait(&not_full, &mutex));
    queue[length++] = item;
    OK(pthread_mutex_unlock(&mutex));
    OK(by_semaphores ? sem_post(&items) : pthread_cond_signal(&not_empty));
}

static int take(int is_impatient)
{
    struct timespec soon = in_milliseconds(CLOCK_REALTIME, 0);
    if (by_semaphores && (!is_impatient || sem_timedwait(&items, &soon) != 0))
        await(&items);
    OK(pthread_mutex_lock(&mutex));
    if (length == 0 && is_impatient)
        pthread_cond_timedwait(&not_empty, &mutex, &soon);
    while (length == 0)
        OK(pthread_cond_wait(&not_empty, &mutex));
    int item = queue[--length];
    OK(by_semaphores ? sem_post(&room) : pthread_cond_signal(&not_full));
    OK(pthread_mutex_unlock(&mutex));
    return item;
}

static void *produce(UNUSED void *index)
{
    int item = 0;
    FOR_MILLISECONDS(30) {
        balance += ++item;
        put(item);
    }
    return NULL;
}

static void *consume(void *index)
{
    for (int item; (item = take(index == NULL)) != END;)
        balance -= item;
    return NULL;
}

static void test_queue(void)
{
    pthread_t consumers[PAIRS];
    for (long index = 0; index < PAIRS; index++)
        consumers[index] = start(consume, (void *)index);
    in_threads(PAIRS, produce);
    while (balance != 0)
        usleep(100);
    for (int index = 0; index < PAIRS; index++)
        put(END);
    for (int index = 0; index < PAIRS; index++)
        join(consumers[index]);
    CHECK_EQ(length, 0);
}

static pthread_barrier_t barrier;
static pthread_once_t once;
static atomic_int serial_count, once_count;
static int is_over;
static struct timespec end;

static void count_once(void)
{
    sched_yield();
    once_count++;
}

static void *go_through_rounds(UNUSED void *index)
{
    for (int round = 1; !is_over; round++) {
        OK(pthread_once(&once, count_once));
        CHECK_EQ(once_count, round);
        if (pthread_barrier_wait(&barrier) == PTHREAD_BARRIER_SERIAL_THREAD) {
            serial_count++;
            once = (pthread_once_t)PTHREAD_ONCE_INIT;
            is_over = round >= 10 && has_passed(CLOCK_MONOTONIC, end);
        }
        pthread_barrier_wait(&barrier);
        CHECK_EQ(serial_count, round);
    }
    return NULL;
}

int main(void)
{
    OK(sem_init(&items, 0, 0));
    OK(sem_init(&room, 0, CAPACITY));
    for (by_semaphores = 0; by_semaphores < 2; by_semaphores++)
        test_queue();
    OK(pthread_barrier_init(&barrier, NULL, 4));
    end = in_milliseconds(CLOCK_MONOTONIC, 30);
    in_threads(4, go_through_rounds);
    return 0;
}
