/* list [PATH...]: shows the type, permissions and size of everything under each path, in order. */
#define _GNU_SOURCE
#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static int failed;

static void complain(const char *path)
{
    perror(path);
    failed = 1;
}

static int is_child(const struct dirent *entry)
{
    return strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0;
}

static void list(const char *path)
{
    struct stat status;
    if (lstat(path, &status) != 0) {
        complain(path);
        return;
    }
    mode_t mode = status.st_mode;
    char type = S_ISREG(mode) ? '-' : S_ISDIR(mode) ? 'd' : S_ISLNK(mode) ? 'l' : '?';
    printf("%c %04o %8lld %s\n", type, mode & 07777, S_ISDIR(mode) ? 0 : (long long)status.st_size, path);
    if (!S_ISDIR(mode))
        return;

    struct dirent **entries;
    int count = scandir(path, &entries, is_child, alphasort);
    if (count < 0) {
        complain(path);
        return;
    }
    for (int index = 0; index < count; index++) {
        char *child;
        if (asprintf(&child, "%s/%s", path, entries[index]->d_name) < 0) {
            complain(path);
        } else {
            list(child);
            free(child);
        }
        free(entries[index]);
    }
    free(entries);
}

int main(int argc, char **argv)
{
    if (argc < 2)
        list(".");
    for (int index = 1; index < argc; index++)
        list(argv[index]);
    return failed || fflush(stdout) != 0;
}
