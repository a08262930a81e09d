/* stat, lstat and fstat: each statement and error of their manual page, and the later forms. */
#define _GNU_SOURCE
#include "support.h"
#include <sys/sysmacros.h>

static void fields(void)
{
    struct stat file, again;
    make_file("file", "hello");
    CHECK_OK(chmod("file", 0640));
    CHECK_OK(link("file", "second"));
    CHECK_OK(stat("file", &file));
    CHECK_EQ(file.st_mode, S_IFREG | 0640);
    CHECK_EQ(file.st_nlink, 2);
    CHECK_EQ(file.st_uid, geteuid());
    CHECK_EQ(file.st_gid, getegid());
    CHECK_EQ(file.st_size, 5);
    CHECK_EQ(file.st_dev, status_of(".").st_dev);
    CHECK_EQ(file.st_ino, status_of("second").st_ino);
    CHECK(file.st_ino != status_of(".").st_ino);
    CHECK(file.st_blksize >= 512);
    CHECK_EQ(status_of("/dev/null").st_rdev, makedev(1, 3));

    int fd = open("file", O_RDWR);
    CHECK_OK(fstat(fd, &again));
    CHECK_EQ(again.st_ino, file.st_ino);
    static char block[65536] = "data";
    CHECK_EQ(write(fd, block, sizeof block), sizeof block);
    CHECK_OK(ftruncate(fd, 5LL << 30));
    CHECK_OK(fstat(fd, &again));
    CHECK_EQ(again.st_size, 5LL << 30);
    CHECK(again.st_blocks > 0 && again.st_blocks < again.st_size / 512);
    CHECK_OK(ftruncate(fd, 5));
}

static void types(void)
{
    struct stat status;
    CHECK_OK(symlink("file", "link"));
    CHECK_OK(stat("link", &status));
    CHECK(S_ISREG(status.st_mode) && !S_ISLNK(status.st_mode));
    CHECK_OK(lstat("link", &status));
    CHECK(S_ISLNK(status.st_mode) && !S_ISREG(status.st_mode));
    CHECK_EQ(status.st_size, strlen("file"));
    CHECK(S_ISDIR(status_of(".").st_mode));
    CHECK(S_ISCHR(status_of("/dev/null").st_mode));
    CHECK_OK(mkfifo("fifo", 0600));
    CHECK(S_ISFIFO(status_of("fifo").st_mode));
    CHECK_OK(mknod("socket", S_IFSOCK | 0600, 0));
    CHECK(S_ISSOCK(status_of("socket").st_mode));
    if (mknod("block", S_IFBLK, makedev(240, 300)) == 0) {
        CHECK(S_ISBLK(status_of("block").st_mode));
        CHECK_EQ(status_of("block").st_rdev, makedev(240, 300));
    } else {
        SKIP("making a block device needs privilege");
    }
}

static void make_old(const char *path)
{
    CHECK_OK(utimensat(AT_FDCWD, path, (struct timespec[]){{100, 1}, {200, 2}}, 0));
}

static void times(void)
{
    char byte;
    make_old("file");
    struct stat before = status_of("file"), after;
    CHECK(before.st_atime == 100 && before.st_mtime == 200 && before.st_mtim.tv_nsec == 2 && before.st_ctime > 200);

    /* The clock of file times ticks slowly. */
    do {
        CHECK_OK(chmod("file", 0600));
        after = status_of("file");
    } while (after.st_ctime == before.st_ctime && after.st_ctim.tv_nsec == before.st_ctim.tv_nsec);
    CHECK_OK(link("file", "third"));
    CHECK_OK(chown("file", geteuid(), getegid()));
    CHECK_EQ(status_of("file").st_mtime, 200);

    int fd = open("file", O_RDWR);
    CHECK_EQ(read(fd, &byte, 0), 0);
    CHECK_EQ(write(fd, &byte, 0), 0);
    CHECK(status_of("file").st_atime == 100 && status_of("file").st_mtime == 200);
    CHECK_EQ(read(fd, &byte, 1), 1);
    if (status_of("file").st_atime == 100)
        SKIP("this file system doesn't record access times");
    CHECK_EQ(write(fd, &byte, 1), 1);
    CHECK(status_of("file").st_mtime > 200);
    make_old("file");
    CHECK_OK(truncate("file", 1));
    CHECK(status_of("file").st_mtime > 200);
    make_old(".");
    CHECK_OK(unlink("third"));
    CHECK(status_of(".").st_mtime > 200);
}

static void path_errors(int (*examine)(const char *, struct stat *))
{
    static char name[5000];
    struct stat status;
    void *volatile bad = (void *)8;
    CHECK_FAILS(examine("file", bad), EFAULT);
    CHECK_FAILS(examine(bad, &status), EFAULT);
    CHECK_FAILS(examine("loop/x", &status), ELOOP);
    CHECK_FAILS(examine("missing/x", &status), ENOENT);
    CHECK_FAILS(examine("", &status), ENOENT);
    CHECK_FAILS(examine("file/x", &status), ENOTDIR);
    CHECK_FAILS(examine("file/", &status), ENOTDIR);
    memset(name, 'n', sizeof name - 1);
    CHECK_FAILS(examine(name, &status), ENAMETOOLONG);
    name[256] = 0;
    CHECK_FAILS(examine(name, &status), ENAMETOOLONG);
}

static void permissions(void)
{
    struct stat status;
    drop_privilege();
    CHECK_OK(mkdir("shut", 0700));
    make_file("shut/secret", "");
    CHECK_OK(chmod("shut/secret", 0));
    CHECK_OK(stat("shut/secret", &status));
    CHECK_OK(chmod("shut", 0600));
    CHECK_FAILS(stat("shut/secret", &status), EACCES);
    CHECK_FAILS(lstat("shut/secret", &status), EACCES);
    CHECK_OK(chmod("shut", 0700));
}

static void other_forms(void)
{
    struct stat status;
    struct stat64 large;
    struct statx extended;
    CHECK_OK(fstatat(open(".", O_RDONLY), "link", &status, AT_SYMLINK_NOFOLLOW));
    CHECK(S_ISLNK(status.st_mode));
    CHECK_OK(stat64("link", &large));
    CHECK_EQ(large.st_ino, status_of("file").st_ino);
    CHECK_OK(statx(AT_FDCWD, "file", 0, STATX_BASIC_STATS, &extended));
    CHECK(extended.stx_ino == large.st_ino && extended.stx_size == 1);
#ifdef __KEEL__
    extern int __xstat(int, const char *, struct stat *), __lxstat(int, const char *, struct stat *);
    extern int __fxstat(int, int, struct stat *), __fxstatat(int, int, const char *, struct stat *, int);
    extern int __xmknod(int, const char *, mode_t, dev_t *), __xmknodat(int, int, const char *, mode_t, dev_t *);
    CHECK(__xstat(1, "link", &status) == 0 && S_ISREG(status.st_mode));
    CHECK(__lxstat(1, "link", &status) == 0 && S_ISLNK(status.st_mode));
    CHECK(__fxstat(1, open(".", O_RDONLY), &status) == 0 && S_ISDIR(status.st_mode));
    CHECK(__xmknod(0, "old", S_IFIFO, &(dev_t){0}) == 0 && __xmknodat(0, AT_FDCWD, "older", S_IFIFO, &(dev_t){0}) == 0);
    CHECK(__fxstatat(1, AT_FDCWD, "older", &status, 0) == 0 && S_ISFIFO(status.st_mode));
#endif
}

int main(void)
{
    struct stat status;
    void *volatile bad = (void *)8;
    fields();
    types();
    times();
    CHECK_OK(symlink("loop", "loop"));
    path_errors(stat);
    path_errors(lstat);
    CHECK_FAILS(stat("loop", &status), ELOOP);
    CHECK_FAILS(fstat(-1, &status), EBADF);
    CHECK_FAILS(fstat(AT_FDCWD, &status), EBADF);
    CHECK_FAILS(fstat(99, &status), EBADF);
    CHECK_FAILS(fstat(2, bad), EFAULT);
    in_child(permissions);
    other_forms();
}
