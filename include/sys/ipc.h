#ifndef _SYS_IPC_H
#define _SYS_IPC_H 1

#include <bits/types.h>

typedef __gid_t gid_t;
typedef __key_t key_t;
typedef __mode_t mode_t;
typedef __uid_t uid_t;

struct ipc_perm {
#if __KEEL_BSD
    /* Programs use the kernel's names wherever they don't find glibc. */
    __extension__ union { key_t __key, key; };
#else
    key_t __key;
#endif
    uid_t uid;
    gid_t gid;
    uid_t cuid;
    gid_t cgid;
    mode_t mode;
#if __KEEL_BSD
    __extension__ union { unsigned short __seq, seq; };
#else
    unsigned short __seq;
#endif
    unsigned long __reserved[2];
};

#define IPC_PRIVATE ((key_t)0)

#define IPC_CREAT 01000
#define IPC_EXCL 02000
#define IPC_NOWAIT 04000

#define IPC_RMID 0
#define IPC_SET 1
#define IPC_STAT 2
#if __KEEL_GNU
#define IPC_INFO 3
#endif

__BEGIN_DECLS

key_t ftok(const char *, int) __THROW;

__END_DECLS

#endif
