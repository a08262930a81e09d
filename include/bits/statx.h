/* struct statx. Programs include linux/stat.h beside sys/stat.h, so where it exists the definition is left to it. */
#ifndef _BITS_STATX_H
#define _BITS_STATX_H 1

#include <bits/types.h>

#ifdef __has_include
#if __has_include("linux/stat.h")
#include "linux/stat.h"
#endif
#endif

#ifndef STATX_TYPE
#define STATX_ATTR_COMPRESSED 0x4
#define STATX_ATTR_IMMUTABLE 0x10
#define STATX_ATTR_APPEND 0x20
#define STATX_ATTR_NODUMP 0x40
#define STATX_ATTR_ENCRYPTED 0x800
#define STATX_ATTR_AUTOMOUNT 0x1000
#define STATX_ATTR_MOUNT_ROOT 0x2000
#define STATX_ATTR_VERITY 0x100000
#define STATX_ATTR_DAX 0x200000
#define STATX_TYPE 0x1
#define STATX_MODE 0x2
#define STATX_NLINK 0x4
#define STATX_UID 0x8
#define STATX_GID 0x10
#define STATX_ATIME 0x20
#define STATX_MTIME 0x40
#define STATX_CTIME 0x80
#define STATX_INO 0x100
#define STATX_SIZE 0x200
#define STATX_BLOCKS 0x400
#define STATX_BASIC_STATS 0x7FF
#define STATX_BTIME 0x800
#define STATX_ALL 0xFFF
#define STATX_MNT_ID 0x1000
#define STATX_DIOALIGN 0x2000
#define STATX__RESERVED 0x80000000

struct statx_timestamp {
    __int64_t tv_sec;
    __uint32_t tv_nsec;
    __int32_t __reserved;
};

struct statx {
    __uint32_t stx_mask, stx_blksize;
    __uint64_t stx_attributes;
    __uint32_t stx_nlink, stx_uid, stx_gid;
    __uint16_t stx_mode, __spare0[1];
    __uint64_t stx_ino, stx_size, stx_blocks, stx_attributes_mask;
    struct statx_timestamp stx_atime, stx_btime, stx_ctime, stx_mtime;
    __uint32_t stx_rdev_major, stx_rdev_minor, stx_dev_major, stx_dev_minor;
    __uint64_t stx_mnt_id;
    __uint32_t stx_dio_mem_align, stx_dio_offset_align;
    __uint64_t __spare3[12];
};
#endif

#endif
