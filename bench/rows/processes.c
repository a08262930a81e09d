/* Starting processes and walking directories. BENCH_EMPTY names an empty program built with the same library. */
#include "bench.h"
#include <dirent.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

static void repeat_child(pid_t (*start)(char **arguments))
{
    char *arguments[] = {getenv("BENCH_EMPTY"), NULL};
    int status;
    while (timing())
        for (size_t round = 0; round < 4 * scale; round++)
            if (waitpid(start(arguments), &status, 0) < 0 || status)
                abort();
}

static pid_t execute(char **arguments)
{
    pid_t child = vfork();
    if (!child) {
        execv(arguments[0], arguments);
        _exit(1);
    }
    return child;
}

static pid_t fork_and_exit(char **arguments)
{
    pid_t child = fork();
    if (!child)
        _exit(!arguments);
    return child;
}

static pid_t spawn(char **arguments)
{
    pid_t child;
    return posix_spawn(&child, arguments[0], NULL, NULL, arguments, environ) ? -1 : child;
}

ROW(start, KERNEL, "process start") { repeat_child(execute); }
ROW(fork_and_wait, KERNEL, "fork, waitpid") { repeat_child(fork_and_exit); }
ROW(spawn_and_wait, KERNEL, "posix_spawn") { repeat_child(spawn); }

ROW(walk, KERNEL, "readdir, stat")
{
    char folder[32], name[64];
    snprintf(folder, sizeof folder, "walk-%zu", scale);
    mkdir(folder, 0777);
    for (size_t index = 0; index < 500 * scale; index++) {
        snprintf(name, sizeof name, "%s/file-%zu", folder, index);
        close(open(name, O_CREAT | O_RDONLY, 0666));
    }
    while (timing()) {
        struct stat status;
        DIR *directory = opendir(folder);
        for (struct dirent *entry; (entry = readdir(directory));)
            fstatat(dirfd(directory), entry->d_name, &status, AT_SYMLINK_NOFOLLOW);
        closedir(directory);
    }
}
