/* What a child of fork shares with its parent, and what it doesn't. */
#define _GNU_SOURCE
#include "process/child.h"
#include <aio.h>
#include <dirent.h>
#include <fcntl.h>
#include <mqueue.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/sem.h>
#include <sys/syscall.h>
#include <sys/time.h>
#include <sys/times.h>
#include <time.h>

static long status_field(const char *name)
{
    char text[4096] = "";
    int fd = open("/proc/self/status", O_RDONLY);
    CHECK(read(fd, text, sizeof text - 1) > 0);
    close(fd);
    return atol(strstr(text, name) + strlen(name));
}

static void identity_and_memory(void)
{
    pid_t parent = getpid(), told;
    static int copied = 1;
    struct gate gate = new_gate();
    pid_t child = CHILD(told = getpid(); CHECK(getppid() == parent && told != parent && copied++ == 1);
                        CHECK_FAILS(kill(-told, 0), ESRCH); CHECK_EQ(write(gate.ends[1], &told, sizeof told), sizeof told));
    CHECK(read(gate.ends[0], &told, sizeof told) == sizeof told && told == child);
    CHECK_EXITS(child, 0);
    CHECK_EQ(copied, 1);

    char *page = mmap(0, 4096, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    CHECK(mlock(page, 4096) == 0 && status_field("VmLck:") > 0);
    IN_CHILD(CHECK_EQ(status_field("VmLck:"), 0));
    if (emulator()) {
        SKIP("QEMU ignores MADV_DONTFORK");
        return;
    }
    CHECK_EQ(madvise(page, 4096, MADV_DONTFORK), 0);
    CHECK_DIES(CHILD(*(volatile char *)page = 1), SIGSEGV);
}

static void usage_is_reset(void)
{
    struct tms ticks;
    struct rusage usage;
    while (times(&ticks), ticks.tms_utime + ticks.tms_stime < 10)
        ;
    IN_CHILD(times(&ticks); CHECK(ticks.tms_utime + ticks.tms_stime < 8 && ticks.tms_cutime == 0);
             CHECK(getrusage(RUSAGE_CHILDREN, &usage) == 0 && usage.ru_minflt == 0));
}

static void signals_and_timers(void)
{
    int death_signal;
    timer_t timer;
    struct itimerval interval = {.it_value = {1000, 0}};
    change_mask(SIG_BLOCK, SIGUSR1);
    raise(SIGUSR1);
    alarm(1000);
    CHECK_EQ(setitimer(ITIMER_VIRTUAL, &interval, 0), 0);
    CHECK_EQ(timer_create(CLOCK_MONOTONIC, 0, &timer), 0);
    CHECK_EQ(prctl(PR_SET_PDEATHSIG, SIGTERM), 0);
    IN_CHILD(CHECK(is_blocked(SIGUSR1) && !is_pending(SIGUSR1) && alarm(0) == 0);
             CHECK(getitimer(ITIMER_VIRTUAL, &interval) == 0 && interval.it_value.tv_sec == 0);
             CHECK_FAILS(timer_gettime(timer, &(struct itimerspec){0}), EINVAL);
             CHECK(prctl(PR_GET_PDEATHSIG, &death_signal) == 0 && death_signal == 0));
    CHECK(is_pending(SIGUSR1) && alarm(0) > 0);

    siginfo_t info;
    sigset_t set = only(SIGCHLD);
    change_mask(SIG_BLOCK, SIGCHLD);
    pid_t child = CHILD();
    CHECK(sigwaitinfo(&set, &info) == SIGCHLD && info.si_pid == child);
    CHECK_EXITS(child, 0);
}

static void descriptors(void)
{
    pid_t parent = getpid();
    int fd = open("file", O_RDWR | O_CREAT, 0600);
    struct flock lock = {.l_type = F_WRLCK};
    CHECK_EQ(fcntl(fd, F_SETLK, &lock), 0);
    IN_CHILD(CHECK(fcntl(fd, F_GETLK, &lock) == 0 && lock.l_pid == parent); CHECK_EQ(write(fd, "abc", 3), 3);
             fcntl(fd, F_SETFL, O_APPEND); fcntl(fd, F_SETOWN, parent); fcntl(fd, F_SETSIG, SIGUSR2); close(fd));
    CHECK(lseek(fd, 0, SEEK_CUR) == 3 && (fcntl(fd, F_GETFL) & O_APPEND));
    CHECK(fcntl(fd, F_GETOWN) == parent && fcntl(fd, F_GETSIG) == SIGUSR2);

    DIR *directory = opendir(".");
    CHECK(readdir(directory));
    for (int round = 0; round < 2; round++)
        IN_CHILD(CHECK(readdir(directory) && readdir(directory) && !readdir(directory)));
    CHECK(readdir(directory));

    change_mask(SIG_BLOCK, SIGIO);
    if (fcntl(dirfd(directory), F_NOTIFY, DN_CREATE) != 0) {
        SKIP("the kernel has no directory notifications");
        return;
    }
    IN_CHILD(CHECK(open("new", O_CREAT, 0600) >= 0 && !is_pending(SIGIO)));
    CHECK(is_pending(SIGIO));
}

static void semaphores_and_queues(void)
{
    int set = semget(IPC_PRIVATE, 1, 0600);
    CHECK_EQ(semop(set, &(struct sembuf){.sem_op = 1, .sem_flg = SEM_UNDO}, 1), 0);
    IN_CHILD();
    int value = semctl(set, 0, GETVAL);
    semctl(set, 0, IPC_RMID);
    CHECK_EQ(value, 1);

    char name[32];
    struct mq_attr attributes;
    snprintf(name, sizeof name, "/keel-fork-%d", getpid());
    mqd_t queue = mq_open(name, O_RDWR | O_CREAT | O_EXCL, 0600, 0);
    if (queue == -1 && errno == ENOSYS) {
        SKIP("the kernel has no message queues");
        return;
    }
    CHECK_EQ(mq_unlink(name), 0);
    IN_CHILD(CHECK_EQ(mq_setattr(queue, &(struct mq_attr){.mq_flags = O_NONBLOCK}, 0), 0));
    CHECK(mq_getattr(queue, &attributes) == 0 && attributes.mq_flags == O_NONBLOCK);
}

static void threads_and_requests(void)
{
    unsigned long context = 0;
    if (syscall(SYS_io_setup, 1, &context) == 0)
        IN_CHILD(CHECK_FAILS(syscall(SYS_io_destroy, context), EINVAL));
    else
        SKIP("there is no io_setup here");

    static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
    static char byte;
    struct gate data = new_gate(), done = new_gate();
    struct aiocb request = {.aio_fildes = data.ends[0], .aio_buf = &byte, .aio_nbytes = 1};
    request.aio_sigevent.sigev_notify = SIGEV_NONE;
    long alone = status_field("Threads:");
    CHECK(aio_read(&request) == 0 && status_field("Threads:") > alone);
    pthread_mutex_lock(&mutex);
    pid_t child = CHILD(CHECK(status_field("Threads:") <= alone); CHECK_EQ(pthread_mutex_trylock(&mutex), EBUSY);
                        pass_gate(done); CHECK_EQ(byte, 0));
    CHECK_EQ(write(data.ends[1], "xy", 2), 2);
    CHECK(aio_suspend((const struct aiocb *[]){&request}, 1, 0) == 0 && byte == 'x');
    open_gate(done);
    CHECK_EXITS(child, 0);
}

int main(void)
{
    identity_and_memory();
    usage_is_reset();
    signals_and_timers();
    descriptors();
    semaphores_and_queues();
    threads_and_requests();
}
