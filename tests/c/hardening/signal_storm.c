/* Handlers call the safe functions while their threads allocate, use streams, start threads and fork. */
// test-skip-glibc: its setuid takes a lock that the interrupted thread may hold
#include "safe_functions.h"
#include <stdio.h>

static atomic_int is_over;
static sem_t handled;

static void *allocate(void *unused)
{
    for (size_t size = 1; !is_over; size = size > 64 << 20 ? 1 : size * 5)
        free(malloc(size));
    return unused;
}

static void *use_locks(void *unused)
{
    while (!is_over) {
        FILE *file = fopen("/dev/null", "w");
        CHECK(fprintf(file, "%ld", random()) > 0 && fclose(file) == 0 && setenv("NAME", "value", 1) == 0);
        CHECK(localtime(&(time_t){0}) && !in_thread(identity, NULL));
    }
    return unused;
}

static void *fork_often(void *unused)
{
    while (!is_over)
        if (fork() == 0)
            _exit(0);
    return unused;
}

static void use_and_report(int signal UNUSED)
{
    use_safe_functions();
    OK(sem_post(&handled));
}

static void storm(void)
{
    CHECK(sem_init(&handled, 0, 0) == 0 && signal(SIGUSR1, use_and_report) != SIG_ERR);
    pthread_t threads[] = {start(allocate, NULL), start(use_locks, NULL), start(fork_often, NULL)};
    FOR_MILLISECONDS(700) {
        for (int index = 0; index < COUNT(threads); index++)
            OK(pthread_kill(threads[index], SIGUSR1));
        for (int index = 0; index < COUNT(threads); index++)
            await(&handled);
    }
    is_over = 1;
    for (int index = 0; index < COUNT(threads); index++)
        join(threads[index]);
    is_over = 0;
}

static void leave_with_seven(void)
{
    _exit(7);
}

static void exit_quickly(int signal UNUSED)
{
    quick_exit(1);
}

static void quick_exit_beside_fork(int round)
{
    pid_t child = fork();
    if (child == 0) {
        CHECK(signal(SIGCHLD, SIG_IGN) != SIG_ERR && signal(SIGUSR1, exit_quickly) != SIG_ERR);
        OK(at_quick_exit(leave_with_seven));
        pthread_t threads[] = {start(allocate, NULL), start(fork_often, NULL)};
        usleep(2000);
        OK(pthread_kill(threads[round % 2], SIGUSR1));
        for (;;)
            pause();
    }
    CHECK_EQ(status_of(child), 7 << 8);
}

int main(void)
{
    for (int round = 0; round < 10; round++)
        quick_exit_beside_fork(round);
    CHECK(signal(SIGCHLD, SIG_IGN) != SIG_ERR);
    storm();
}
