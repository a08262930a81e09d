/* A child can allocate, use streams and start threads, whatever the other threads were doing at the fork. */
#include "support.h"
#include <stdio.h>

static atomic_int stop;
static FILE *sink;

static void allocate(unsigned seed)
{
    void *blocks[16];
    for (int index = 0; index < COUNT(blocks); index++)
        CHECK((blocks[index] = malloc((size_t)1 << rand_r(&seed) % 19)) != NULL);
    for (int index = 0; index < COUNT(blocks); index++)
        free(blocks[index]);
}

static void use_streams(unsigned number)
{
    FILE *file = fopen("/dev/null", "w");
    CHECK(file && fprintf(file, "%u", number) > 0 && fprintf(sink, "%u\n", number) > 0);
    OK(fflush(NULL));
    OK(fclose(file));
}

static void *keep_busy(void *job)
{
    for (unsigned turn = 0; !stop; turn++) {
        if ((long)job == 0)
            allocate(turn);
        else if ((long)job == 1)
            use_streams(turn);
        else if (!emulator())
            in_thread(identity, NULL);
        else
            break;
    }
    return NULL;
}

static void *keep_forking(UNUSED void *index)
{
    FOR_MILLISECONDS(120) {
        pid_t child = fork();
        if (child == 0) {
            allocate(1);
            use_streams(1);
            if (!emulator())
                CHECK(in_thread(identity, &sink) == &sink);
            pthread_exit(NULL);
        }
        OK(status_of(child));
    }
    return NULL;
}

int main(void)
{
    if (emulator())
        SKIP("QEMU can't start a thread after a fork of several");
    CHECK((sink = fopen("/dev/null", "w")) != NULL);
    pthread_t busy[3];
    for (long job = 0; job < COUNT(busy); job++)
        busy[job] = start(keep_busy, (void *)job);
    in_threads(emulator() ? 1 : 2, keep_forking);
    stop = 1;
    for (int job = 0; job < COUNT(busy); job++)
        join(busy[job]);
    return 0;
}
