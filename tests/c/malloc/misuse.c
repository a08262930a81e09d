/* Each misuse of the heap aborts with one line that names it. */
// test-flags: -Wno-use-after-free -Wno-free-nonheap-object
// test-skip-glibc: glibc misses several of these faults, and words the rest differently
#include "check.h"
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static size_t size;

static void double_free(void)
{
    void *blocks[300];
    for (int index = 0; index < 300; index++)
        blocks[index] = malloc(size);
    for (int index = 1; index < 300; index++)
        free(blocks[index]);
    free(blocks[1]);
}

static void immediate_double_free(void)
{
    void *block = malloc(size);
    free(block);
    free(block);
}

static void realloc_after_free(void)
{
    void *block = malloc(size);
    free(block);
    CHECK(!realloc(block, size + 1));
}

static void inside_a_block(void) { free((char *)malloc(size) + 16); }
static void misaligned(void) { free((char *)malloc(size) + 1); }
static void never_handed_out(void) { free((char *)malloc(64) + 16384); }
static void on_the_stack(void) { free(&(long){0}); }
static void in_static_data(void) { free(&size); }
static void in_another_mapping(void) { free(mmap(0, 4096, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0)); }
static void wild(void) { free((void *)0xdeadbeefdeadbee0); }

static void write_after_free(void)
{
    char *block = malloc(size);
    free(block);
    block[0] ^= 0x40;
    for (int round = 0; round < 2; round++)
        CHECK(malloc(size));
}

static void expect_abort(void (*misuse)(void), const char *fault)
{
    int ends[2], status;
    char message[300] = "";
    CHECK_EQ(pipe(ends), 0);
    pid_t child = fork();
    if (!child) {
        setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
        dup2(ends[1], 2);
        misuse();
        _exit(0);
    }
    close(ends[1]);
    CHECK_EQ(waitpid(child, &status, 0), child);
    CHECK(WIFSIGNALED(status) && WTERMSIG(status) == SIGABRT);
    CHECK(read(ends[0], message, sizeof message - 1) > 0 && strstr(message, fault));
    CHECK(emulator() || strchr(message, '\n')[1] == 0);
    close(ends[0]);
}

int main(void)
{
    for (size = 24; size < 4 << 20; size *= 7) {
        expect_abort(double_free, "double free");
        expect_abort(immediate_double_free, "double free");
        expect_abort(realloc_after_free, "double free");
        expect_abort(inside_a_block, "invalid pointer");
        expect_abort(misaligned, "invalid pointer");
    }
    size = 100;
    expect_abort(never_handed_out, "invalid pointer");
    expect_abort(on_the_stack, "invalid pointer");
    expect_abort(in_static_data, "invalid pointer");
    expect_abort(in_another_mapping, "invalid pointer");
    expect_abort(wild, "invalid pointer");
    expect_abort(write_after_free, "corrupted free list");
    return 0;
}
