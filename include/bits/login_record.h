/* What utmp.h and utmpx.h share. The records are laid out as in the system's files. */
#ifndef _BITS_LOGIN_RECORD_H
#define _BITS_LOGIN_RECORD_H 1

#include <bits/timeval.h>

#define EMPTY 0
#define RUN_LVL 1
#define BOOT_TIME 2
#define NEW_TIME 3
#define OLD_TIME 4
#define INIT_PROCESS 5
#define LOGIN_PROCESS 6
#define USER_PROCESS 7
#define DEAD_PROCESS 8
#define ACCOUNTING 9

#define __UT_LINESIZE 32
#define __UT_NAMESIZE 32
#define __UT_HOSTSIZE 256

/* On x86_64 the files are shared with 32-bit programs. */
#ifdef __x86_64__
#define __UT_TIME_FIELDS           \
    __int32_t ut_session;          \
    struct {                       \
        __int32_t tv_sec, tv_usec; \
    } ut_tv
#else
#define __UT_TIME_FIELDS \
    long ut_session;     \
    struct timeval ut_tv
#endif

#define __UT_FIELDS(exit_type)                                  \
    short ut_type;                                              \
    __pid_t ut_pid;                                             \
    char ut_line[__UT_LINESIZE] __attribute__((__nonstring__)); \
    char ut_id[4] __attribute__((__nonstring__));               \
    char ut_user[__UT_NAMESIZE] __attribute__((__nonstring__)); \
    char ut_host[__UT_HOSTSIZE] __attribute__((__nonstring__)); \
    exit_type ut_exit;                                          \
    __UT_TIME_FIELDS;                                           \
    __int32_t ut_addr_v6[4];                                    \
    char __reserved[20];

#endif
