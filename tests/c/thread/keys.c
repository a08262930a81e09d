/* Thread-specific data, thread_local destructors and pthread_once. */
#include "support.h"
#include <limits.h>

extern int __cxa_thread_atexit_impl(void (*)(void *), void *, void *);
extern void *__dso_handle;

static pthread_key_t keys[PTHREAD_KEYS_MAX];
static int key_count;
static long sum;
static char order[10];

static void add(void *value)
{
    sum += (long)value;
}

static void *set_all(UNUSED void *argument)
{
    for (long index = 0; index < key_count; index++) {
        CHECK(pthread_getspecific(keys[index]) == NULL);
        OK(pthread_setspecific(keys[index], (void *)index));
    }
    for (long index = 0; index < key_count; index++)
        CHECK_EQ((long)pthread_getspecific(keys[index]), index);
    return NULL;
}

static void test_all_keys(void)
{
    pthread_key_t extra;
    for (key_count = 0; key_count < PTHREAD_KEYS_MAX; key_count++)
        OK(pthread_key_create(&keys[key_count], add));
    CHECK_EQ(pthread_key_create(&extra, NULL), EAGAIN);
    set_all(NULL);
    in_thread(set_all, NULL);
    in_thread(set_all, NULL);
    CHECK_EQ(sum, (long)key_count * (key_count - 1));

    OK(pthread_key_delete(keys[5]));
    CHECK_EQ(pthread_key_delete(keys[5]), EINVAL);
    CHECK_EQ(pthread_setspecific(keys[5], &sum), EINVAL);
    OK(pthread_key_create(&keys[5], NULL));
    CHECK(pthread_getspecific(keys[5]) == NULL);
    for (int index = 0; index < key_count; index++)
        OK(pthread_key_delete(keys[index]));
}

static void note(void *letter)
{
    strcat(order, letter);
}

static void note_and_set_again(void *letter)
{
    CHECK(pthread_getspecific(keys[0]) == NULL);
    note(letter);
    OK(pthread_setspecific(keys[0], letter));
}

static void *leave_destructors(UNUSED void *argument)
{
    OK(pthread_setspecific(keys[0], "k"));
    OK(__cxa_thread_atexit_impl(note, "b", &__dso_handle));
    OK(__cxa_thread_atexit_impl(note, "a", &__dso_handle));
    pthread_cleanup_push(note, "c");
    pthread_exit(NULL);
    pthread_cleanup_pop(0);
}

static pthread_once_t once = PTHREAD_ONCE_INIT;
static sem_t entered;
static int calls;

static void stall_first_time(void)
{
    if (calls++ == 0) {
        OK(sem_post(&entered));
        for (;;)
            pause();
    }
}

static void *run_once(void *argument)
{
    OK(pthread_once(&once, stall_first_time));
    return argument;
}

static void test_once(void)
{
    OK(sem_init(&entered, 0, 0));
    pthread_t first = start(run_once, NULL);
    await(&entered);
    pid_t child = fork();
    if (child == 0)
        _exit(run_once(NULL) || calls != 2);
    OK(status_of(child));

    pthread_t second = start(run_once, NULL);
    OK(pthread_cancel(first));
    CHECK(join(first) == PTHREAD_CANCELED && join(second) == NULL);
    run_once(NULL);
    CHECK_EQ(calls, 2);
}

int main(void)
{
    test_all_keys();
    OK(pthread_key_create(&keys[0], note_and_set_again));
    in_thread(leave_destructors, NULL);
    CHECK_STR(order, "cabkkkk");
    test_once();
    return 0;
}
