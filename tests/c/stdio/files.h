/* Files, pipes and children for the stream tests. */
#ifndef FILES_H
#define FILES_H

#define _GNU_SOURCE
#include "../check.h"

#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdio_ext.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static inline void put_file(const char *path, const char *text)
{
    int fd = open(path, O_WRONLY | O_CREAT | O_TRUNC, 0600);
    CHECK_EQ(write(fd, text, strlen(text)), strlen(text));
    close(fd);
}

/* What one read gives, which lasts until the next call. */
static inline const char *read_text(int fd)
{
    static char text[20000];
    ssize_t count = read(fd, text, sizeof text - 1);
    text[count < 0 ? 0 : count] = 0;
    return text;
}

static inline const char *contents(const char *path)
{
    int fd = open(path, O_RDONLY);
    CHECK(fd >= 0);
    const char *text = read_text(fd);
    close(fd);
    return text;
}

/* A stream on the file "file", which holds `text`. */
static inline FILE *open_holding(const char *text, const char *mode)
{
    put_file("file", text);
    FILE *file = fopen("file", mode);
    CHECK(file);
    return file;
}

/* Runs `body` and then exit(0) in a child whose output and errors go to the file "out". Gives the wait status. */
static inline int in_child(void (*body)(void))
{
    int status;
    pid_t child = fork();
    if (child == 0) {
        int out = open("out", O_WRONLY | O_CREAT | O_TRUNC, 0600);
        CHECK(dup2(out, 1) == 1 && dup2(out, 2) == 2);
        body();
        exit(0);
    }
    CHECK_EQ(waitpid(child, &status, 0), child);
    return status;
}

#define CHECK_PRINTS(body, status, text) \
    (in_child(body) == (status) << 8 ? CHECK_STR(contents("out"), text) : check_fail(contents("out")))

#endif
