/* Running part of a test in a child, and keeping in step with it. */
#ifndef CHILD_H
#define CHILD_H

#include "check.h"
#include <signal.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

/* Forks a child that runs the statements and exits with 0. Gives its id. */
#define CHILD(...)                                                \
    ({                                                            \
        pid_t child_ = fork();                                    \
        CHECK(child_ >= 0);                                       \
        if (child_ == 0) {                                        \
            setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});       \
            __VA_ARGS__;                                          \
            _exit(0);                                             \
        }                                                         \
        child_;                                                   \
    })

static inline int status_of(pid_t child)
{
    int status;
    pid_t ended;
    while ((ended = waitpid(child, &status, 0)) < 0 && errno == EINTR)
        ;
    CHECK_EQ(ended, child);
    return status;
}

#define CHECK_EXITS(child, code) check_equal(status_of(child), (code) << 8, CHECK_PLACE "the wait status")
#define CHECK_DIES(child, signal) check_equal(status_of(child) & 0x7f, signal, CHECK_PLACE "the fatal signal")
#define IN_CHILD(...) CHECK_EXITS(CHILD(__VA_ARGS__), 0)

/* A pipe over which one process lets another go on. */
struct gate {
    int ends[2];
};

static inline struct gate new_gate(void)
{
    struct gate gate;
    CHECK_EQ(pipe(gate.ends), 0);
    return gate;
}

static inline void open_gate(struct gate gate)
{
    CHECK_EQ(write(gate.ends[1], "", 1), 1);
}

static inline void pass_gate(struct gate gate)
{
    char byte;
    while (read(gate.ends[0], &byte, 1) != 1)
        CHECK_EQ(errno, EINTR);
}

/* Closes the gate, and gives all that was written to it. */
static inline const char *drain(struct gate gate)
{
    static char text[8192];
    size_t length = 0;
    close(gate.ends[1]);
    for (ssize_t count; (count = read(gate.ends[0], text + length, sizeof text - 1 - length)) > 0;)
        length += count;
    close(gate.ends[0]);
    text[length] = 0;
    return text;
}

/* What a child that runs the statements writes to standard output and error. Its wait status goes to last_status. */
static int last_status __attribute__((unused));
#define OUTPUT_OF(...)                                                                           \
    ({                                                                                           \
        struct gate output_ = new_gate();                                                        \
        pid_t writer_ = CHILD(dup2(output_.ends[1], 1); dup2(output_.ends[1], 2); __VA_ARGS__);  \
        const char *text_ = drain(output_);                                                      \
        last_status = status_of(writer_);                                                        \
        text_;                                                                                   \
    })

static inline pid_t idle_child(void)
{
    return CHILD(for (;;) pause());
}

static inline void end_child(pid_t child)
{
    CHECK_EQ(kill(child, SIGKILL), 0);
    CHECK_DIES(child, SIGKILL);
}

/* An address that can be neither read nor written. */
static inline void *bad_address(void)
{
    void *page = mmap(0, 4096, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    CHECK(page != MAP_FAILED);
    return page;
}

static inline sigset_t only(int signal)
{
    sigset_t set;
    sigemptyset(&set);
    sigaddset(&set, signal);
    return set;
}

static inline void change_mask(int how, int signal)
{
    sigset_t set = only(signal);
    CHECK_EQ(sigprocmask(how, &set, 0), 0);
}

static inline int is_blocked(int signal)
{
    sigset_t set;
    CHECK_EQ(sigprocmask(SIG_BLOCK, 0, &set), 0);
    return sigismember(&set, signal);
}

static inline int is_pending(int signal)
{
    sigset_t set;
    CHECK_EQ(sigpending(&set), 0);
    return sigismember(&set, signal);
}

static volatile sig_atomic_t caught[65];

static inline void count_signal(int signal)
{
    caught[signal]++;
}

static inline void catch_with(int signal, void (*handler)(int), int flags)
{
    struct sigaction action = {.sa_handler = handler, .sa_flags = flags};
    CHECK_EQ(sigaction(signal, &action, 0), 0);
}

/* Whether the test may take other user ids. */
static inline int can_change_user(void)
{
    if (status_of(CHILD(_exit(setuid(54321) != 0))) == 0)
        return 1;
    SKIP("changing the user id needs root");
    return 0;
}

#endif
