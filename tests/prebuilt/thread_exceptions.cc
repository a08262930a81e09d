/* Exceptions through pthread_once, and what the end of a thread does to C++ frames. */
#include "check.h"
#include <pthread.h>
#include <string.h>
#include <unistd.h>

static char order[8];
static pthread_once_t once = PTHREAD_ONCE_INIT;
static int attempts;

struct Noted {
    const char *letter;
    ~Noted() { strcat(order, letter); }
};

static void throw_twice()
{
    if (++attempts <= 2)
        throw attempts;
}

static int thrown_by_once()
{
    try {
        return pthread_once(&once, throw_twice);
    } catch (int attempt) {
        return attempt;
    }
}

static void *be_cancelled(void *)
{
    thread_local Noted last{"d"};
    Noted outer{"c"};
    CHECK(thrown_by_once() == 1 && thrown_by_once() == 2);
    try {
        Noted inner{"a"};
        for (;;)
            pause();
    } catch (...) {
        strcat(order, "b");
        throw;
    }
}

int main()
{
    pthread_t thread;
    void *result;
    CHECK_EQ(pthread_create(&thread, nullptr, be_cancelled, nullptr), 0);
    usleep(10000);
    CHECK_EQ(pthread_cancel(thread), 0);
    CHECK_EQ(pthread_join(thread, &result), 0);
    CHECK(result == PTHREAD_CANCELED);
    CHECK_STR(order, "abcd");
    CHECK(thrown_by_once() == 0 && thrown_by_once() == 0 && attempts == 3);
}
