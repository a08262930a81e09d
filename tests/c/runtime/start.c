/* What main can rely on: arguments, initializers, thread-local data, indirect functions and the canary. */
// test-flags: -fstack-protector-all
#define _GNU_SOURCE
#include "check.h"
#include <stdint.h>

static char order[8];
static int steps;

static void before_constructors(int count, char **arguments, char **environment)
{
    CHECK(count == 1 && arguments[0] && environment == arguments + 2);
    order[steps++] = 'p';
}
__attribute__((used, section(".preinit_array"))) static void (*preinit)(int, char **, char **) = before_constructors;

__attribute__((constructor(102))) static void second(void) { order[steps++] = '2'; }
__attribute__((constructor(101))) static void first(void) { order[steps++] = '1'; }
__attribute__((destructor(102))) static void undo_second(void) { order[steps++] = 'b'; }

/* main returns a failure, so the test passes only if the last destructor runs. */
__attribute__((destructor(101))) static void undo_first(void)
{
    CHECK_STR(order, "p12mb");
    check_exit(0);
}

static int answer(void) { return 42; }
static int (*choose_answer(void))(void) { return answer; }
int indirect_answer(void) __attribute__((ifunc("choose_answer")));

_Thread_local int initialized = 7;
_Thread_local _Alignas(4096) char aligned[5] = "keel";
_Thread_local char large[1 << 20];

int main(int count, char **arguments, char **environment)
{
    order[steps++] = 'm';
    CHECK_EQ(errno, 0);
    CHECK(count == 1 && !arguments[1] && environment == check_environ);
    CHECK_STR(program_invocation_name, arguments[0]);
    CHECK_STR(program_invocation_short_name, "test");
    CHECK_EQ(indirect_answer(), 42);

    CHECK_EQ(initialized, 7);
    CHECK_STR(aligned, "keel");
    char *volatile address = aligned;
    CHECK_EQ((uintptr_t)address % 4096, 0);
    for (unsigned index = 0; index < sizeof large; index++)
        CHECK_EQ(large[index]++, 0);
    return 1;
}
