#ifndef _SYS_SEM_H
#define _SYS_SEM_H 1

#include <sys/ipc.h>
#include <sys/types.h>

struct semid_ds {
    struct ipc_perm sem_perm;
    time_t sem_otime;
#ifdef __x86_64__
    unsigned long __after_otime;
#endif
    time_t sem_ctime;
#ifdef __x86_64__
    unsigned long __after_ctime;
#endif
    unsigned long sem_nsems;
    unsigned long __reserved[2];
};

struct sembuf {
    unsigned short sem_num;
    short sem_op;
    short sem_flg;
};

#define SEM_UNDO 0x1000

#define GETPID 11
#define GETVAL 12
#define GETALL 13
#define GETNCNT 14
#define GETZCNT 15
#define SETVAL 16
#define SETALL 17

/* The program defines union semun itself. */
#define _SEM_SEMUN_UNDEFINED 1

#if __KEEL_BSD
#define SEM_STAT 18
#define SEM_INFO 19
#define SEM_STAT_ANY 20

struct seminfo {
    int semmap, semmni, semmns, semmnu, semmsl, semopm, semume, semusz, semvmx, semaem;
};
#endif

#if __KEEL_GNU
#include <bits/timespec.h>
#endif

__BEGIN_DECLS

int semget(key_t, int, int) __THROW;
int semctl(int, int, int, ...) __THROW;
int semop(int, struct sembuf *, size_t) __THROW;
#if __KEEL_GNU
int semtimedop(int, struct sembuf *, size_t, const struct timespec *) __THROW;
#endif

__END_DECLS

#endif
