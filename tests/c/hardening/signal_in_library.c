/* A handler that interrupts the library while it holds a lock can call the safe functions, and they don't allocate. */
// test-skip-glibc: it allocates in other calls
#include "safe_functions.h"
#include "failing_allocator.h"
#include <fmtmsg.h>
#include <libintl.h>
#include <stdio.h>

static int handled;

static void on_signal(int signal UNUSED)
{
    long before = allocation_count;
    use_safe_functions();
    pid_t child = _Fork();
    if (child == 0)
        _exit(0);
    CHECK(status_of(child) == 0 && allocation_count == before);
    handled++;
}

static void interrupt(void)
{
    OK(raise(SIGUSR1));
}

/* `call` allocates, and so gets interrupted. */
#define INTERRUPTED(call) (handled = 0, CHECK(call), CHECK(handled > 0))

int main(void)
{
    char *line = NULL;
    size_t size;
    FILE *file = fmemopen("text", 4, "r");
    in_thread(identity, NULL);
    CHECK(signal(SIGUSR1, on_signal) != SIG_ERR);
    on_allocation = interrupt;
    INTERRUPTED(setenv("NAME", "value", 1) == 0);
    INTERRUPTED(bindtextdomain("app", "po"));
    INTERRUPTED(addseverity(9, "NINE") == MM_OK);
    INTERRUPTED(getline(&line, &size, file) == 4);
    INTERRUPTED(pclose(popen("exit 0", "r")) == 0);
}
