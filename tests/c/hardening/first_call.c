/* The first call of a vector routine chooses its version. A handler that calls them may come at any instruction. */
// test-skip-aarch64: it has one version of each routine
// test-skip-glibc: it chooses at start-up
#include "safe_functions.h"
#include <ucontext.h>

enum { TRAP_FLAG = 0x100 };
static volatile int steps_left;

static void start_stepping(int signal UNUSED, siginfo_t *information UNUSED, void *context)
{
    ((ucontext_t *)context)->uc_mcontext.gregs[REG_EFL] |= TRAP_FLAG;
}

static void on_step(int signal UNUSED, siginfo_t *information UNUSED, void *context)
{
    if (--steps_left > 0)
        return;
    ((ucontext_t *)context)->uc_mcontext.gregs[REG_EFL] &= ~TRAP_FLAG;
    use_strings();
}

/* Says whether the call was still under way after that many instructions. */
static int interrupt_after(int steps)
{
    pid_t child = fork();
    if (child == 0) {
        steps_left = steps;
        OK(kill(getpid(), SIGUSR1));
        CHECK_EQ(strlen("a text that is longer than one vector of any width, which is sixty-four bytes"), 77);
        int was_interrupted = steps_left == 0;
        use_strings();
        _exit(was_interrupted ? 2 : 0);
    }
    int status = status_of(child);
    CHECK(status == 0 || status == 2 << 8);
    return status != 0;
}

int main(void)
{
    static const struct sigaction start = {.sa_sigaction = start_stepping, .sa_flags = SA_SIGINFO};
    static const struct sigaction step = {.sa_sigaction = on_step, .sa_flags = SA_SIGINFO};
    CHECK(sigaction(SIGUSR1, &start, NULL) == 0 && sigaction(SIGTRAP, &step, NULL) == 0);
    int steps = 1;
    while (interrupt_after(steps))
        steps++;
    CHECK(steps > 10);
}
