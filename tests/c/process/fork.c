#define _GNU_SOURCE
#include "process/child.h"
#include <fcntl.h>
#include <pthread.h>
#include <sched.h>
#include <stdlib.h>

static char order[16];
static int calls;

#define NOTE(name, letter) static void name(void) { strcat(order, letter); }
NOTE(prepare_first, "a")
NOTE(prepare_second, "b")
NOTE(parent_first, "p")
NOTE(parent_second, "q")
NOTE(child_first, "c")
NOTE(child_second, "d")

static void count(void)
{
    calls++;
}

static void handlers(void)
{
    CHECK_EQ(pthread_atfork(prepare_first, parent_first, child_first), 0);
    for (int index = 0; index < 1000; index++)
        CHECK_EQ(pthread_atfork(count, 0, 0), 0);
    CHECK_EQ(pthread_atfork(prepare_second, parent_second, child_second), 0);
    IN_CHILD(CHECK_STR(order, "bacd"));
    CHECK_STR(order, "bapq");
    CHECK_EQ(calls, 1000);

    pid_t child = _Fork();
    if (child == 0)
        _exit(calls == 1000 && gettid() == getpid() ? 5 : 1);
    CHECK_EXITS(child, 5);
}

static void at_the_process_limit(void)
{
    CHECK_EQ(pthread_atfork(prepare_first, parent_first, child_first), 0);
    CHECK_EQ(setrlimit(RLIMIT_NPROC, &(struct rlimit){0, 0}), 0);
    if (getuid() == 0) {
        IN_CHILD();
        CHECK_EQ(setuid(54321), 0);
    }
    *order = 0;
    CHECK_FAILS(fork(), EAGAIN);
    CHECK_STR(order, "ap");
    CHECK_FAILS(vfork(), EAGAIN);
    CHECK_FAILS(wait(0), ECHILD);
}

/* Linux gives ENOMEM for a child in a PID namespace whose first process has ended. */
static void out_of_kernel_structures(void)
{
    if (emulator() || unshare(CLONE_NEWUSER | CLONE_NEWPID) != 0) {
        SKIP("ENOMEM from fork needs a new PID namespace");
        return;
    }
    IN_CHILD(CHECK_EQ(getpid(), 1));
    CHECK_FAILS(fork(), ENOMEM);
}

static void borrowed_memory(void)
{
    static volatile int shared;
    pid_t child = vfork();
    if (child == 0) {
        shared = 1;
        _exit(6);
    }
    CHECK_EXITS(child, 6);
    CHECK(shared || emulator());
}

static pid_t child_id;

static int cloned(void *argument)
{
    return child_id == getpid() ? *(int *)argument : 1;
}

static void cloning(void)
{
    static char stack[65536];
    int code = 7;
    pid_t parent_id = 0, flags = SIGCHLD | CLONE_PARENT_SETTID | CLONE_CHILD_SETTID;
    pid_t child = clone(cloned, stack + sizeof stack - 3, flags, &code, &parent_id, 0, &child_id);
    if (emulator())
        SKIP("QEMU stores the id for the parent only in the child");
    else
        CHECK_EQ(parent_id, child);
    CHECK_EXITS(child, 7);
    CHECK_FAILS(clone(cloned, 0, SIGCHLD, 0), EINVAL);
    CHECK_FAILS(setns(-1, 0), EBADF);
    CHECK_EQ(unshare(CLONE_FILES), 0);
}

static void become_daemon(struct gate report)
{
    char path[16] = "";
    pid_t original = getpid();
    CHECK_EQ(daemon(0, 0), 0);
    CHECK(getpid() != original && getsid(0) == getpid());
    CHECK_STR(getcwd(path, sizeof path), "/");
    CHECK(readlink("/proc/self/fd/1", path, sizeof path - 1) > 0);
    CHECK(write(report.ends[1], path, strlen(path)) > 0);
}

int main(void)
{
    IN_CHILD(handlers());
    IN_CHILD(at_the_process_limit());
    IN_CHILD(out_of_kernel_structures());
    borrowed_memory();
    cloning();
    struct gate report = new_gate();
    IN_CHILD(become_daemon(report));
    CHECK_STR(drain(report), "/dev/null");
}
