/* A kernel that refuses mappings or new tasks, or lacks the newer calls. */
// test-skip-aarch64: QEMU has no seccomp
// test-skip-glibc: its malloc needs no mmap
#define _GNU_SOURCE
#include "failing_calls.h"
#include "fs/support.h"
#include <aio.h>
#include <locale.h>
#include <pthread.h>
#include <pty.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <sys/random.h>
#include <threads.h>
#include <time.h>
#include <wordexp.h>

static void nothing(void) {}
static void *return_argument(void *argument) { return argument; }
static int return_zero(void *argument) { return argument != NULL; }
static void ignore_event(union sigval value) { (void)value; }

static void no_thread_starts(void)
{
    pthread_t thread;
    thrd_t other;
    timer_t timer;
    char byte;
    CHECK_EQ(pthread_create(&thread, NULL, return_argument, NULL), EAGAIN);
    CHECK(thrd_create(&other, return_zero, NULL) != thrd_success);
    struct sigevent event = {.sigev_notify = SIGEV_THREAD, .sigev_notify_function = ignore_event};
    CHECK_FAILS(timer_create(CLOCK_MONOTONIC, &event, &timer), EAGAIN);
    struct aiocb request = {.aio_buf = &byte, .aio_nbytes = 1};
    CHECK_FAILS(aio_read(&request), EAGAIN);
    CHECK(aio_error(&request) == EAGAIN && aio_cancel(0, NULL) == AIO_ALLDONE);
}

static int handlers_left;
static void count_down(void) { handlers_left--; }
static void all_have_run(void) { _exit(handlers_left); }

static void without_mappings(void)
{
    pthread_key_t key;
    char name[] = "aa.UTF-8";
    fail_call(SYS_mmap, ENOMEM);
    CHECK_FAILS_WITH(malloc(1), NULL, ENOMEM);
    CHECK_FAILS_WITH(calloc(1, 8 << 20), NULL, ENOMEM);
    no_thread_starts();

    int status = 0;
    for (int count = 0; count < 1000 && !status; count++)
        status = pthread_atfork(nothing, nothing, nothing);
    CHECK_EQ(status, ENOMEM);
    while (CHECK_OK(pthread_key_create(&key, NULL)), (status = pthread_setspecific(key, &key)) == 0)
        continue;
    CHECK(status == ENOMEM && !pthread_getspecific(key) && pthread_getspecific(key - 1) == &key);

    CHECK_OK(putenv("TZ=Asia/Tokyo"));
    CHECK_FAILS_WITH(localtime(&(time_t){0}), NULL, ENOMEM);
    for (int index = 0; setlocale(LC_ALL, name); index++)
        name[0] = 'a' + index / 26 % 26, name[1] = 'a' + index % 26, CHECK(index < 1000);
    CHECK(errno == ENOMEM && strstr(setlocale(LC_ALL, NULL), ".UTF-8"));

    CHECK_OK(atexit(all_have_run));
    while (atexit(count_down) == 0)
        CHECK(++handlers_left < 1000);
    CHECK(handlers_left >= 31);
    exit(1);
}

static int prepared;
static void before_fork(void) { prepared++; }
static void after_fork(void) { prepared--; }

static void without_new_tasks(void)
{
    pid_t child;
    sigset_t mask;
    wordexp_t words;
    int manager, descriptors = open_descriptors();
    CHECK(signal(SIGINT, SIG_DFL) != SIG_ERR && sigemptyset(&mask) == 0 && sigprocmask(SIG_SETMASK, &mask, NULL) == 0);
    CHECK_OK(pthread_atfork(before_fork, after_fork, NULL));
    fail_call(SYS_clone, EAGAIN);
    no_thread_starts();
    CHECK_FAILS(fork(), EAGAIN);
    CHECK_FAILS(daemon(1, 1), EAGAIN);
    CHECK_FAILS(forkpty(&manager, NULL, NULL, NULL), EAGAIN);
    CHECK_FAILS(system("exit 0"), EAGAIN);
    CHECK_FAILS_WITH(popen("exit 0", "r"), NULL, EAGAIN);
    CHECK_EQ(posix_spawn(&child, "/bin/sh", NULL, NULL, (char *[]){"sh", NULL}, environ), EAGAIN);
    CHECK_EQ(wordexp("$(exit 0)", &words, 0), WRDE_NOSPACE);
    CHECK(prepared == 0 && open_descriptors() == descriptors && signal(SIGINT, SIG_DFL) == SIG_DFL);
    CHECK(sigprocmask(SIG_SETMASK, NULL, &mask) == 0 && sigisemptyset(&mask));
    CHECK_OK(setuid(getuid()));
}

static void without_remapping(void)
{
    char *block = malloc(2 << 20);
    block[(2 << 20) - 1] = 7;
    fail_call(SYS_mremap, ENOMEM);
    fail_call(SYS_madvise, EINVAL);
    CHECK((block = realloc(block, 64 << 20)) && block[(2 << 20) - 1] == 7);
    free(block);
}

/* fs/old_kernels.c has the calls on files. */
static void without_newer_calls(void)
{
    const int calls[] = {SYS_getrandom, SYS_execveat, SYS_close_range, SYS_clone3, SYS_statx, SYS_membarrier, SYS_rseq};
    for (size_t index = 0; index < sizeof calls / sizeof *calls; index++)
        fail_call(calls[index], ENOSYS);
    unsigned long first = 0, second = 0;
    arc4random_buf(&first, sizeof first);
    arc4random_buf(&second, sizeof second);
    CHECK(first != second);
    CHECK_FAILS(getentropy(&first, sizeof first), ENOSYS);

    pthread_t thread;
    CHECK(pthread_create(&thread, NULL, return_argument, NULL) == 0 && pthread_join(thread, NULL) == 0);

    pid_t child;
    posix_spawn_file_actions_t actions;
    char *words[] = {"sh", "-c", "test ! -e /proc/self/fd/9", NULL};
    CHECK(dup2(2, 9) == 9 && posix_spawn_file_actions_init(&actions) == 0);
    CHECK_OK(posix_spawn_file_actions_addclosefrom_np(&actions, 3));
    CHECK_OK(posix_spawn(&child, "/bin/sh", &actions, NULL, words, environ));
    await_success(child);

    CHECK_OK(close(9));
    fexecve(open("/bin/sh", O_RDONLY | O_CLOEXEC), words, environ);
    check_fail("fexecve returned");
}

int main(void)
{
    /* So that putenv needs no memory. */
    environ = (char *[]){"TZ=", NULL};
    in_child(without_mappings);
    in_child(without_new_tasks);
    in_child(without_remapping);
    in_child(without_newer_calls);
}
