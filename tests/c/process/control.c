#define _GNU_SOURCE
#include "process/child.h"
#include <elf.h>
#include <sys/personality.h>
#include <sys/prctl.h>
#include <sys/ptrace.h>
#include <sys/uio.h>
#include <sys/user.h>
#include <ulimit.h>

static void limits(void)
{
    struct rlimit limit;
    struct rusage usage;
    CHECK_EQ(setrlimit(RLIMIT_NOFILE, &(struct rlimit){20, 30}), 0);
    CHECK_EQ(prlimit(getpid(), RLIMIT_NOFILE, &(struct rlimit){10, 25}, &limit), 0);
    CHECK(limit.rlim_cur == 20 && limit.rlim_max == 30);
    CHECK(getrlimit(RLIMIT_NOFILE, &limit) == 0 && limit.rlim_cur == 10 && limit.rlim_max == 25);
    CHECK_FAILS(dup2(0, 10), EBADF);
    CHECK_FAILS(setrlimit(RLIMIT_NOFILE, &(struct rlimit){21, 20}), EINVAL);
    CHECK_FAILS(getrlimit(99, &limit), EINVAL);

    CHECK(ulimit(UL_SETFSIZE, 1000L) == 1000 && ulimit(UL_GETFSIZE) == 1000);
    CHECK(getrlimit(RLIMIT_FSIZE, &limit) == 0 && limit.rlim_cur == 512000);
    CHECK_FAILS(ulimit(99), EINVAL);

    CHECK(getrusage(RUSAGE_SELF, &usage) == 0 && usage.ru_minflt > 0);
    CHECK_FAILS(getrusage(99, &usage), EINVAL);
}

static void priorities(void)
{
    int before = getpriority(PRIO_PROCESS, 0), after = before < 19 ? before + 1 : 19;
    CHECK(nice(0) == before && nice(1) == after && getpriority(PRIO_PROCESS, getpid()) == after);
    CHECK(setpriority(PRIO_PROCESS, 0, 100) == 0 && nice(0) == 19);
    CHECK_FAILS(getpriority(99, 0), EINVAL);
    CHECK(setrlimit(RLIMIT_NICE, &(struct rlimit){0, 0}) == 0 && (getuid() != 0 || setuid(54321) == 0));
    CHECK_FAILS(nice(-1), EPERM);
#ifdef __KEEL__
    CHECK_EQ(nice(2147483647), 19);
#endif
}

static void settings(void)
{
    char name[16];
    CHECK(prctl(PR_SET_NAME, "renamed") == 0 && prctl(PR_GET_NAME, name) == 0);
    CHECK_STR(name, "renamed");
    CHECK_FAILS(prctl(-1), EINVAL);
    CHECK(personality(ADDR_NO_RANDOMIZE) != -1 && personality(0xffffffff) == ADDR_NO_RANDOMIZE);
#ifdef __x86_64__
    extern int arch_prctl(int, unsigned long);
    const int get_fs = 0x1003;
    void **base;
    CHECK(arch_prctl(get_fs, (unsigned long)&base) == 0 && *base == base);
#endif
}

static void tracing(void)
{
    static volatile long word = -1;
    struct user_regs_struct registers;
    struct iovec vector = {&registers, sizeof registers};
    pid_t child = CHILD(ptrace(PTRACE_TRACEME, 0, 0, 0); raise(SIGSTOP); _exit(word));
    CHECK(WIFSTOPPED(status_of(child)));
    errno = EIO;
    CHECK(ptrace(PTRACE_PEEKDATA, child, &word, 0) == -1 && errno == 0);
    CHECK_FAILS(ptrace(PTRACE_PEEKDATA, child, 0, 0), EIO);
    CHECK(ptrace(PTRACE_GETREGSET, child, NT_PRSTATUS, &vector) == 0 && vector.iov_len == sizeof registers);
    CHECK(ptrace(PTRACE_POKEDATA, child, &word, 8L) == 0 && ptrace(PTRACE_CONT, child, 0, 0) == 0);
    CHECK_EXITS(child, 8);
}

int main(void)
{
    IN_CHILD(limits());
    IN_CHILD(priorities());
    settings();
    if (emulator())
        SKIP("QEMU has no ptrace");
    else
        tracing();
}
