/* System V messages, semaphores and shared memory. */
#include "thread/support.h"
#include <sys/msg.h>
#include <sys/sem.h>
#include <sys/shm.h>
#include <sys/stat.h>

union semun {
    int val;
    struct semid_ds *buf;
    unsigned short *array;
};

static void check_permissions(struct ipc_perm *permissions)
{
#ifdef __KEEL__
    CHECK(&permissions->key == &permissions->__key && &permissions->seq == &permissions->__seq);
#endif
    CHECK(permissions->uid == geteuid() && permissions->cgid == getegid() && (permissions->mode & 0777) == 0640);
}

static void test_keys(void)
{
    struct stat status;
    OK(stat(".", &status));
    CHECK_EQ((unsigned)ftok(".", 0x1fe), 0xfe000000 | (status.st_dev & 0xff) << 16 | (status.st_ino & 0xffff));
    CHECK_FAILS(ftok("missing", 1), ENOENT);
}

static void test_messages(void)
{
    struct {
        long type;
        char text[8];
    } first = {1, "first"}, second = {2, "second"}, found;
    struct msqid_ds status;
    int queue = msgget(IPC_PRIVATE, 0640);
    OK(msgsnd(queue, &first, 6, 0));
    OK(msgsnd(queue, &second, 7, 0));
    OK(msgctl(queue, IPC_STAT, &status));
    check_permissions(&status.msg_perm);
    CHECK(status.msg_qnum == 2 && status.msg_cbytes == 13 && status.msg_lspid == getpid());
    CHECK_EQ(msgrcv(queue, &found, 8, 2, 0), 7);
    CHECK_STR(found.text, "second");
    CHECK_FAILS(msgrcv(queue, &found, 2, 0, 0), E2BIG);
    CHECK_EQ(msgrcv(queue, &found, 2, 0, MSG_NOERROR), 2);
    CHECK_FAILS(msgrcv(queue, &found, 8, 0, IPC_NOWAIT), ENOMSG);
    OK(msgctl(queue, IPC_RMID, NULL));
}

static void test_semaphores(void)
{
    struct semid_ds status;
    struct sembuf take_two = {1, -2, 0};
    int set = semget(IPC_PRIVATE, 3, 0640);
    OK(semctl(set, 0, SETALL, (union semun){.array = (unsigned short[]){1, 3, 5}}));
    OK(semctl(set, 2, SETVAL, (union semun){.val = 9}));
    OK(semop(set, &take_two, 1));
    CHECK(semctl(set, 1, GETVAL) == 1 && semctl(set, 2, GETVAL) == 9);
    CHECK_FAILS(semtimedop(set, &take_two, 1, &(struct timespec){0, 1000}), EAGAIN);
    OK(semctl(set, 0, IPC_STAT, (union semun){.buf = &status}));
    check_permissions(&status.sem_perm);
    CHECK(status.sem_nsems == 3 && status.sem_otime > 0 && status.sem_ctime > 0);
    OK(semctl(set, 0, IPC_RMID));
}

static void test_memory(void)
{
    struct shmid_ds status;
    int segment = shmget(IPC_PRIVATE, 5000, 0640);
    char *writable = shmat(segment, NULL, 0), *readable = shmat(segment, NULL, SHM_RDONLY);
    OK(shmctl(segment, IPC_STAT, &status));
    OK(shmctl(segment, IPC_RMID, NULL));
    check_permissions(&status.shm_perm);
    CHECK(status.shm_segsz == 5000 && status.shm_nattch == 2 && status.shm_cpid == getpid());
    CHECK(writable != readable && (uintptr_t)writable % SHMLBA == 0);
    strcpy(writable, "shared");
    CHECK_STR(readable, "shared");
    OK(shmdt(writable));
    OK(shmdt(readable));
    CHECK_FAILS(shmdt(readable), EINVAL);
    CHECK_FAILS(shmat(segment, NULL, 0), EINVAL);
}

int main(void)
{
    test_keys();
    test_messages();
    test_semaphores();
    test_memory();
    return 0;
}
