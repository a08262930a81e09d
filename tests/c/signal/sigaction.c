#define _GNU_SOURCE
#include "process/child.h"
#include <sys/time.h>

static volatile int self_blocked, other_blocked;

static void note_mask(int signal)
{
    self_blocked = is_blocked(signal);
    other_blocked = is_blocked(SIGUSR2);
}

static void dispositions(void)
{
    struct sigaction action = {.sa_handler = count_signal, .sa_mask = only(SIGHUP), .sa_flags = SA_RESTART}, old;
    CHECK_EQ(sigaction(SIGUSR1, &action, &old), 0);
    CHECK(old.sa_handler == SIG_DFL);
    CHECK_EQ(sigaction(SIGUSR1, 0, &old), 0);
    CHECK(old.sa_handler == count_signal && (old.sa_flags & SA_RESTART) && sigismember(&old.sa_mask, SIGHUP));
    CHECK_EQ(sigaction(SIGUSR1, 0, 0), 0);
    CHECK(raise(SIGUSR1) == 0 && raise(SIGUSR1) == 0);
    CHECK_EQ(caught[SIGUSR1], 2);

    catch_with(SIGUSR1, SIG_IGN, 0);
    raise(SIGUSR1);
    CHECK_EQ(caught[SIGUSR1], 2);
    CHECK_DIES(CHILD(catch_with(SIGUSR1, SIG_DFL, 0); raise(SIGUSR1)), SIGUSR1);
    CHECK_DIES(CHILD(catch_with(SIGUSR1, count_signal, SA_RESETHAND); raise(SIGUSR1); CHECK_EQ(caught[SIGUSR1], 3); raise(SIGUSR1)),
               SIGUSR1);

    static struct sigaction shared;
    struct sigaction *volatile same = &shared;
    shared.sa_handler = count_signal;
    CHECK_EQ(sigaction(SIGUSR1, &shared, same), 0);
    CHECK(shared.sa_handler == SIG_IGN && signal(SIGUSR1, SIG_DFL) == count_signal);
}

static void mask_during_handler(void)
{
    struct sigaction action = {.sa_handler = note_mask, .sa_mask = only(SIGUSR2)};
    CHECK_EQ(sigaction(SIGUSR1, &action, 0), 0);
    raise(SIGUSR1);
    CHECK(self_blocked && other_blocked && !is_blocked(SIGUSR1) && !is_blocked(SIGUSR2));
    static const int flags[] = {SA_NODEFER, SA_NOMASK};
    for (int index = 0; index < 2; index++) {
        self_blocked = 1;
        catch_with(SIGUSR1, note_mask, flags[index]);
        raise(SIGUSR1);
        CHECK(!self_blocked && !other_blocked);
    }
}

static siginfo_t received;
static char alternate[65536];
static volatile int on_alternate;

static void with_info(int signal, siginfo_t *info, void *context)
{
    stack_t now;
    received = *info;
    CHECK_EQ(sigaltstack(0, &now), 0);
    on_alternate = now.ss_flags == SS_ONSTACK && (char *)&now > alternate && (char *)&now < alternate + sizeof alternate;
    CHECK_EQ(sigismember(&((ucontext_t *)context)->uc_sigmask, signal), 0);
}

static void information_and_stack(void)
{
    struct sigaction action = {.sa_sigaction = with_info, .sa_flags = SA_SIGINFO | SA_ONSTACK};
    CHECK_FAILS(sigaltstack(&(stack_t){.ss_sp = alternate, .ss_size = 100}, 0), ENOMEM);
    CHECK_EQ(sigaltstack(&(stack_t){.ss_sp = alternate, .ss_size = sizeof alternate}, 0), 0);
    CHECK_EQ(sigaction(SIGRTMIN, &action, 0), 0);
    CHECK_EQ(sigqueue(getpid(), SIGRTMIN, (union sigval){.sival_ptr = &action}), 0);
    CHECK(received.si_signo == SIGRTMIN && received.si_code == SI_QUEUE && received.si_value.sival_ptr == &action);
    CHECK(received.si_pid == getpid() && received.si_uid == getuid() && on_alternate);
}

static void wrong_restorer(void)
{
    _exit(9);
}

static void restorer_is_ignored(void)
{
    const int kernel_restorer_flag = 0x04000000;
    struct sigaction action = {.sa_handler = count_signal, .sa_restorer = wrong_restorer};
    action.sa_flags = kernel_restorer_flag;
    CHECK_EQ(sigaction(SIGUSR2, &action, 0), 0);
    raise(SIGUSR2);
    CHECK_EQ(caught[SIGUSR2], 1);
}

static void stopped_children(int flags)
{
    change_mask(SIG_BLOCK, SIGCHLD);
    catch_with(SIGCHLD, count_signal, flags);
    pid_t child = CHILD(raise(SIGSTOP));
    CHECK_EQ(waitpid(child, 0, WUNTRACED), child);
    sigset_t set = only(SIGCHLD);
    if (flags)
        CHECK_FAILS(sigtimedwait(&set, 0, &(struct timespec){0, 20000000}), EAGAIN);
    else
        CHECK_EQ(sigwaitinfo(&set, 0), SIGCHLD);
    end_child(child);
    CHECK_EQ(sigwaitinfo(&set, 0), SIGCHLD);
}

static struct gate gate;

static void open_on_third(int signal)
{
    if (++caught[signal] == 3)
        open_gate(gate);
}

static void restarting(int flags)
{
    char byte;
    gate = new_gate();
    catch_with(SIGALRM, flags ? open_on_third : count_signal, flags);
    ualarm(5000, 5000);
    if (flags)
        CHECK_EQ(read(gate.ends[0], &byte, 1), 1);
    else
        CHECK_FAILS(read(gate.ends[0], &byte, 1), EINTR);
}

static void errors(void)
{
    struct sigaction action = {.sa_handler = SIG_IGN}, old;
    static const int invalid[] = {0, -1, 32, 33, 65, SIGKILL, SIGSTOP};
    for (unsigned index = 0; index < sizeof invalid / sizeof *invalid; index++)
        CHECK_FAILS(sigaction(invalid[index], &action, 0), EINVAL);
    CHECK_FAILS(sigaction(65, 0, &old), EINVAL);
    CHECK_EQ(sigaction(SIGKILL, 0, &old), 0);
#ifdef __KEEL__
    CHECK_FAILS(sigaction(SIGTERM, bad_address(), 0), EFAULT);
    CHECK_FAILS(sigaction(SIGTERM, &action, bad_address()), EFAULT);
    CHECK(signal(SIGTERM, SIG_DFL) == SIG_DFL);
#endif
}

int main(void)
{
    dispositions();
    mask_during_handler();
    information_and_stack();
    restorer_is_ignored();
    IN_CHILD(stopped_children(0));
    if (emulator())
        SKIP("QEMU ignores SA_NOCLDSTOP");
    else
        IN_CHILD(stopped_children(SA_NOCLDSTOP));
    IN_CHILD(restarting(0));
    IN_CHILD(restarting(SA_RESTART));
    errors();
}
