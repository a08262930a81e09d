// test-flags: -fstack-protector-all
#define _GNU_SOURCE
#include "process/child.h"
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>

extern int __cxa_atexit(void (*)(void *), void *, void *);
extern void __cxa_finalize(void *);

static int wants_destructor, countdown = 5000;

static void say(void *text) { fputs(text, stdout); }
static void first(void) { say("1"); }
static void second(void) { say("2"); }
static void registers_more(void) { say("r"), atexit(second); }
static void exits_again(void) { say("x"), exit(9); }
static void with_status(int status, void *text) { printf("%s%d", (char *)text, status); }
static void in_order(void *position) { CHECK_EQ((long)position, --countdown); }
static void all_ran(void) { say(countdown ? "some" : "all"); }
static void quick(void) { check_print("q"); }

static __attribute__((destructor)) void destructor(void)
{
    if (wants_destructor)
        say("d");
}

static void handlers(void)
{
    CHECK_STR(OUTPUT_OF(wants_destructor = 1; atexit(first); on_exit(with_status, "s"); atexit(registers_more); exit(259)),
              "r2s2591d");
    CHECK_EQ(last_status, 3 << 8);
    CHECK_STR(OUTPUT_OF(atexit(first); atexit(exits_again); atexit(second); exit(0)), "2x1");
    CHECK_EQ(last_status, 9 << 8);
    CHECK_STR(OUTPUT_OF(atexit(all_ran); for (long at = 0; at < 5000; at++) __cxa_atexit(in_order, (void *)at, 0); exit(0)),
              "all");
    CHECK_STR(OUTPUT_OF(__cxa_atexit(say, "a", &countdown); __cxa_atexit(say, "b", 0); __cxa_atexit(say, "c", &countdown);
                        __cxa_finalize(&countdown); say("-"); exit(0)),
              "ca-b");
    CHECK_STR(OUTPUT_OF(atexit(first); say("lost"); for (int at = 0; at < 40; at++) at_quick_exit(quick); quick_exit(4)),
              "qqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqq");
    CHECK_EQ(last_status, 4 << 8);
    CHECK_STR(OUTPUT_OF(atexit(first); at_quick_exit(quick); say("lost"); _Exit(5)), "");
    CHECK_EQ(last_status, 5 << 8);
}

static void leave(int signal)
{
    _exit(signal);
}

static void aborting(void)
{
    CHECK_DIES(CHILD(abort()), SIGABRT);
    CHECK_DIES(CHILD(signal(SIGABRT, SIG_IGN); abort()), SIGABRT);
    CHECK_DIES(CHILD(change_mask(SIG_BLOCK, SIGABRT); abort()), SIGABRT);
    CHECK_DIES(CHILD(signal(SIGABRT, count_signal); abort()), SIGABRT);
    CHECK_EXITS(CHILD(signal(SIGABRT, leave); abort()), SIGABRT);
}

static __attribute__((noinline)) void overflow(void)
{
    char buffer[8], *volatile start = buffer;
    memset(start, 'x', 32);
}

#define CHECK_ABORTS_WITH(statement, message) \
    (CHECK(strstr(OUTPUT_OF(statement), message)), CHECK_EQ(WTERMSIG(last_status), SIGABRT))

static void assertions(void)
{
    int evaluated = 0;
    static_assert(sizeof(int) == 4, "int");
    assert(++evaluated);
    assert_perror(0);
    CHECK_ABORTS_WITH(assert(evaluated == 2), ": assertions: Assertion `evaluated == 2' failed.\n");
    CHECK_ABORTS_WITH(__assert_fail("c", "f.c", 12, 0), "test: f.c:12: Assertion `c' failed.\n");
    CHECK_ABORTS_WITH(assert_perror(ENOENT), ": assertions: Unexpected error: No such file or directory.\n");
    CHECK_ABORTS_WITH(overflow(), "stack smashing detected");
#define NDEBUG
#include <assert.h>
    assert(++evaluated == 0);
    CHECK_EQ(evaluated, 1);
}

int main(void)
{
    handlers();
    aborting();
    assertions();
}
