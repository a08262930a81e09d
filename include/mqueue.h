#ifndef _MQUEUE_H
#define _MQUEUE_H 1

#include <bits/sigevent.h>
#include <bits/timespec.h>
#include <fcntl.h>
#include <sys/types.h>

typedef int mqd_t;

struct mq_attr {
    long mq_flags;
    long mq_maxmsg;
    long mq_msgsize;
    long mq_curmsgs;
    long __pad[4];
};

__BEGIN_DECLS

mqd_t mq_open(const char *, int, ...) __THROW;
int mq_close(mqd_t) __THROW;
int mq_unlink(const char *) __THROW;
int mq_getattr(mqd_t, struct mq_attr *) __THROW;
int mq_setattr(mqd_t, const struct mq_attr *__restrict, struct mq_attr *__restrict) __THROW;
int mq_notify(mqd_t, const struct sigevent *) __THROW;
int mq_send(mqd_t, const char *, size_t, unsigned int);
int mq_timedsend(mqd_t, const char *, size_t, unsigned int, const struct timespec *);
ssize_t mq_receive(mqd_t, char *, size_t, unsigned int *);
ssize_t mq_timedreceive(mqd_t, char *__restrict, size_t, unsigned int *__restrict, const struct timespec *__restrict);

__END_DECLS

#endif
