/* Short-lived threads, joined or detached, leave no memory behind. */
// test-skip-aarch64: the sizes in /proc are the emulator's
// test-skip-glibc: its allocator reserves arenas as threads happen to overlap
#include "support.h"

static sem_t done;
static pthread_key_t keys[40];

static void *work(UNUSED void *argument)
{
    OK(pthread_setspecific(keys[39], malloc(1000)));
    OK(sem_post(&done));
    return NULL;
}

static void churn(int count)
{
    for (int index = 0; index < count; index++) {
        pthread_t thread = start(work, NULL);
        if (index % 4 == 0)
            OK(pthread_detach(thread));
        await(&done);
        if (index % 4 == 1)
            OK(pthread_detach(thread));
        else if (index % 4 != 0)
            join(thread);
    }
}

static void measure(long *mapped, long *resident)
{
    char text[100] = "", *rest;
    int file = open("/proc/self/statm", O_RDONLY);
    CHECK(read(file, text, sizeof text - 1) > 0);
    OK(close(file));
    *mapped = strtol(text, &rest, 10) * getpagesize();
    *resident = strtol(rest, NULL, 10) * getpagesize();
}

static void *go_deep(void *argument)
{
    char block[6 << 20];
    memset(block, 1, sizeof block);
    return argument;
}

int main(void)
{
    long mapped[2], resident[2];
    OK(sem_init(&done, 0, 0));
    for (int index = 0; index < COUNT(keys); index++)
        OK(pthread_key_create(&keys[index], free));
    churn(100);
    measure(&mapped[0], &resident[0]);
    churn(10000);
    in_threads(8, go_deep);
    measure(&mapped[1], &resident[1]);
    CHECK(mapped[1] - mapped[0] < 200 << 20);
    CHECK(resident[1] - resident[0] < 3 << 20);
    return 0;
}
