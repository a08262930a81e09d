/* POSIX message queues. */
#include "thread/support.h"
#include <mqueue.h>
#include <stdio.h>

static sem_t notified;
static char text[16];

static void test_messages(mqd_t queue)
{
    unsigned priority;
    struct mq_attr attributes;
    OK(mq_send(queue, "low", 4, 1));
    OK(mq_timedsend(queue, "high", 5, 9, &(struct timespec){0, 0}));
    CHECK_TIMES_OUT(CLOCK_REALTIME, mq_timedsend(queue, "", 0, 0, &soon) ? errno : 0, ETIMEDOUT);
    OK(mq_getattr(queue, &attributes));
    CHECK(attributes.mq_curmsgs == 2 && attributes.mq_maxmsg == 2 && attributes.mq_msgsize == sizeof text);
    CHECK_FAILS(mq_receive(queue, text, sizeof text - 1, NULL), EMSGSIZE);
    CHECK_EQ(mq_receive(queue, text, sizeof text, &priority), 5);
    CHECK(priority == 9 && strcmp(text, "high") == 0);
    CHECK_EQ(mq_timedreceive(queue, text, sizeof text, NULL, &(struct timespec){0, 0}), 4);
    CHECK_TIMES_OUT(CLOCK_REALTIME, mq_timedreceive(queue, text, sizeof text, NULL, &soon) ? errno : 0, ETIMEDOUT);
    OK(mq_setattr(queue, &(struct mq_attr){.mq_flags = O_NONBLOCK}, &attributes));
    CHECK_EQ(attributes.mq_flags, 0);
    CHECK_FAILS(mq_receive(queue, text, sizeof text, NULL), EAGAIN);
}

static void post(union sigval value)
{
    OK(sem_post(value.sival_ptr));
}

static void never_run(UNUSED union sigval value)
{
    abort();
}

static void test_notification(mqd_t queue)
{
    struct sigevent event = {.sigev_notify = SIGEV_THREAD, .sigev_value.sival_ptr = &notified};
    OK(sem_init(&notified, 0, 0));
    event.sigev_notify_function = never_run;
    CHECK_FAILS(mq_notify(-1, &event), EBADF);
    OK(mq_notify(queue, &event));
    CHECK_FAILS(mq_notify(queue, &event), EBUSY);
    OK(mq_notify(queue, NULL));
    event.sigev_notify_function = post;
    for (int round = 0; round < 3; round++) {
        OK(mq_notify(queue, &event));
        OK(mq_send(queue, "", 0, 0));
        await(&notified);
        OK(mq_receive(queue, text, sizeof text, NULL));
    }

    sigset_t set;
    siginfo_t information;
    sigemptyset(&set);
    sigaddset(&set, SIGURG);
    OK(pthread_sigmask(SIG_BLOCK, &set, NULL));
    OK(mq_notify(queue, &(struct sigevent){.sigev_signo = SIGURG, .sigev_value.sival_int = 5}));
    OK(mq_send(queue, "", 0, 0));
    CHECK_EQ(sigwaitinfo(&set, &information), SIGURG);
    CHECK(information.si_code == SI_MESGQ && information.si_value.sival_int == 5);
}

int main(void)
{
    char name[40];
    snprintf(name, sizeof name, "/keel-queue-%d", getpid());
    CHECK_FAILS(mq_open(name + 1, O_RDWR), EINVAL);
    CHECK_FAILS(mq_open(name, O_RDWR), ENOENT);
    mqd_t queue = mq_open(name, O_RDWR | O_CREAT | O_EXCL, 0600, &(struct mq_attr){.mq_maxmsg = 2, .mq_msgsize = 16});
    CHECK(queue >= 0);
    OK(mq_close(mq_open(name, O_RDONLY)));
    OK(mq_unlink(name));
    CHECK_FAILS(mq_unlink(name), ENOENT);
    test_messages(queue);
    if (emulator())
        SKIP("QEMU has no mq_notify");
    else
        test_notification(queue);
    OK(mq_close(queue));
    CHECK_FAILS(mq_close(queue), EBADF);
    return 0;
}
