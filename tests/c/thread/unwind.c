/* With an unwinder in the program, ending a thread runs its frames' destructors, in order with the handlers. */
// test-flags: -fexceptions
#include "support.h"

static char order[10];

static void note(void *letter)
{
    strcat(order, letter);
}

static void destroy(const char **letter)
{
    note((void *)*letter);
}

#define OBJECT(name, letter) const char *name __attribute__((cleanup(destroy), unused)) = letter

static sem_t ready;
static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t condition = PTHREAD_COND_INITIALIZER;

static __attribute__((noinline)) void end_inside(int by_exit)
{
    OBJECT(outer, "c");
    pthread_cleanup_push(note, "b");
    OBJECT(inner, "a");
    OK(pthread_mutex_lock(&mutex));
    OK(sem_post(&ready));
    if (by_exit)
        pthread_exit(&ready);
    for (;;)
        pthread_cond_wait(&condition, &mutex);
    pthread_cleanup_pop(0);
}

static void *end_with_objects(void *by_exit)
{
    OBJECT(outermost, "d");
    end_inside(by_exit != NULL);
    return NULL;
}

static void test_ending(int by_exit)
{
    order[0] = 0;
    pthread_t thread = start(end_with_objects, by_exit ? &ready : NULL);
    await(&ready);
    if (!by_exit) {
        usleep(5000);
        OK(pthread_cancel(thread));
    }
    CHECK(join(thread) == (by_exit ? &ready : PTHREAD_CANCELED));
    CHECK_STR(order, "abcd");
    CHECK_EQ(pthread_mutex_trylock(&mutex), EBUSY);
    OK(pthread_mutex_unlock(&mutex));
}

static pthread_once_t once = PTHREAD_ONCE_INIT;

static void exit_first_time(void)
{
    OBJECT(inner, "a");
    if (!order[0])
        pthread_exit(NULL);
}

static void *run_once(void *argument)
{
    OBJECT(outer, "b");
    OK(pthread_once(&once, exit_first_time));
    return argument;
}

int main(void)
{
    OK(sem_init(&ready, 0, 0));
    test_ending(0);
    test_ending(1);
    order[0] = 0;
    for (int round = 0; round < 3; round++)
        in_thread(run_once, NULL);
    CHECK_STR(order, "ababb");
    return 0;
}
