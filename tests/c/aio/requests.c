/* Asynchronous reads and writes: results, order, cancellation and notification. */
#include "thread/support.h"
#include <aio.h>
#include <sys/socket.h>

static struct aiocb request(int fd, int opcode, const void *buffer, size_t size, off_t offset)
{
    struct aiocb block = {.aio_fildes = fd, .aio_lio_opcode = opcode, .aio_nbytes = size, .aio_offset = offset};
    block.aio_buf = (void *)buffer;
    block.aio_sigevent.sigev_notify = SIGEV_NONE;
    return block;
}

/* The count of a finished request, or its negated error. */
static long outcome(struct aiocb *block)
{
    while (aio_error(block) == EINPROGRESS)
        OK(aio_suspend((const struct aiocb *[]){NULL, block}, 2, NULL));
    int error = aio_error(block);
    ssize_t count = aio_return(block);
    CHECK((count == -1) == (error != 0));
    return error ? -error : count;
}

static void test_file(int file)
{
    char text[8] = "";
    struct aiocb writing = request(file, 0, "hello", 5, 100), reading = request(file, 0, text, 7, 101);
    struct aiocb syncing = request(file, 0, NULL, 0, 0);
    OK(aio_write(&writing));
    CHECK_FAILS(aio_fsync(0, &syncing), EINVAL);
    OK(aio_fsync(O_DSYNC, &syncing));
    OK(outcome(&syncing));
    OK(aio_error(&writing));
    CHECK_EQ(outcome(&writing), 5);
    OK(aio_read(&reading));
    CHECK_EQ(outcome(&reading), 4);
    CHECK_STR(text, "ello");
    CHECK_EQ(aio_cancel(file, &reading), AIO_ALLDONE);

    reading.aio_reqprio = -1;
    CHECK_FAILS(aio_read(&reading), EINVAL);
    reading = request(-1, 0, text, 1, 0);
    CHECK_FAILS(aio_fsync(O_SYNC, &reading), EBADF);
    CHECK_FAILS(aio_cancel(-1, NULL), EBADF);
    OK(aio_read(&reading));
    CHECK_EQ(outcome(&reading), -EBADF);
}

static void test_appends_keep_order(void)
{
    static const char letters[] = "abcdefghijklmnopqrstuvwxyz";
    struct aiocb blocks[26];
    char text[27] = "";
    int file = open("appended", O_RDWR | O_CREAT | O_APPEND, 0600);
    for (int index = 0; index < 26; index++) {
        blocks[index] = request(file, 0, &letters[index], 1, 0);
        OK(aio_write(&blocks[index]));
    }
    for (int index = 0; index < 26; index++)
        CHECK_EQ(outcome(&blocks[index]), 1);
    CHECK_EQ(pread(file, text, 26, 0), 26);
    CHECK_STR(text, letters);
}

static void test_cancellation(void)
{
    int ends[2];
    char bytes[4];
    struct aiocb blocks[4];
    OK(socketpair(AF_UNIX, SOCK_STREAM, 0, ends));
    CHECK_EQ(write(ends[1], "a", 1), 1);
    for (int index = 0; index < 4; index++) {
        blocks[index] = request(ends[0], 0, &bytes[index], 1, 0);
        OK(aio_read(&blocks[index]));
    }
    CHECK_EQ(outcome(&blocks[0]), 1);
    CHECK_FAILS(aio_suspend((const struct aiocb *[]){&blocks[1]}, 1, &(struct timespec){0, 1000000}), EAGAIN);
    CHECK_EQ(aio_cancel(ends[0], &blocks[2]), AIO_CANCELED);
    CHECK_EQ(aio_error(&blocks[3]), EINPROGRESS);
    CHECK_EQ(aio_cancel(ends[0], NULL), AIO_NOTCANCELED);
    CHECK(outcome(&blocks[2]) == -ECANCELED && outcome(&blocks[3]) == -ECANCELED);
#ifdef __KEEL__
    /* A read that waits doesn't hold up a write. */
    blocks[0] = request(ends[0], 0, "x", 1, 0);
    OK(aio_write(&blocks[0]));
    CHECK_EQ(outcome(&blocks[0]), 1);
#endif
    CHECK_EQ(write(ends[1], "b", 1), 1);
    CHECK(outcome(&blocks[1]) == 1 && bytes[0] == 'a' && bytes[1] == 'b');
}

static void post(union sigval value)
{
    OK(sem_post(value.sival_ptr));
}

static void test_lists(int file)
{
    static sem_t done;
    char text[5] = "";
    struct aiocb first = request(file, LIO_WRITE, "ab", 2, 0), second = request(file, LIO_WRITE, "cd", 2, 2);
    struct aiocb nothing = request(-1, LIO_NOP, NULL, 0, 0), bad = request(-1, LIO_READ, text, 1, 0);
    CHECK_FAILS(lio_listio(9, (struct aiocb *[]){&first}, 1, NULL), EINVAL);
    OK(lio_listio(LIO_WAIT, (struct aiocb *[]){&first, NULL, &nothing}, 3, NULL));
    CHECK_FAILS(lio_listio(LIO_WAIT, (struct aiocb *[]){&bad, &second}, 2, NULL), EIO);
    CHECK(aio_return(&first) == 2 && aio_return(&second) == 2 && aio_error(&bad) == EBADF);

    sigset_t set;
    siginfo_t information;
    sigemptyset(&set);
    sigaddset(&set, SIGUSR1);
    OK(pthread_sigmask(SIG_BLOCK, &set, NULL));
    first = request(file, LIO_READ, text, 2, 0);
    first.aio_sigevent = (struct sigevent){.sigev_signo = SIGUSR1, .sigev_value.sival_int = 6};
    OK(aio_read(&first));
    CHECK_EQ(sigwaitinfo(&set, &information), SIGUSR1);
    CHECK(information.si_code == SI_ASYNCIO && information.si_value.sival_int == 6 && aio_error(&first) == 0);

    struct sigevent event = {.sigev_notify = SIGEV_THREAD, .sigev_value.sival_ptr = &done};
    event.sigev_notify_function = post;
    OK(sem_init(&done, 0, 0));
    first = request(file, LIO_READ, text, 2, 0);
    second = request(dup(file), LIO_READ, text + 2, 2, 2);
    OK(lio_listio(LIO_NOWAIT, (struct aiocb *[]){&first, &second}, 2, &event));
    await(&done);
    CHECK(aio_error(&first) == 0 && aio_error(&second) == 0);
    CHECK_STR(text, "abcd");
}

int main(void)
{
    int file = open("file", O_RDWR | O_CREAT, 0600);
    test_file(file);
    test_appends_keep_order();
    test_cancellation();
    test_lists(file);
    return 0;
}
