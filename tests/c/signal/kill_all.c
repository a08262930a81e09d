// test-namespaces: it signals every process
#define _GNU_SOURCE
#include "process/child.h"
#include <fcntl.h>

/* Fresh namespaces have a map of one user id, and this test as a child of their process 1. */
static void refuse_outside_namespaces(void)
{
    char map[256] = "";
    int fd = open("/proc/self/uid_map", O_RDONLY);
    ssize_t length = read(fd, map, sizeof map - 1);
    CHECK(length > 3 && strcmp(map + length - 3, " 1\n") == 0);
    CHECK(getppid() == 1 && getpid() < 20);
}

int main(void)
{
    refuse_outside_namespaces();
    /* The inherited group reaches outside the namespaces. */
    CHECK_EQ(setsid(), getpid());

    pid_t member = idle_child(), outsider = idle_child();
    CHECK_EQ(setpgid(outsider, outsider), 0);
    catch_with(SIGUSR1, count_signal, 0);
    CHECK_EQ(kill(0, SIGUSR1), 0);
    CHECK_EQ(caught[SIGUSR1], 1);
    CHECK_DIES(member, SIGUSR1);

    member = idle_child();
    CHECK_EQ(kill(-1, SIGTERM), 0);
    CHECK_DIES(member, SIGTERM);
    CHECK_DIES(outsider, SIGTERM);
    /* Only the caller and process 1 are left, and neither counts. */
    CHECK_EQ(kill(1, 0), 0);
    CHECK_FAILS(kill(-1, 0), ESRCH);
}
