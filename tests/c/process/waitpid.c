#define _GNU_SOURCE
#include "process/child.h"

static void await_end(pid_t child)
{
    siginfo_t info;
    CHECK_EQ(waitid(P_PID, child, &info, WEXITED | WNOWAIT), 0);
    CHECK(info.si_pid == child && info.si_signo == SIGCHLD);
}

/* Checks the status of `selector`'s child, first without taking it where the library can. */
static int take(pid_t selector, int options, pid_t expected)
{
    int status = -1;
#ifdef __KEEL__
    static int first;
    int second;
    CHECK_EQ(waitpid(selector, &first, options | WNOWAIT), expected);
    CHECK_EQ(waitpid(selector, &second, options | WNOWAIT | WNOHANG), expected);
    CHECK_EQ(waitpid(selector, 0, options | WNOWAIT), expected);
    CHECK_EQ(waitpid(selector, &status, options), expected);
    CHECK(first == status && second == status);
#else
    CHECK_EQ(waitpid(selector, &status, options), expected);
#endif
    return status;
}

static void states(void)
{
    pid_t child = CHILD(_exit(0x1c8));
    int status = take(child, 0, child);
    CHECK(WIFEXITED(status) && WEXITSTATUS(status) == 0xc8);
    CHECK(!WIFSIGNALED(status) && !WIFSTOPPED(status) && !WIFCONTINUED(status));

    child = CHILD(raise(SIGSTOP); for (;;) pause());
    status = take(child, WUNTRACED, child);
    CHECK(WIFSTOPPED(status) && WSTOPSIG(status) == SIGSTOP && !WIFEXITED(status) && !WIFSIGNALED(status));
    kill(child, SIGCONT);
    CHECK_EQ(waitpid(child, &status, WNOHANG), 0);
    status = take(child, WCONTINUED, child);
    CHECK(WIFCONTINUED(status) && !WIFEXITED(status) && !WIFSIGNALED(status) && !WIFSTOPPED(status));
    CHECK_EQ(waitpid(child, &status, WCONTINUED | WNOHANG), 0);
#ifdef __KEEL__
    status = 77;
    CHECK(waitpid(child, &status, WNOWAIT | WNOHANG) == 0 && status == 77);
#endif
    kill(child, SIGTERM);
    status = take(child, 0, child);
    CHECK(WIFSIGNALED(status) && WTERMSIG(status) == SIGTERM && !WCOREDUMP(status) && !WIFEXITED(status));
}

static void selectors(void)
{
    pid_t leader = CHILD(setpgid(0, 0)), loner = CHILD(setpgid(0, 0)), member = CHILD();
    await_end(leader);
    await_end(loner);
    take(0, 0, member);
    CHECK_FAILS(waitpid(0, 0, 0), ECHILD);
    take(-loner, 0, loner);
    take(-1, 0, leader);
}

static void errors(int extra)
{
    CHECK_FAILS(waitpid(-1, 0, extra), ECHILD);
    CHECK_FAILS(waitpid(-1, 0, WNOHANG | extra), ECHILD);
    pid_t child = idle_child();
    CHECK_FAILS(waitpid(getppid(), 0, extra), ECHILD);
    CHECK_FAILS(waitpid(-child, 0, extra), ECHILD);
    CHECK_FAILS(waitpid(child, 0, 0x100 | extra), EINVAL);
    CHECK_FAILS(waitpid(child, 0, WEXITED | extra), EINVAL);
    catch_with(SIGALRM, count_signal, 0);
    ualarm(5000, 5000);
    CHECK_FAILS(waitpid(child, 0, extra), EINTR);
    ualarm(0, 0);
    kill(child, SIGKILL);
    CHECK_FAILS(waitpid(child, bad_address(), extra), EFAULT);
    waitpid(child, 0, 0);
}

static void relatives(void)
{
    int status;
    struct rusage usage = {0};
    pid_t child = CHILD(_exit(1));
    CHECK(wait(&status) == child && status == W_EXITCODE(1, 0));
    child = CHILD(_exit(2));
    CHECK(wait3(&status, 0, &usage) == child && WEXITSTATUS(status) == 2 && usage.ru_minflt > 0);
    child = CHILD(_exit(3));
    CHECK(wait4(child, &status, 0, &usage) == child && WEXITSTATUS(status) == 3);

    signal(SIGCHLD, SIG_IGN);
    CHECK_FAILS(waitpid(CHILD(), 0, 0), ECHILD);
}

int main(void)
{
    states();
    selectors();
    errors(0);
#ifdef __KEEL__
    errors(WNOWAIT);
    CHECK_FAILS(waitpid(-2147483647 - 1, 0, 0), ECHILD);
#endif
    relatives();
}
