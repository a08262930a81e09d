/* Fails an operation's first allocation, then its second, and so on: each alone, and with all that follow. */
#ifndef SWEEP_H
#define SWEEP_H

#include "failing_allocator.h"
#include "fs/support.h"

/* It gives 1 for the right answer and 0 for its specified error, and frees what it got. */
typedef int operation(void);

/* Whether the call succeeded. If it didn't, errno must be ENOMEM. */
#define GRANTED(succeeded) (errno = 0, (succeeded) ? 1 : (CHECK_EQ(errno, ENOMEM), 0))

/* The same for a call that returns zero or `error`. */
#define ZERO_OR(call, error) zero_or(call, error, CHECK_PLACE #call)

static inline int zero_or(int status, int error, const char *what)
{
    check_equal(status, status ? error : 0, what);
    return status == 0;
}

/* Says whether an allocation was refused. Whatever happened, the operation must then work. */
static inline int attempt(operation *run, long allowed, int is_lasting)
{
    (is_lasting ? refuse_all_after : refuse_once_after)(allowed);
    int succeeded = run(), was_refused = stop_refusing();
    CHECK(succeeded || was_refused);
    CHECK(was_refused || allowed > 0);
    CHECK(succeeded || run());
    return was_refused;
}

static inline void sweep(operation *run, const char *name)
{
    long blocks = live_blocks, descriptors = open_descriptors();
    for (long step = 0, was_refused = 1; was_refused; step++) {
        was_refused = attempt(run, step / 2, step % 2);
        check_equal(live_blocks, blocks, name);
        check_equal(open_descriptors(), descriptors, name);
    }
}

#define SWEEP(run) sweep(run, "what is in use after " #run)

#endif
