// test-skip-glibc: its getenv isn't safe beside setenv
#include "check.h"
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>

enum { NAMES = 200, ROUNDS = 150 };
static atomic_int done, watched = -1;

#define NAME(prefix, index) ((char[]){prefix, 'a' + (index) / 20, 'a' + (index) % 20, 0})

static void *read_watched(void *unused)
{
    while (!done) {
        int round = watched;
        if (round >= 0)
            CHECK_STR(getenv(NAME('W', round)), "steady");
    }
    return unused;
}

int main(void)
{
    pthread_t reader;
    CHECK_EQ(pthread_create(&reader, 0, read_watched, 0), 0);
    for (int round = 0; round < ROUNDS; round++) {
        /* Each removal moves the watched variable one slot towards the front. */
        for (int index = 0; index < NAMES; index++)
            CHECK_EQ(setenv(NAME('V', index), "passing", 1), 0);
        CHECK_EQ(setenv(NAME('W', round), "steady", 1), 0);
        watched = round;
        for (int index = NAMES; index--;)
            CHECK_EQ(unsetenv(NAME('V', index)), 0);
    }
    done = 1;
    CHECK_EQ(pthread_join(reader, 0), 0);
}
