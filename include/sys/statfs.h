#ifndef _SYS_STATFS_H
#define _SYS_STATFS_H 1

#include <bits/types.h>

#define __STATFS_FIELDS                       \
    long f_type, f_bsize;                     \
    __fsblkcnt_t f_blocks, f_bfree, f_bavail; \
    __fsfilcnt_t f_files, f_ffree;            \
    __fsid_t f_fsid;                          \
    long f_namelen, f_frsize, f_flags, f_spare[4];

struct statfs {
    __STATFS_FIELDS
};

#define _STATFS_F_FLAGS
#define _STATFS_F_FRSIZE
#define _STATFS_F_NAMELEN

__BEGIN_DECLS

int fstatfs(int, struct statfs *) __THROW;
int statfs(const char *, struct statfs *) __THROW;

#if __KEEL_LFS64
struct statfs64 {
    __STATFS_FIELDS
};

int fstatfs64(int, struct statfs64 *) __THROW;
int statfs64(const char *, struct statfs64 *) __THROW;
#endif

__END_DECLS

#endif
