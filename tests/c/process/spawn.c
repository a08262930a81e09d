#define _GNU_SOURCE
#include "process/child.h"
#include <fcntl.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/stat.h>

static posix_spawn_file_actions_t actions;
static posix_spawnattr_t attributes;
static pid_t child;

/* Spawns with the actions and attributes so far, and starts those afresh. */
static int start(char *name, char *option, char *operand)
{
    int error = posix_spawnp(&child, name, &actions, &attributes, (char *[]){name, option, operand, 0}, environ);
    CHECK(posix_spawn_file_actions_destroy(&actions) == 0 && posix_spawn_file_actions_init(&actions) == 0);
    CHECK(posix_spawnattr_destroy(&attributes) == 0 && posix_spawnattr_init(&attributes) == 0);
    return error;
}

static int status_of_shell(char *command)
{
    CHECK_EQ(start("sh", "-c", command), 0);
    return status_of(child);
}

static void errors_leave_no_child(void)
{
    char *arguments[] = {"true", 0};
    CHECK_EQ(posix_spawn(&child, "true", 0, 0, arguments, environ), ENOENT);
    CHECK_EQ(posix_spawn(&child, "/", 0, 0, arguments, environ), EACCES);
    posix_spawn_file_actions_addopen(&actions, 0, "missing", O_RDONLY, 0);
    CHECK_EQ(start("true", 0, 0), ENOENT);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSCHEDPARAM);
    posix_spawnattr_setschedparam(&attributes, &(struct sched_param){500});
    CHECK_EQ(start("true", 0, 0), EINVAL);
    CHECK_FAILS(wait(0), ECHILD);
    CHECK_EQ(posix_spawn(0, "/bin/true", 0, 0, arguments, environ), 0);
    CHECK(wait(0) > 0);

    CHECK_EQ(posix_spawn_file_actions_addclose(&actions, -1), EBADF);
    CHECK_EQ(posix_spawn_file_actions_adddup2(&actions, 0, 2147483647), EBADF);
    CHECK_EQ(posix_spawnattr_setflags(&attributes, 0x4000), EINVAL);
    CHECK_EQ(posix_spawnattr_setschedpolicy(&attributes, 99), EINVAL);
}

/* Whatever descriptors the library uses to hear from the child, actions neither see nor break them. */
static void private_descriptors(int fd)
{
    posix_spawn_file_actions_adddup2(&actions, fd, 0);
    CHECK_EQ(start("true", 0, 0), EBADF);
    posix_spawn_file_actions_adddup2(&actions, 1, fd);
    posix_spawn_file_actions_addclose(&actions, fd + 1);
    posix_spawn_file_actions_addclosefrom_np(&actions, 3);
    CHECK_EQ(start("missing-command", 0, 0), ENOENT);
}

static void file_actions(void)
{
    char path[] = "made";
    CHECK_EQ(mkdir("folder", 0700), 0);
    int folder = open("folder", O_RDONLY | O_CLOEXEC), spare = fcntl(folder, F_DUPFD, 8);
    posix_spawn_file_actions_addchdir_np(&actions, "folder");
    posix_spawn_file_actions_addopen(&actions, 7, path, O_WRONLY | O_CREAT, 0600);
    *path = 'x';
    posix_spawn_file_actions_adddup2(&actions, 7, 1);
    posix_spawn_file_actions_addclose(&actions, 7);
    posix_spawn_file_actions_addclose(&actions, 9);
    CHECK_EQ(status_of_shell("echo exit 4; [ ! -e /proc/$$/fd/7 ] && [ -e /proc/$$/fd/8 ] && [ ! -e /proc/$$/fd/3 ]"), 0);

    posix_spawn_file_actions_addfchdir_np(&actions, folder);
    posix_spawn_file_actions_adddup2(&actions, folder, folder);
    posix_spawn_file_actions_addclosefrom_np(&actions, spare);
    CHECK_EQ(status_of_shell("[ -e /proc/$$/fd/3 ] && [ ! -e /proc/$$/fd/8 ] && . ./made"), 4 << 8);
}

static void signals(void)
{
    sigset_t set = only(SIGUSR1), got;
    signal(SIGUSR1, SIG_IGN);
    CHECK_EQ(status_of_shell("kill -USR1 $$"), 0);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGDEF);
    posix_spawnattr_setsigdefault(&attributes, &set);
    CHECK(posix_spawnattr_getsigdefault(&attributes, &got) == 0 && sigismember(&got, SIGUSR1));
    CHECK_EQ(status_of_shell("kill -USR1 $$"), SIGUSR1);

    set = only(SIGTERM);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK);
    posix_spawnattr_setsigmask(&attributes, &set);
    CHECK(posix_spawnattr_getsigmask(&attributes, &got) == 0 && sigismember(&got, SIGTERM));
    CHECK_EQ(start("grep", "^SigBlk:.0*4000$", "/proc/self/status"), 0);
    CHECK_EXITS(child, 0);
    CHECK(!is_blocked(SIGTERM));
}

static void groups_and_scheduling(void)
{
    short flags;
    int policy;
    pid_t group;
    struct sched_param parameters;
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID);
    CHECK(start("sleep", "100", 0) == 0 && getsid(child) == child);
    end_child(child);

    pid_t leader = idle_child();
    CHECK(setpgid(leader, leader) == 0 && sched_setscheduler(0, SCHED_BATCH, &(struct sched_param){0}) == 0);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSCHEDULER);
    posix_spawnattr_setpgroup(&attributes, leader);
    posix_spawnattr_setschedpolicy(&attributes, SCHED_OTHER);
    CHECK(posix_spawnattr_getflags(&attributes, &flags) == 0 && (flags & POSIX_SPAWN_SETPGROUP));
    CHECK(posix_spawnattr_getpgroup(&attributes, &group) == 0 && group == leader);
    CHECK(posix_spawnattr_getschedpolicy(&attributes, &policy) == 0 && policy == SCHED_OTHER);
    CHECK(posix_spawnattr_getschedparam(&attributes, &parameters) == 0 && parameters.sched_priority == 0);
    CHECK(start("sleep", "100", 0) == 0 && getpgid(child) == leader && sched_getscheduler(child) == SCHED_OTHER);
    end_child(child);
    end_child(leader);
}

static void terminal(void)
{
    int master = posix_openpt(O_RDWR | O_NOCTTY);
    CHECK(setsid() > 0 && unlockpt(master) == 0);
    int slave = open(ptsname(master), O_RDWR);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
    posix_spawn_file_actions_addtcsetpgrp_np(&actions, slave);
    CHECK(start("sleep", "100", 0) == 0 && tcgetpgrp(slave) == child);
    end_child(child);
    signal(SIGHUP, SIG_IGN);
}

static void reset_ids(void)
{
    CHECK_EQ(seteuid(54321), 0);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_RESETIDS);
    CHECK_EQ(start("grep", "^Uid:.0.0.0.0$", "/proc/self/status"), 0);
    CHECK_EXITS(child, 0);
}

int main(void)
{
    closefrom(3);
    posix_spawn_file_actions_init(&actions);
    posix_spawnattr_init(&attributes);
    for (int fd = 3; fd < 6; fd++)
        IN_CHILD(private_descriptors(fd));
    errors_leave_no_child();
    file_actions();
    signals();
    groups_and_scheduling();
    IN_CHILD(terminal());
    if (can_change_user())
        IN_CHILD(reset_ids());
}
