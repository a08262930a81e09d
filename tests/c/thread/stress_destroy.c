/* An object may be destroyed and unmapped as soon as POSIX allows, while other threads are still in its functions. */
#include "support.h"

enum { THREADS = 3 };

static pthread_mutex_t outer = PTHREAD_MUTEX_INITIALIZER;
static int waiting, released;

static struct page {
    pthread_mutex_t mutex;
    pthread_rwlock_t rwlock;
    pthread_cond_t condition;
    pthread_barrier_t barrier;
    sem_t semaphore;
    int users;
} *page;

static void discard(void)
{
    OK(munmap(page, sizeof *page));
}

static void *leave_mutex(UNUSED void *index)
{
    OK(pthread_mutex_lock(&page->mutex));
    int is_last = ++page->users == THREADS;
    OK(pthread_mutex_unlock(&page->mutex));
    if (is_last) {
        OK(pthread_mutex_destroy(&page->mutex));
        discard();
    }
    return NULL;
}

static void *leave_rwlock(UNUSED void *index)
{
    OK(pthread_rwlock_wrlock(&page->rwlock));
    int is_last = ++page->users == THREADS;
    OK(pthread_rwlock_unlock(&page->rwlock));
    if (is_last)
        discard();
    return NULL;
}

static void *leave_condition(UNUSED void *index)
{
    OK(pthread_mutex_lock(&outer));
    if (++waiting == THREADS) {
        released = 1;
        OK(pthread_cond_broadcast(&page->condition));
        OK(pthread_cond_destroy(&page->condition));
        discard();
    }
    while (!released)
        OK(pthread_cond_wait(&page->condition, &outer));
    OK(pthread_mutex_unlock(&outer));
    return NULL;
}

static void *leave_barrier(void *index)
{
    pthread_barrier_wait(&page->barrier);
    if (index == NULL) {
        OK(pthread_barrier_destroy(&page->barrier));
        discard();
    }
    return NULL;
}

static void *leave_semaphore(void *index)
{
    if (index != NULL)
        return (void *)(long)sem_post(&page->semaphore);
    for (int count = 1; count < THREADS; count++)
        await(&page->semaphore);
    OK(sem_destroy(&page->semaphore));
    discard();
    return NULL;
}

int main(void)
{
    void *(*routines[])(void *) = {leave_mutex, leave_rwlock, leave_condition, leave_barrier, leave_semaphore};
    int round = 0;
    FOR_MILLISECONDS(120) {
        page = shared_memory(sizeof *page);
        init_mutex(&page->mutex, round % 3, PTHREAD_PRIO_NONE, round % 2, 0);
        OK(pthread_rwlock_init(&page->rwlock, NULL));
        OK(pthread_cond_init(&page->condition, NULL));
        OK(pthread_barrier_init(&page->barrier, NULL, THREADS));
        OK(sem_init(&page->semaphore, 0, 0));
        waiting = released = 0;
        in_threads(THREADS, routines[round++ % COUNT(routines)]);
    }
    return 0;
}
