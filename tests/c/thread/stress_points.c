/* Every cancellation point of POSIX acts on a request, both one made before the call and one made during it. */
#include "support.h"
#include <aio.h>
#include <mqueue.h>
#include <poll.h>
#include <stdio.h>
#include <sys/msg.h>
#include <sys/select.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/uio.h>
#include <termios.h>
#include <threads.h>

static int empty[2], full[2], listener, file, system_v_queue;
static mqd_t empty_queue, full_queue;
static pid_t child;
static pthread_t sleeper;
static sem_t never, calling;
static sigset_t none, user_signal;
static FILE *stream;
static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t condition = PTHREAD_COND_INITIALIZER;
static struct aiocb unfinished;
static const struct timespec far = {(time_t)1 << 33, 0};

static char bytes[64];
static struct iovec vector = {bytes, 1};
static struct msghdr message = {.msg_iov = &vector, .msg_iovlen = 1};
static long typed_message[2] = {1};
static siginfo_t information;
static int number;

/* Each of these waits for ever. */
#define BLOCKING(X)                                                                   \
    X(accept(listener, NULL, NULL))                                                   \
    X(accept4(listener, NULL, NULL, 0))                                               \
    X(aio_suspend((const struct aiocb *[]){&unfinished}, 1, NULL))                    \
    X(clock_nanosleep(CLOCK_MONOTONIC, 0, &far, NULL))                                \
    X(cnd_timedwait((cnd_t *)&condition, (mtx_t *)&mutex, &far))                      \
    X(cnd_wait((cnd_t *)&condition, (mtx_t *)&mutex))                                 \
    X(creat("fifo", 0600))                                                            \
    X(fgetc(stream))                                                                  \
    X(mq_receive(empty_queue, bytes, sizeof bytes, NULL))                             \
    X(mq_send(full_queue, bytes, 1, 0))                                               \
    X(mq_timedreceive(empty_queue, bytes, sizeof bytes, NULL, &far))                  \
    X(mq_timedsend(full_queue, bytes, 1, 0, &far))                                    \
    X(msgrcv(system_v_queue, typed_message, 1, 0, 0))                                 \
    X(nanosleep(&far, NULL))                                                          \
    X(open("fifo", O_RDONLY))                                                         \
    X(openat(AT_FDCWD, "fifo", O_RDONLY))                                             \
    X(pause())                                                                        \
    X(poll(NULL, 0, -1))                                                              \
    X(ppoll(NULL, 0, NULL, &none))                                                    \
    X(pselect(0, NULL, NULL, NULL, NULL, &none))                                      \
    X(pthread_cond_clockwait(&condition, &mutex, CLOCK_MONOTONIC, &far))              \
    X(pthread_cond_timedwait(&condition, &mutex, &far))                               \
    X(pthread_cond_wait(&condition, &mutex))                                          \
    X(pthread_join(sleeper, NULL))                                                    \
    X(read(empty[0], bytes, 1))                                                       \
    X(readv(empty[0], &vector, 1))                                                    \
    X(recv(empty[0], bytes, 1, 0))                                                    \
    X(recvfrom(empty[0], bytes, 1, 0, NULL, NULL))                                    \
    X(recvmsg(empty[0], &message, 0))                                                 \
    X(select(0, NULL, NULL, NULL, NULL))                                              \
    X(sem_clockwait(&never, CLOCK_MONOTONIC, &far))                                   \
    X(sem_timedwait(&never, &far))                                                    \
    X(sem_wait(&never))                                                               \
    X(send(full[0], bytes, 1, 0))                                                     \
    X(sendmsg(full[0], &message, 0))                                                  \
    X(sendto(full[0], bytes, 1, 0, NULL, 0))                                          \
    X(sigsuspend(&none))                                                              \
    X(sigtimedwait(&user_signal, NULL, &far))                                         \
    X(sigwait(&user_signal, &number))                                                 \
    X(sigwaitinfo(&user_signal, NULL))                                                \
    X(sleep(1000))                                                                    \
    X(thrd_join(sleeper, NULL))                                                       \
    X(thrd_sleep(&far, NULL))                                                         \
    X(usleep(1000000000))                                                             \
    X(wait(NULL))                                                                     \
    X(waitid(P_PID, child, &information, WEXITED))                                    \
    X(waitpid(child, NULL, 0))                                                        \
    X(write(full[0], bytes, 1))                                                       \
    X(writev(full[0], &vector, 1))

/* These return at once, and are repeated. */
#define BRIEF(X)                                                  \
    X(close(-1))                                                  \
    X(connect(-1, NULL, 0))                                       \
    X(fcntl(file, F_SETLKW, &(struct flock){.l_type = F_UNLCK})) \
    X(fdatasync(-1))                                              \
    X(fsync(-1))                                                  \
    X(lockf(file, F_LOCK, 0))                                     \
    X(msgsnd(-1, typed_message, 1, 0))                            \
    X(msync(NULL, 0, MS_SYNC))                                    \
    X(pread(file, bytes, 1, 0))                                   \
    X((pthread_testcancel(), 0))                                  \
    X(pwrite(file, bytes, 1, 0))                                  \
    X(tcdrain(-1))

#define NAME(call) #call,
static const char *const names[] = {BLOCKING(NAME) BRIEF(NAME)};
static int is_requested_before;

static void unlock(UNUSED void *argument)
{
    OK(pthread_mutex_unlock(&mutex));
}

static void *make_call(void *chosen)
{
    long index = 0;
    OK(pthread_mutex_lock(&mutex));
    pthread_cleanup_push(unlock, NULL);
    if (is_requested_before)
        OK(pthread_cancel(pthread_self()));
    OK(sem_post(&calling));
#define CALL_ONCE(call) \
    if (index++ == (long)chosen) \
        number = (int)call;
#define CALL_AGAIN(call) \
    if (index++ == (long)chosen) \
        do \
            number = (int)call; \
        while (!is_requested_before);
    BLOCKING(CALL_ONCE)
    BRIEF(CALL_AGAIN)
    pthread_cleanup_pop(1);
    return NULL;
}

static void *sleep_for_ever(void *argument)
{
    await(&never);
    return argument;
}

static mqd_t new_queue(void)
{
    char name[40];
    snprintf(name, sizeof name, "/keel-points-%d", getpid());
    mqd_t queue = mq_open(name, O_RDWR | O_CREAT | O_EXCL, 0600, &(struct mq_attr){.mq_maxmsg = 1, .mq_msgsize = 8});
    CHECK(queue >= 0);
    OK(mq_unlink(name));
    return queue;
}

static void prepare(void)
{
    OK(socketpair(AF_UNIX, SOCK_STREAM, 0, empty));
    OK(socketpair(AF_UNIX, SOCK_STREAM, 0, full));
    if ((child = fork()) == 0)
        _exit(close(empty[0]) || read(empty[1], bytes, 1));
    while (send(full[0], bytes, sizeof bytes, MSG_DONTWAIT) > 0)
        continue;
    listener = socket(AF_UNIX, SOCK_STREAM, 0);
    OK(bind(listener, &(struct sockaddr){AF_UNIX, "socket"}, sizeof(struct sockaddr)));
    OK(listen(listener, 1));
    OK(mkfifo("fifo", 0600));
    CHECK((file = open("file", O_RDWR | O_CREAT, 0600)) >= 0 && (stream = fdopen(empty[0], "r")) != NULL);
    CHECK((system_v_queue = msgget(IPC_PRIVATE, 0600)) >= 0);
    empty_queue = new_queue();
    full_queue = new_queue();
    OK(mq_send(full_queue, bytes, 1, 0));
    OK(sem_init(&never, 0, 0));
    OK(sem_init(&calling, 0, 0));
    sigemptyset(&none);
    sigemptyset(&user_signal);
    sigaddset(&user_signal, SIGUSR1);
    sleeper = start(sleep_for_ever, NULL);
    unfinished = (struct aiocb){.aio_fildes = full[0], .aio_buf = bytes, .aio_nbytes = 1};
    unfinished.aio_sigevent.sigev_notify = SIGEV_NONE;
    OK(aio_read(&unfinished));
}

int main(void)
{
    prepare();
    for (long index = 0; index < COUNT(names); index++) {
        for (is_requested_before = 0; is_requested_before < 2; is_requested_before++) {
            pthread_t thread = start(make_call, (void *)index);
            await(&calling);
            if (!is_requested_before) {
                usleep(500);
                OK(pthread_cancel(thread));
            }
            if (join(thread) != PTHREAD_CANCELED)
                check_fail(names[index]);
        }
    }
    OK(msgctl(system_v_queue, IPC_RMID, NULL));
    OK(kill(child, SIGKILL));
    CHECK_EQ(status_of(child), SIGKILL);
    return 0;
}
