/* A call that has taken effect is never also cancelled, and a cancelled waiter takes no other thread's wake-up. */
// test-skip-glibc: before version 2.41 it cancels calls that have taken effect
#include "support.h"

static int ends[2];
static sem_t tokens;
static atomic_long taken, opened;
static unsigned seed = 1;

static void delay(void)
{
    for (volatile int turns = rand_r(&seed) % 20000; turns > 0;)
        turns--;
}

static void cancel_and_join(pthread_t thread)
{
    OK(pthread_cancel(thread));
    CHECK(join(thread) == PTHREAD_CANCELED);
}

static void *read_bytes(void *argument)
{
    for (char byte; read(ends[0], &byte, 1) == 1;)
        taken++;
    return argument;
}

static void test_read(void)
{
    char bytes[8] = "";
    taken = 0;
    OK(pipe(ends));
    pthread_t thread = start(read_bytes, NULL);
    delay();
    CHECK_EQ(write(ends[1], bytes, sizeof bytes), sizeof bytes);
    cancel_and_join(thread);
    OK(close(ends[1]));
    CHECK_EQ(taken + read(ends[0], bytes, sizeof bytes), sizeof bytes);
    OK(close(ends[0]));
}

static void *open_and_close(UNUSED void *argument)
{
    for (;;) {
        opened = open("/dev/null", O_RDONLY);
        close(opened);
        opened = -1;
    }
    return NULL;
}

static void test_descriptors(void)
{
    int lowest = dup(STDERR_FILENO);
    OK(close(lowest));
    opened = -1;
    pthread_t thread = start(open_and_close, NULL);
    delay();
    cancel_and_join(thread);
    CHECK_EQ(close(lowest) == 0, opened == lowest);
}

static void *take_tokens(void *argument)
{
    while (sem_wait(&tokens) == 0)
        taken++;
    return argument;
}

static void test_semaphore(void)
{
    taken = 0;
    OK(sem_init(&tokens, 0, 0));
    pthread_t victim = start(take_tokens, NULL), survivor = start(take_tokens, NULL);
    delay();
    OK(sem_post(&tokens));
    cancel_and_join(victim);
    while (taken != 1)
        sched_yield();
    cancel_and_join(survivor);
}

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t condition;
static int offered;

static void unlock(void *held)
{
    OK(pthread_mutex_unlock(held));
}

static void *take_offers(UNUSED void *argument)
{
    OK(pthread_mutex_lock(&mutex));
    pthread_cleanup_push(unlock, &mutex);
    for (;;) {
        taken += offered;
        offered = 0;
        OK(pthread_cond_wait(&condition, &mutex));
    }
    pthread_cleanup_pop(0);
    return NULL;
}

static void test_condition(void)
{
    taken = 0;
    OK(pthread_cond_init(&condition, NULL));
    pthread_t victim = start(take_offers, NULL), survivor = start(take_offers, NULL);
    delay();
    OK(pthread_mutex_lock(&mutex));
    offered = 1;
    OK(pthread_cancel(victim));
    OK(pthread_cond_signal(&condition));
    OK(pthread_mutex_unlock(&mutex));
    join(victim);
    while (taken != 1)
        sched_yield();
    cancel_and_join(survivor);
    OK(pthread_cond_destroy(&condition));
}

static void *join_other(void *other)
{
    return join((pthread_t)other);
}

/* Either the joiner got the result, or the thread is still there to be joined. */
static void test_join(void)
{
    pthread_t ending = start(identity, &seed), joiner = start(join_other, (void *)ending);
    delay();
    OK(pthread_cancel(joiner));
    void *result = join(joiner);
    CHECK((result == PTHREAD_CANCELED ? join(ending) : result) == &seed);
}

static void *switch_states(UNUSED void *argument)
{
    pthread_setcanceltype(PTHREAD_CANCEL_ASYNCHRONOUS, NULL);
    for (;;) {
        pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, NULL);
        taken = 1;
        free(malloc(100));
        taken = 0;
        pthread_setcancelstate(PTHREAD_CANCEL_ENABLE, NULL);
    }
    return NULL;
}

static void test_asynchronous(void)
{
    taken = 0;
    pthread_t thread = start(switch_states, NULL);
    delay();
    cancel_and_join(thread);
    CHECK_EQ(taken, 0);
}

int main(void)
{
    FOR_MILLISECONDS(150) {
        test_read();
        test_descriptors();
        test_semaphore();
        test_condition();
        test_join();
        test_asynchronous();
    }
    return 0;
}
