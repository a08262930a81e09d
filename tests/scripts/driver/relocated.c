/* A position-independent program has its pointers and indirect functions relocated, and then protected. */
#include "check.h"
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

static int target[2];
#define TEN target, target, target, target, target, target, target, target, target, target + 1
/* More than one bitmap of packed relocations. */
static int *const pointers[] = {TEN, TEN, TEN, TEN, TEN, TEN, TEN, TEN};
static _Thread_local int *volatile own = target;

static int seven(void)
{
    return 7;
}

__attribute__((used)) static int (*choose(void))(void)
{
    return seven;
}

int indirect(void) __attribute__((ifunc("choose")));

static void succeed(int signal_number)
{
    _exit(signal_number != SIGSEGV);
}

int main(void)
{
    int *volatile *volatile entries = (int **)pointers;
    for (int index = 0; index < 80; index++)
        CHECK(entries[index] == target + (index % 10 == 9));
    CHECK(own == target && indirect() == 7 && puts("relocated") >= 0 && fflush(stdout) == 0);
    signal(SIGSEGV, succeed);
    entries[79] = NULL;
    check_fail("relocated constants are writable");
}
