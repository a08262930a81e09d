/* Helpers for the tests of files, the system and terminals. */
#ifndef FS_SUPPORT_H
#define FS_SUPPORT_H

#include "../check.h"
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#define CHECK_OK(...) check_equal((long long)(__VA_ARGS__), 0, CHECK_PLACE #__VA_ARGS__)
#define NOBODY 65534

static inline void make_file(const char *path, const char *text)
{
    int fd = open(path, O_WRONLY | O_CREAT | O_TRUNC, 0644);
    CHECK(fd >= 0);
    CHECK_EQ(write(fd, text, strlen(text)), strlen(text));
    CHECK_OK(close(fd));
}

/* The start of a file's text, valid until the next call. */
static inline const char *contents(const char *path)
{
    static char text[4096];
    int fd = open(path, O_RDONLY);
    ssize_t length = read(fd, text, sizeof text - 1);
    CHECK(length >= 0);
    text[length] = 0;
    CHECK_OK(close(fd));
    return text;
}

static inline struct stat status_of(const char *path)
{
    struct stat status;
    CHECK_OK(lstat(path, &status));
    return status;
}

static inline int open_descriptors(void)
{
    int count = 0, error = errno;
    for (int fd = 0; fd < 64; fd++)
        count += fcntl(fd, F_GETFD) >= 0;
    errno = error;
    return count;
}

static inline void await_success(pid_t child)
{
    int status;
    CHECK_EQ(waitpid(child, &status, 0), child);
    CHECK_EQ(status, 0);
}

static inline void in_child(void (*part)(void))
{
    pid_t child = fork();
    if (child == 0) {
        part();
        _exit(0);
    }
    await_success(child);
}

/* Gives up root's right to ignore permissions. The working directory stays usable. */
static inline void drop_privilege(void)
{
    if (geteuid() != 0)
        return;
    CHECK_OK(chmod(".", 0777));
    CHECK_OK(setgid(NOBODY));
    CHECK_OK(setuid(NOBODY));
}

#define LONG_NAME "a-directory-whose-name-is-long-enough-to-pass-the-limit-on-paths-after-some-dozens-of-levels"

/* Makes `depth` nested directories, and ends up in the innermost. */
static inline void burrow(int depth)
{
    while (depth--) {
        CHECK_OK(mkdir(LONG_NAME, 0755));
        CHECK_OK(chdir(LONG_NAME));
    }
}

#endif
