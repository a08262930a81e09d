/* Real signals cut real transfers short, and no byte is lost or repeated. stdio/faults.c has scripted faults. */
// test-skip-glibc: it loses buffered bytes when a transfer fails
#define _GNU_SOURCE
#include "process/child.h"
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/time.h>
#include <wordexp.h>

enum { LINES = 30000 };

static void interrupt_often(void)
{
    catch_with(SIGALRM, count_signal, 0);
    CHECK_EQ(setitimer(ITIMER_REAL, &(struct itimerval){{0, 500}, {0, 500}}, NULL), 0);
}

static void write_lines(FILE *file, struct gate was_interrupted)
{
    char line[16];
    for (int number = 0, failures = 0; number < LINES; number++) {
        size_t length = sprintf(line, "%d\n", number);
        for (size_t done = 0; (done += fwrite(line + done, 1, length - done, file)) < length;) {
            CHECK_EQ(errno, EINTR);
            if (failures++ == 0)
                open_gate(was_interrupted);
        }
    }
    while (fflush(file) != 0)
        CHECK_EQ(errno, EINTR);
}

static void through_a_pipe(void)
{
    struct gate data = new_gate(), was_interrupted = new_gate();
    CHECK(fcntl(data.ends[1], F_SETPIPE_SZ, 4096) > 0);
    pid_t writer = CHILD(interrupt_often(); write_lines(fdopen(data.ends[1], "w"), was_interrupted));
    close(data.ends[1]);
    interrupt_often();
    pass_gate(was_interrupted);
    FILE *file = fdopen(data.ends[0], "r");
    char line[16];
    int number = 0;
    while (!feof(file)) {
        if (fgets(line, sizeof line, file))
            CHECK_EQ(atoi(line), number++);
        else
            CHECK(feof(file) || errno == EINTR);
    }
    CHECK_EQ(number, LINES);
    CHECK_EXITS(writer, 0);
}

/* These have no way to report an interruption, and so must go on. */
static void waits_for_commands(void)
{
    wordexp_t words;
    int before = caught[SIGALRM];
    CHECK_EQ(system("sleep 0.02; exit 3"), 3 << 8);
    CHECK_EQ(pclose(popen("sleep 0.02; exit 4", "r")), 4 << 8);
    CHECK(wordexp("$(echo a; sleep 0.02; echo b)", &words, 0) == 0 && words.we_wordc == 2);
    CHECK(caught[SIGALRM] > before);
}

int main(void)
{
    through_a_pipe();
    waits_for_commands();
}
