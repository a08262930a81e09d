// test-flags: -Wno-deprecated-declarations
#define _GNU_SOURCE
#include "process/child.h"

static int flags_of(int signal)
{
    struct sigaction action;
    CHECK_EQ(sigaction(signal, 0, &action), 0);
    return action.sa_flags & (SA_RESTART | SA_RESETHAND | SA_NODEFER);
}

static void handlers(void)
{
    CHECK(signal(SIGUSR1, count_signal) == SIG_DFL);
    CHECK(raise(SIGUSR1) == 0 && gsignal(SIGUSR1) == 0 && raise(0) == 0);
    CHECK(caught[SIGUSR1] == 2 && flags_of(SIGUSR1) == SA_RESTART);
    CHECK(siginterrupt(SIGUSR1, 1) == 0 && flags_of(SIGUSR1) == 0);
    CHECK(ssignal(SIGUSR1, count_signal) == count_signal && flags_of(SIGUSR1) == 0);
    CHECK(siginterrupt(SIGUSR1, 0) == 0 && flags_of(SIGUSR1) == SA_RESTART);

    CHECK(sysv_signal(SIGUSR2, count_signal) == SIG_DFL && flags_of(SIGUSR2) == (int)(SA_RESETHAND | SA_NODEFER));
    raise(SIGUSR2);
    CHECK(signal(SIGUSR2, SIG_DFL) == SIG_DFL);

    CHECK_FAILS(signal(SIGKILL, SIG_IGN), EINVAL);
    CHECK_FAILS(signal(0, SIG_IGN), EINVAL);
    CHECK_FAILS(signal(SIGINT, SIG_ERR), EINVAL);
    CHECK_FAILS(raise(32), EINVAL);
    CHECK_FAILS(raise(65), EINVAL);
}

static void system_v(void)
{
    CHECK(sighold(SIGHUP) == 0 && is_blocked(SIGHUP));
    CHECK(sigrelse(SIGHUP) == 0 && !is_blocked(SIGHUP));
    CHECK(sigignore(SIGHUP) == 0 && sigset(SIGHUP, SIG_HOLD) == SIG_IGN && is_blocked(SIGHUP));
    CHECK(sigset(SIGHUP, count_signal) == SIG_HOLD && !is_blocked(SIGHUP));
    sighold(SIGHUP);
    raise(SIGHUP);
    CHECK_FAILS(sigpause(SIGHUP), EINTR);
    CHECK(caught[SIGHUP] == 1 && is_blocked(SIGHUP));
    CHECK_FAILS(sighold(-1), EINVAL);
    CHECK_FAILS(sigpause(-1), EINVAL);
    CHECK_FAILS(sigignore(SIGSTOP), EINVAL);
}

static void bsd(void)
{
    const int interrupt = 1 << (SIGINT - 1), quit = 1 << (SIGQUIT - 1);
    sigsetmask(interrupt);
    CHECK_EQ(sigblock(quit), interrupt);
#ifdef __KEEL__
    CHECK_EQ(siggetmask(), sigmask(SIGINT) | sigmask(SIGQUIT));
    CHECK(bsd_signal(SIGUSR2, SIG_IGN) == SIG_DFL);
#endif
    CHECK_EQ(sigsetmask(0), interrupt | quit);
}

int main(void)
{
    handlers();
    system_v();
    bsd();
}
