#define _GNU_SOURCE
#include "process/child.h"
#include <sys/syscall.h>

static void operations(void)
{
    sigset_t set = only(SIGHUP), old;
    change_mask(SIG_SETMASK, SIGUSR1);
    change_mask(SIG_BLOCK, SIGUSR2);
    CHECK(is_blocked(SIGUSR1) && is_blocked(SIGUSR2));
    change_mask(SIG_UNBLOCK, SIGUSR1);
    CHECK(!is_blocked(SIGUSR1) && is_blocked(SIGUSR2));
    CHECK_EQ(sigprocmask(SIG_SETMASK, &set, &old), 0);
    CHECK(sigismember(&old, SIGUSR2) && !sigismember(&old, SIGHUP) && is_blocked(SIGHUP) && !is_blocked(SIGUSR2));
    CHECK_EQ(sigprocmask(12345, 0, &old), 0);
    CHECK(sigismember(&old, SIGHUP) && is_blocked(SIGHUP));

    static sigset_t shared;
    sigset_t *volatile same = &shared;
    shared = only(SIGINT);
    CHECK_EQ(pthread_sigmask(SIG_SETMASK, &shared, same), 0);
    CHECK(sigismember(&shared, SIGHUP) && is_blocked(SIGINT));
}

static void pending_signals_arrive(void)
{
    catch_with(SIGUSR1, count_signal, 0);
    change_mask(SIG_BLOCK, SIGUSR1);
    raise(SIGUSR1);
    CHECK(is_pending(SIGUSR1) && caught[SIGUSR1] == 0);
    change_mask(SIG_UNBLOCK, SIGUSR1);
    CHECK(!is_pending(SIGUSR1) && caught[SIGUSR1] == 1);
}

static void some_cannot_be_blocked(void)
{
    sigset_t all;
    unsigned long kernel_mask;
    memset(&all, 0xff, sizeof all);
    CHECK_EQ(sigprocmask(SIG_SETMASK, &all, 0), 0);
    CHECK_EQ(syscall(SYS_rt_sigprocmask, SIG_BLOCK, 0, &kernel_mask, 8), 0);
    CHECK_EQ(kernel_mask >> 31 & 3, 0);
    CHECK(is_blocked(SIGTERM));
    if (emulator())
        SKIP("QEMU reports SIGKILL and SIGSTOP as blocked, though they aren't");
    else
        CHECK(!is_blocked(SIGKILL) && !is_blocked(SIGSTOP));
    raise(SIGKILL);
}

static void errors_change_nothing(void)
{
    sigset_t set = only(SIGTERM);
    CHECK_FAILS(sigprocmask(3, &set, 0), EINVAL);
    CHECK_FAILS(sigprocmask(-1, &set, 0), EINVAL);
    errno = 0;
    CHECK(pthread_sigmask(3, &set, 0) == EINVAL && errno == 0);
    CHECK_FAILS(sigprocmask(SIG_BLOCK, 0, bad_address()), EFAULT);
    CHECK_FAILS(sigpending(bad_address()), EFAULT);
    CHECK_FAILS(sigsuspend(bad_address()), EFAULT);
#ifdef __KEEL__
    CHECK_FAILS(sigprocmask(SIG_BLOCK, bad_address(), 0), EFAULT);
    CHECK_FAILS(sigprocmask(SIG_BLOCK, (sigset_t *)-1L, 0), EFAULT);
    CHECK_FAILS(sigprocmask(SIG_BLOCK, &set, bad_address()), EFAULT);
    CHECK_FAILS(sigprocmask(SIG_BLOCK, &set, (sigset_t *)(void *)"read-only memory"), EFAULT);
    CHECK_FAILS(sigsuspend(0), EFAULT);
#endif
    CHECK(!is_blocked(SIGTERM));
}

static volatile int blocked_in_handler;

static void note_mask(int signal)
{
    caught[signal]++;
    blocked_in_handler = is_blocked(SIGHUP) && !is_blocked(SIGINT);
}

static void suspending(void)
{
    sigset_t during = only(SIGHUP), all;
    pid_t parent = getpid();
    catch_with(SIGUSR2, note_mask, SA_RESTART);
    change_mask(SIG_SETMASK, SIGINT);
    change_mask(SIG_BLOCK, SIGUSR2);
    /* A signal that is ignored doesn't end the wait. */
    pid_t sender = CHILD(kill(parent, SIGWINCH); kill(parent, SIGUSR2));
    CHECK_FAILS(sigsuspend(&during), EINTR);
    CHECK(caught[SIGUSR2] == 1 && blocked_in_handler);
    CHECK(is_blocked(SIGINT) && is_blocked(SIGUSR2) && !is_blocked(SIGHUP));
    CHECK_EXITS(sender, 0);

    CHECK_DIES(CHILD(change_mask(SIG_BLOCK, SIGTERM); raise(SIGTERM); sigsuspend(&during)), SIGTERM);
    sigfillset(&all);
    pid_t sleeper = CHILD(sigsuspend(&all));
    CHECK_EQ(kill(sleeper, SIGSTOP), 0);
    CHECK_EQ(waitpid(sleeper, 0, WUNTRACED), sleeper);
    end_child(sleeper);
}

static void accepting(void)
{
    sigset_t set = only(SIGRTMIN);
    siginfo_t info;
    int signal;
    change_mask(SIG_BLOCK, SIGRTMIN);
    for (int value = 0; value < 3; value++)
        CHECK_EQ(sigqueue(getpid(), SIGRTMIN, (union sigval){.sival_int = value}), 0);
    CHECK(sigwaitinfo(&set, &info) == SIGRTMIN && info.si_value.sival_int == 0);
    CHECK(sigtimedwait(&set, &info, &(struct timespec){0, 0}) == SIGRTMIN && info.si_value.sival_int == 1);
    CHECK(sigwait(&set, &signal) == 0 && signal == SIGRTMIN);
    CHECK_FAILS(sigtimedwait(&set, &info, &(struct timespec){0, 1000}), EAGAIN);
    CHECK_FAILS(sigtimedwait(&set, &info, &(struct timespec){0, -1}), EINVAL);
    raise(SIGRTMIN);
    CHECK(sigwaitinfo(&set, &info) == SIGRTMIN && info.si_code == SI_USER);
}

int main(void)
{
    operations();
    pending_signals_arrive();
    CHECK_DIES(CHILD(some_cannot_be_blocked()), SIGKILL);
    errors_change_nothing();
    suspending();
    accepting();
}
