/* Short transfers, interruptions and full devices are reported, and no byte is lost or repeated. */
// test-skip-glibc: glibc drops its buffer when a write fails, and the start of a line when a read does
#include "files.h"

#include <stdint.h>
#include <sys/resource.h>
#include <sys/time.h>

#define SIZE 60000
static char source[SIZE], sink[SIZE + 1];
static size_t moved;
static unsigned state = 1;

static size_t some(size_t limit)
{
    state = state * 1103515245 + 12345;
    return (state >> 8) % limit;
}

static ssize_t transfer(char *to, const char *from, size_t size)
{
    if (some(3) == 0) {
        errno = EINTR;
        return -1;
    }
    size_t count = size == 0 || some(2) ? size : some(size) + 1;
    memcpy(to, from, count);
    moved += count;
    return (ssize_t)count;
}

static ssize_t write_badly(void *cookie, const char *bytes, size_t size)
{
    (void)cookie;
    CHECK(moved + size <= SIZE);
    return transfer(sink + moved, bytes, size);
}

static ssize_t read_badly(void *cookie, char *bytes, size_t size)
{
    (void)cookie;
    size = some(300) % size + 1;
    return transfer(bytes, source + moved, size < SIZE - moved ? size : SIZE - moved);
}

static FILE *open_bad_device(const char *mode, int buffering)
{
    static char buffer[100];
    FILE *file = fopencookie(NULL, mode, (cookie_io_functions_t){.read = read_badly, .write = write_badly});
    setvbuf(file, some(2) ? buffer : NULL, buffering, sizeof buffer);
    memset(sink, 0, sizeof sink);
    moved = 0;
    return file;
}

static void writes_can_be_retried(int buffering)
{
    FILE *file = open_bad_device("w", buffering);
    for (size_t done = 0; done < SIZE;) {
        size_t size = some(some(20) ? 200 : 20000) % (SIZE - done) + 1;
        size_t count = size == 1 ? putc(source[done], file) != EOF : fwrite(source + done, 1, size, file);
        CHECK(count == size ? !ferror(file) : ferror(file) && errno == EINTR);
        clearerr(file);
        done += count;
    }
    while (fflush(file) != 0)
        CHECK_EQ(errno, EINTR);
    CHECK(fclose(file) == 0 && memcmp(source, sink, SIZE) == 0);
}

static void reads_can_be_retried(int buffering)
{
    FILE *file = open_bad_device("r", buffering);
    char *line = NULL;
    size_t done = 0, size = 0;
    while (SIZE - done > 400) {
        if (some(3) == 0) {
            done += 4 * fread(sink + done, 4, some(50), file);
        } else if (some(2)) {
            done += fgets(sink + done, 100, file) ? strlen(sink + done) : 0;
        } else if (getline(&line, &size, file) > 0) {
            done = (size_t)(stpcpy(sink + done, line) - sink);
        }
    }
    CHECK(ferror(file) && memcmp(source, sink, done) == 0);
    free(line);
    fclose(file);
}

static void a_full_file_keeps_the_rest(void)
{
    struct rlimit usual, small;
    CHECK(getrlimit(RLIMIT_FSIZE, &usual) == 0 && signal(SIGXFSZ, SIG_IGN) != SIG_ERR);
    small = (struct rlimit){4, usual.rlim_max};
    FILE *file = open_holding("", "w");
    CHECK(fputs("0123456789", file) >= 0 && setrlimit(RLIMIT_FSIZE, &small) == 0);
    int result = fflush(file), error = errno;
    CHECK(setrlimit(RLIMIT_FSIZE, &usual) == 0 && result == EOF && error == EFBIG && ferror(file));
    CHECK(ftell(file) == 10 && fclose(file) == 0);
    CHECK_STR(contents("file"), "0123456789");

    file = fopen("/dev/full", "w");
    CHECK_FAILS(fprintf(file, "%20000d", 1), ENOSPC);
    CHECK_FAILS_WITH(fwrite(source, SIZE_MAX / 2, 4, file), 0, EOVERFLOW);
    CHECK_FAILS(fclose(file), ENOSPC);
}

static void ignore(int signal)
{
    (void)signal;
}

static void a_signal_interrupts_a_read(void)
{
    char line[16];
    int ends[2];
    CHECK(pipe(ends) == 0 && write(ends[1], "sta", 3) == 3);
    FILE *file = fdopen(ends[0], "r");
    CHECK_EQ(sigaction(SIGALRM, &(struct sigaction){.sa_handler = ignore}, NULL), 0);
    CHECK_EQ(setitimer(ITIMER_REAL, &(struct itimerval){{0, 10000}, {0, 10000}}, NULL), 0);
    CHECK_FAILS_WITH(fgets(line, sizeof line, file), NULL, EINTR);
    CHECK(setitimer(ITIMER_REAL, &(struct itimerval){0}, NULL) == 0 && write(ends[1], "rt\nso", 5) == 5);
    CHECK_STR(fgets(line, sizeof line, file), "start\n");

    CHECK_EQ(fcntl(ends[0], F_SETFL, O_NONBLOCK), 0);
    CHECK_STR(fgets(line, sizeof line, file), "so");
    CHECK_FAILS_WITH(fgets(line, sizeof line, file), NULL, EAGAIN);
    fclose(file);
}

int main(void)
{
    for (size_t index = 0; index < SIZE; index++)
        source[index] = index % 7 == 6 && some(2) ? '\n' : (char)('a' + some(26));
    for (int round = 0; round < 9; round++) {
        writes_can_be_retried(round % 3);
        reads_can_be_retried(round % 3);
    }
    a_full_file_keeps_the_rest();
    a_signal_interrupts_a_read();
}
