#ifndef _SYS_MSG_H
#define _SYS_MSG_H 1

#include <bits/size_t.h>
#include <sys/ipc.h>

typedef __pid_t pid_t;
typedef __ssize_t ssize_t;
typedef __time_t time_t;
typedef unsigned long msgqnum_t;
typedef unsigned long msglen_t;

struct msqid_ds {
    struct ipc_perm msg_perm;
    time_t msg_stime;
    time_t msg_rtime;
    time_t msg_ctime;
    unsigned long __msg_cbytes;
    msgqnum_t msg_qnum;
    msglen_t msg_qbytes;
    pid_t msg_lspid;
    pid_t msg_lrpid;
    unsigned long __reserved[2];
};

#define MSG_NOERROR 010000

#if __KEEL_BSD
#define msg_cbytes __msg_cbytes

#define MSG_STAT 11
#define MSG_INFO 12
#define MSG_STAT_ANY 13

struct msginfo {
    int msgpool, msgmap, msgmax, msgmnb, msgmni, msgssz, msgtql;
    unsigned short msgseg;
};
#endif

#if __KEEL_GNU
#define MSG_EXCEPT 020000
#define MSG_COPY 040000

struct msgbuf {
    long mtype;
    char mtext[1];
};
#endif

__BEGIN_DECLS

int msgget(key_t, int) __THROW;
int msgctl(int, int, struct msqid_ds *) __THROW;
int msgsnd(int, const void *, size_t, int);
ssize_t msgrcv(int, void *, size_t, long, int);

__END_DECLS

#endif
