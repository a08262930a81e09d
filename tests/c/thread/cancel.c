/* The states and types of cancellation, and clean-up handlers. */
#include "support.h"

static sem_t ready, go;
static char order[10];

static void note(void *letter)
{
    strcat(order, letter);
}

static void check_cancelled(void *(*routine)(void *), const char *expected)
{
    order[0] = 0;
    pthread_t thread = start(routine, NULL);
    await(&ready);
    OK(pthread_cancel(thread));
    OK(pthread_cancel(thread));
    OK(sem_post(&go));
    CHECK(join(thread) == PTHREAD_CANCELED);
    CHECK_STR(order, expected);
    sem_trywait(&go);
}

static void sleep_then_note(void *letter)
{
    OK(usleep(1));
    note(letter);
}

static void *nested_handlers(void *argument)
{
    pthread_cleanup_push(note, "c");
    pthread_cleanup_push(note, "x");
    pthread_cleanup_pop(0);
    pthread_cleanup_push(note, "a");
    pthread_cleanup_pop(1);
    pthread_cleanup_push(sleep_then_note, "b");
    OK(sem_post(&ready));
    pause();
    pthread_cleanup_pop(0);
    pthread_cleanup_pop(0);
    return argument;
}

static void *disabled_for_a_while(void *argument)
{
    int old;
    OK(pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &old));
    CHECK_EQ(old, PTHREAD_CANCEL_ENABLE);
    CHECK_EQ(pthread_setcancelstate(2, &old), EINVAL);
    OK(sem_post(&ready));
    OK(usleep(20000));
    OK(sem_wait(&go));
    pthread_testcancel();
    OK(pthread_setcancelstate(PTHREAD_CANCEL_ENABLE, &old));
    CHECK_EQ(old, PTHREAD_CANCEL_DISABLE);
    note("a");
    pthread_testcancel();
    return argument;
}

static void *spin_asynchronously(UNUSED void *argument)
{
    int old;
    CHECK_EQ(pthread_setcanceltype(2, &old), EINVAL);
    OK(pthread_setcanceltype(PTHREAD_CANCEL_ASYNCHRONOUS, &old));
    CHECK_EQ(old, PTHREAD_CANCEL_DEFERRED);
    pthread_cleanup_push_defer_np(note, "x");
    OK(pthread_setcanceltype(PTHREAD_CANCEL_DEFERRED, &old));
    CHECK_EQ(old, PTHREAD_CANCEL_DEFERRED);
    pthread_cleanup_pop_restore_np(0);
    pthread_cleanup_push(note, "a");
    sem_post(&ready);
    for (;;)
        continue;
    pthread_cleanup_pop(0);
    return NULL;
}

static void *become_asynchronous_late(void *argument)
{
    OK(sem_post(&ready));
    while (sem_trywait(&go) != 0)
        sched_yield();
    note("a");
    pthread_setcanceltype(PTHREAD_CANCEL_ASYNCHRONOUS, NULL);
    return argument;
}

static pthread_mutex_t mutex = PTHREAD_ERRORCHECK_MUTEX_INITIALIZER_NP;
static pthread_cond_t condition = PTHREAD_COND_INITIALIZER;

static void unlock_and_note(void *letter)
{
    OK(pthread_mutex_unlock(&mutex));
    note(letter);
}

static void *wait_on_condition(UNUSED void *argument)
{
    OK(pthread_mutex_lock(&mutex));
    pthread_cleanup_push(unlock_and_note, "a");
    OK(sem_post(&ready));
    for (;;)
        pthread_cond_wait(&condition, &mutex);
    pthread_cleanup_pop(0);
    return NULL;
}

/* The request arrives during another handler, whose return restarts the read. */
static void handle_until_cancelled(UNUSED int signal)
{
    sem_post(&ready);
    while (sem_trywait(&go) != 0)
        sched_yield();
}

static void *interrupt(void *thread)
{
    usleep(10000);
    OK(pthread_kill((pthread_t)thread, SIGUSR1));
    return NULL;
}

static void *read_under_handler(void *argument)
{
    int ends[2];
    char byte;
    OK(pipe(ends));
    OK(sigaction(SIGUSR1, &(struct sigaction){.sa_handler = handle_until_cancelled, .sa_flags = SA_RESTART}, NULL));
    OK(pthread_detach(start(interrupt, (void *)pthread_self())));
    return read(ends[0], &byte, 1) ? argument : NULL;
}

static void exit_with_42(UNUSED void *argument)
{
    _exit(42);
}

static void test_only_thread(void)
{
    pid_t child = fork();
    if (child == 0) {
        pthread_cleanup_push(exit_with_42, NULL);
        OK(pthread_cancel(pthread_self()));
        close(-1);
        pthread_cleanup_pop(0);
        _exit(1);
    }
    CHECK_EQ(status_of(child), 42 << 8);
}

int main(void)
{
    test_only_thread();
    OK(sem_init(&ready, 0, 0));
    OK(sem_init(&go, 0, 0));
    check_cancelled(nested_handlers, "abc");
    check_cancelled(disabled_for_a_while, "a");
    check_cancelled(spin_asynchronously, "a");
    check_cancelled(become_asynchronous_late, "a");
    check_cancelled(wait_on_condition, "a");
    OK(pthread_cond_destroy(&condition));
#ifdef __KEEL__
    check_cancelled(read_under_handler, "");
#else
    (void)read_under_handler;
#endif
    return 0;
}
