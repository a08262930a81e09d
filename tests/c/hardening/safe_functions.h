/* The async-signal-safe functions that are more than one system call. */
#ifndef SAFE_FUNCTIONS_H
#define SAFE_FUNCTIONS_H

#include "thread/support.h"
#include <setjmp.h>
#include <termios.h>
#include <time.h>
#include <wchar.h>

static inline void use_strings(void)
{
    char text[300], copy[300];
    memset(text, 'a', sizeof text);
    strcpy(text + 290, "needle");
    CHECK(strlen(text) == 296 && strchr(text, 'n') == text + 290 && memchr(text, 'd', 300) == text + 293);
    CHECK(!memcmp(memcpy(copy, text, 297), text, 297) && !strcmp(copy, text) && strstr(text, "needle") == text + 290);
    CHECK(strrchr(memmove(copy, copy + 1, 296), 'a') == copy + 288 && wcslen(L"wide") == 4);
}

static inline void use_safe_functions(void)
{
    int error = errno, ends[2];
    use_strings();

    struct timespec now;
    CHECK(clock_gettime(CLOCK_MONOTONIC, &now) == 0 && time(NULL) > 0);

    static sigset_t set;
    struct sigaction action;
    sigjmp_buf place;
    CHECK(sigfillset(&set) == 0 && sigaction(SIGUSR2, NULL, &action) == 0 && sigaction(SIGUSR2, &action, NULL) == 0);
    CHECK(raise(0) == 0 && pthread_kill(pthread_self(), 0) == 0);
    if (!sigsetjmp(place, 1))
        siglongjmp(place, 1);

    sem_t semaphore;
    CHECK(sem_init(&semaphore, 0, 0) == 0 && sem_post(&semaphore) == 0);

    char byte;
    CHECK(pipe(ends) == 0 && write(ends[1], "x", 1) == 1 && read(ends[0], &byte, 1) == 1);
    CHECK_FAILS(tcgetattr(ends[0], &(struct termios){0}), ENOTTY);
    CHECK(close(ends[0]) == 0 && close(ends[1]) == 0 && faccessat(AT_FDCWD, ".", R_OK, AT_EACCESS) == 0);
    CHECK_FAILS(execl("missing", "missing", (char *)NULL), ENOENT);
    CHECK(setgid(getgid()) == 0 && setuid(getuid()) == 0);
    errno = error;
}

#endif
