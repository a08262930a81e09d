#define _GNU_SOURCE
#include "process/child.h"
#include <grp.h>
#include <linux/capability.h>
#include <sys/auxv.h>
#include <sys/fsuid.h>

extern int capget(cap_user_header_t, cap_user_data_t), capset(cap_user_header_t, cap_user_data_t);

static void groups_and_sessions(void)
{
    CHECK(gettid() == getpid() && getpgrp() == getpgid(getppid()) && getsid(0) == getsid(getppid()));
    IN_CHILD(CHECK(setsid() == getpid() && getsid(0) == getpid() && getpgrp() == getpid()));
    CHECK(setpgrp() == 0 && getpgid(0) == getpid());
    CHECK_FAILS(setsid(), EPERM);
    CHECK_FAILS(setpgid(0, -1), EINVAL);
}

#define CHECK_IDS(get, ...)                                          \
    do {                                                             \
        unsigned found[3], expected[3] = {__VA_ARGS__};              \
        CHECK_EQ(get(found, found + 1, found + 2), 0);               \
        CHECK_EQ(memcmp(found, expected, sizeof found), 0);          \
    } while (0)

static void credentials(void)
{
    gid_t groups[3] = {7, 8};
    CHECK(setgroups(2, groups) == 0 && getgroups(0, 0) == 2);
    CHECK(getgroups(2, groups + 1) == 2 && groups[2] == 8);
    CHECK_FAILS(getgroups(1, groups), EINVAL);

    CHECK(setresgid(1, 2, 3) == 0 && getgid() == 1 && getegid() == 2);
    CHECK_EQ(setegid(4), 0);
    CHECK_IDS(getresgid, 1, 4, 3);
    CHECK_EQ(setregid(5, 6), 0);
    CHECK_IDS(getresgid, 5, 6, 6);
    CHECK(setfsgid(9) == 6 && setfsgid(6) == 9 && setfsuid(9) == 0 && setfsuid(0) == 9);
    CHECK_EQ(setgid(4000000000u), 0);
    CHECK_IDS(getresgid, 4000000000u, 4000000000u, 4000000000u);

    CHECK_FAILS(seteuid(-1), EINVAL);
    CHECK(seteuid(1) == 0 && getuid() == 0 && geteuid() == 1);
    CHECK_IDS(getresuid, 0, 1, 0);
    CHECK(setreuid(1, 0) == 0 && setuid(2) == 0);
    CHECK_IDS(getresuid, 2, 2, 2);
    CHECK_FAILS(setuid(0), EPERM);
    CHECK_FAILS(setgroups(0, 0), EPERM);
}

static void capabilities(void)
{
    struct __user_cap_header_struct header = {_LINUX_CAPABILITY_VERSION_3, 0};
    struct __user_cap_data_struct data[2];
    CHECK(capget(&header, data) == 0 && (data->effective & 1 << CAP_SETUID));
    data->effective = 0;
    CHECK_EQ(capset(&header, data), 0);
    CHECK_FAILS(setuid(1), EPERM);
}

static void auxiliary_vector(void)
{
    CHECK(getauxval(AT_PAGESZ) == (unsigned long)sysconf(_SC_PAGESIZE) && getauxval(AT_UID) == getuid());
    CHECK(strstr((char *)getauxval(AT_EXECFN), "test"));
    errno = 0;
    CHECK(getauxval(AT_SECURE) == 0 && errno == 0);
    CHECK_FAILS_WITH(getauxval(12345), 0, ENOENT);
#ifdef __KEEL__
    CHECK_EQ(issetugid(), 0);
#endif
}

int main(void)
{
    IN_CHILD(groups_and_sessions());
    auxiliary_vector();
    if (can_change_user()) {
        IN_CHILD(credentials());
        IN_CHILD(capabilities());
    }
}
