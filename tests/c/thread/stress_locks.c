/* Mutexes, spin locks and read-write locks keep threads apart, whether they wait, try or time out. */
#include "support.h"

enum { THREADS = 4 };

static pthread_mutex_t mutex;
static pthread_spinlock_t spin;
static pthread_rwlock_t rwlock;
static atomic_int writers, readers;

static void be_alone(unsigned turn)
{
    CHECK(writers++ == 0 && readers == 0);
    if (turn % 256 == 0)
        sched_yield();
    writers--;
}

static struct timespec in_a_moment(void)
{
    struct timespec time = in_milliseconds(CLOCK_REALTIME, 0);
    time.tv_nsec |= 0x3fff;
    time.tv_nsec -= time.tv_nsec > 999999999 ? 0x4000 : 0;
    return time;
}

static int was_taken(int result)
{
    CHECK(result == 0 || result == EBUSY || result == ETIMEDOUT);
    return result == 0;
}

static void *use_mutex(void *index)
{
    unsigned turn = (long)index;
    FOR_MILLISECONDS(15) {
        struct timespec soon = in_a_moment();
        turn++;
        if (was_taken(turn % 7 == 0   ? pthread_mutex_trylock(&mutex)
                      : turn % 5 == 0 ? pthread_mutex_timedlock(&mutex, &soon)
                                      : pthread_mutex_lock(&mutex))) {
            be_alone(turn);
            OK(pthread_mutex_unlock(&mutex));
        }
    }
    return NULL;
}

static void *use_spin_lock(UNUSED void *index)
{
    FOR_MILLISECONDS(10) {
        OK(pthread_spin_lock(&spin));
        be_alone(1);
        OK(pthread_spin_unlock(&spin));
    }
    return NULL;
}

static void *use_rwlock(void *index)
{
    unsigned seed = (long)index;
    FOR_MILLISECONDS(25) {
        struct timespec soon = in_a_moment();
        unsigned choice = rand_r(&seed) >> 4, is_timed = choice & 0x300;
        if (choice & 0x400) {
            if (!was_taken(is_timed ? pthread_rwlock_timedwrlock(&rwlock, &soon) : pthread_rwlock_wrlock(&rwlock)))
                continue;
            be_alone(choice);
        } else {
            if (!was_taken(is_timed ? pthread_rwlock_timedrdlock(&rwlock, &soon) : pthread_rwlock_rdlock(&rwlock)))
                continue;
            readers++;
            if (choice % 256 == 0)
                sched_yield();
            CHECK(writers == 0);
            readers--;
        }
        OK(pthread_rwlock_unlock(&rwlock));
    }
    return NULL;
}

int main(void)
{
    for (int options = 0; options < 5; options++) {
        init_mutex(&mutex, options / 4 ? PTHREAD_MUTEX_RECURSIVE : PTHREAD_MUTEX_NORMAL, options & 1, options >> 1 & 1, 0);
        in_threads(THREADS, use_mutex);
        OK(pthread_mutex_destroy(&mutex));
    }
    OK(pthread_spin_init(&spin, PTHREAD_PROCESS_PRIVATE));
    in_threads(THREADS, use_spin_lock);
    OK(pthread_spin_destroy(&spin));
    rwlock = (pthread_rwlock_t)PTHREAD_RWLOCK_INITIALIZER;
    in_threads(THREADS, use_rwlock);
    rwlock = (pthread_rwlock_t)PTHREAD_RWLOCK_WRITER_NONRECURSIVE_INITIALIZER_NP;
    in_threads(THREADS + 1, use_rwlock);
    OK(pthread_rwlock_trywrlock(&rwlock));
    return 0;
}
