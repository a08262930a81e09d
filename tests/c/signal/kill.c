#define _GNU_SOURCE
#include "process/child.h"
#include <sys/pidfd.h>

static void processes_and_groups(void)
{
    pid_t first = idle_child(), second = idle_child(), outsider = idle_child();
    CHECK(setpgid(first, first) == 0 && setpgid(second, first) == 0);
    CHECK(kill(first, 0) == 0 && kill(-first, 0) == 0 && killpg(first, 0) == 0);
    CHECK_FAILS(kill(first, -1), EINVAL);
    CHECK_FAILS(kill(first, 1000), EINVAL);
    CHECK_FAILS(killpg(-first, 0), EINVAL);
    CHECK_FAILS(kill(-outsider, 0), ESRCH);
    CHECK_EQ(kill(-first, SIGTERM), 0);
    CHECK_DIES(first, SIGTERM);
    CHECK_DIES(second, SIGTERM);
    CHECK_EQ(kill(outsider, SIGUSR1), 0);
    CHECK_DIES(outsider, SIGUSR1);
    CHECK_FAILS(kill(outsider, 0), ESRCH);
    CHECK_FAILS(kill(-first, 0), ESRCH);
}

static void zombies_exist(void)
{
    siginfo_t info;
    pid_t child = CHILD();
    CHECK_EQ(waitid(P_PID, child, &info, WEXITED | WNOWAIT), 0);
    CHECK_EQ(kill(child, SIGTERM), 0);
    CHECK_EXITS(child, 0);
}

static void permissions(void)
{
    enum { REAL = 54321, EFFECTIVE, SAVED, STRANGER };
    struct gate ready = new_gate();
    pid_t target = CHILD(CHECK_EQ(setresuid(REAL, EFFECTIVE, SAVED), 0); open_gate(ready); for (;;) pause());
    pass_gate(ready);
#define AS(real, effective, ...) IN_CHILD(CHECK_EQ(setresuid(real, effective, STRANGER), 0); __VA_ARGS__)
    AS(REAL, STRANGER, CHECK_EQ(kill(target, 0), 0));
    AS(STRANGER, REAL, CHECK_EQ(kill(target, 0), 0));
    AS(SAVED, STRANGER, CHECK_EQ(kill(target, 0), 0));
    AS(STRANGER, SAVED, CHECK_EQ(kill(target, 0), 0));
    AS(EFFECTIVE, EFFECTIVE, CHECK_FAILS(kill(target, 0), EPERM));
    AS(STRANGER, STRANGER, CHECK_FAILS(kill(target, SIGTERM), EPERM); CHECK_EQ(kill(target, SIGCONT), 0));
    AS(STRANGER, STRANGER, setsid(); CHECK_FAILS(kill(target, SIGCONT), EPERM));
    end_child(target);
}

static void by_thread_and_descriptor(void)
{
    pid_t child = idle_child();
    CHECK_EQ(tgkill(child, child, SIGUSR2), 0);
    CHECK_DIES(child, SIGUSR2);

    struct gate gate = new_gate();
    child = idle_child();
    int handle = pidfd_open(child, 0);
    CHECK(handle >= 0);
    int copy = pidfd_getfd(handle, gate.ends[1], 0);
    CHECK_EQ(write(copy, "", 1), 1);
    pass_gate(gate);
    CHECK_EQ(pidfd_send_signal(handle, SIGTERM, 0, 0), 0);
    CHECK_DIES(child, SIGTERM);
}

int main(void)
{
    processes_and_groups();
    zombies_exist();
    if (can_change_user())
        permissions();
    by_thread_and_descriptor();
}
