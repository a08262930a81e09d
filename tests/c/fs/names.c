/* Links, renaming, removal, permissions, times and attributes. */
#define _GNU_SOURCE
#include "support.h"
#include <stdio.h>
#include <sys/sysmacros.h>
#include <sys/time.h>
#include <sys/xattr.h>
#include <utime.h>

static int folder;

static void links(void)
{
    char target[8] = "#######";
    volatile size_t huge = 1UL << 32;
    CHECK_OK(symlink("file", "link"));
    CHECK_EQ(readlink("link", target, 2), 2);
    CHECK_STR(target, "fi#####");
    CHECK_OK(symlinkat("../file", folder, "up"));
    CHECK_EQ(readlinkat(folder, "up", target, 7), 7);
    CHECK_STR(target, "../file");
#ifdef __KEEL__
    if (!emulator())
        CHECK_EQ(readlink("link", target, huge), 4);
#endif
    (void)huge;
    CHECK_FAILS(readlink("file", target, 7), EINVAL);
    CHECK_OK(link("link", "same-link"));
    CHECK(S_ISLNK(status_of("same-link").st_mode));
    CHECK_OK(linkat(AT_FDCWD, "link", folder, "hard", AT_SYMLINK_FOLLOW));
    CHECK_EQ(status_of("folder/hard").st_ino, status_of("file").st_ino);
    CHECK_OK(unlinkat(folder, "hard", 0));
    CHECK_EQ(status_of("file").st_nlink, 1);
}

static void moving_and_removing(void)
{
    make_file("a", "first");
    make_file("b", "second");
    CHECK_FAILS(renameat2(AT_FDCWD, "a", AT_FDCWD, "b", RENAME_NOREPLACE), EEXIST);
    CHECK_OK(renameat2(AT_FDCWD, "a", AT_FDCWD, "b", RENAME_EXCHANGE));
    CHECK_OK(rename("a", "b"));
    CHECK_OK(renameat(AT_FDCWD, "b", folder, "c"));
    CHECK_STR(contents("folder/c"), "second");
    CHECK_OK(remove("folder/c"));
    CHECK_FAILS(remove("folder/c"), ENOENT);
    CHECK_FAILS(remove("folder"), ENOTEMPTY);
    CHECK_FAILS(unlink("folder"), EISDIR);
    CHECK_FAILS(rmdir("file"), ENOTDIR);
    CHECK_OK(mkdirat(folder, "empty", 0700));
    CHECK_OK(remove("folder/empty"));
    CHECK_OK(mkfifoat(folder, "fifo", 0600));
    CHECK_EQ(status_of("folder/fifo").st_mode, S_IFIFO | 0600);
    CHECK_OK(mknodat(folder, "plain", S_IFREG | 0400, 0));
    CHECK_EQ(status_of("folder/plain").st_mode, S_IFREG | 0400);
    CHECK_FAILS(mknod("device", S_IFCHR, makedev(5000, 0)), EINVAL);
}

static void modes(void)
{
    CHECK(chmod("link", 0600) == 0 && status_of("file").st_mode == (S_IFREG | 0600));
    CHECK(fchmod(folder, 0751) == 0 && status_of("folder").st_mode == (S_IFDIR | 0751));
    CHECK(fchmodat(folder, "up", 0604, 0) == 0 && status_of("file").st_mode == (S_IFREG | 0604));
    CHECK(lchmod("file", 0640) == 0 && status_of("file").st_mode == (S_IFREG | 0640));
    CHECK_FAILS(lchmod("link", 0777), EOPNOTSUPP);
    CHECK_FAILS(fchmodat(folder, "up", 0777, AT_SYMLINK_NOFOLLOW), EOPNOTSUPP);
    CHECK_FAILS(fchmodat(folder, "up", 0777, 1), EINVAL);
    CHECK_EQ(status_of("file").st_mode, S_IFREG | 0640);
    CHECK_OK(access("file", R_OK | W_OK));
    CHECK_FAILS(access("file", X_OK), EACCES);
    CHECK_OK(symlink("missing", "dangling"));
    CHECK_FAILS(faccessat(AT_FDCWD, "dangling", F_OK, 0), ENOENT);
    CHECK_OK(faccessat(AT_FDCWD, "dangling", F_OK, AT_SYMLINK_NOFOLLOW));
    CHECK_FAILS(faccessat(AT_FDCWD, "file", F_OK, 1), EINVAL);
}

static void owners(void)
{
    if (chown("link", 1, 2) != 0) {
        SKIP("giving files away needs privilege");
        return;
    }
    CHECK_OK(lchown("link", 3, -1));
    CHECK(status_of("file").st_uid == 1 && status_of("file").st_gid == 2 && status_of("link").st_uid == 3);
    CHECK(fchown(folder, -1, 4) == 0 && status_of("folder").st_gid == 4);
    CHECK(fchownat(folder, "up", 5, 6, AT_SYMLINK_NOFOLLOW) == 0 && status_of("folder/up").st_gid == 6);
    CHECK(chmod(".", 0755) == 0 && setegid(2) == 0 && seteuid(NOBODY) == 0);
    CHECK_OK(access("file", W_OK));
    CHECK_OK(eaccess("file", R_OK));
    CHECK_FAILS(euidaccess("file", W_OK), EACCES);
    CHECK_FAILS(faccessat(AT_FDCWD, "file", W_OK, AT_EACCESS), EACCES);
    CHECK(!group_member(12345));
#ifdef __KEEL__
    CHECK(group_member(2));
#endif
}

static void check_times(const char *path, time_t accessed, time_t modified, long nanoseconds)
{
    struct stat status = status_of(path);
    CHECK_EQ(status.st_atime, accessed);
    CHECK_EQ(status.st_mtime, modified);
    CHECK_EQ(status.st_mtim.tv_nsec, nanoseconds);
}

static void times(void)
{
    int fd = open("file", O_RDONLY);
    CHECK_OK(utime("link", &(struct utimbuf){1, 2}));
    check_times("file", 1, 2, 0);
    CHECK_OK(utimes("link", (struct timeval[]){{3, 0}, {4, 5}}));
    CHECK_OK(lutimes("link", (struct timeval[]){{6, 0}, {7, 0}}));
    check_times("file", 3, 4, 5000);
    check_times("link", 6, 7, 0);
    CHECK_OK(futimes(fd, (struct timeval[]){{8, 0}, {9, 0}}));
    check_times("file", 8, 9, 0);
    CHECK_OK(futimesat(folder, "up", (struct timeval[]){{10, 0}, {11, 0}}));
    CHECK_OK(futimens(fd, (struct timespec[]){{0, UTIME_OMIT}, {12, 13}}));
    check_times("file", 10, 12, 13);
    CHECK_FAILS(utimes("file", ((struct timeval[]){{0, 1000000}, {0, 0}})), EINVAL);
    CHECK_FAILS(futimens(AT_FDCWD, NULL), EBADF);
    CHECK(utime("file", NULL) == 0 && status_of("file").st_mtime > 1000);
}

static void attributes(void)
{
    char text[256] = "";
    int fd = open("file", O_RDONLY);
    if (setxattr("link", "user.a", "1", 1, XATTR_CREATE) != 0) {
        SKIP("this file system has no extended attributes");
        return;
    }
    CHECK_FAILS(fsetxattr(fd, "user.a", "2", 1, XATTR_CREATE), EEXIST);
    CHECK_FAILS(lsetxattr("link", "user.a", "2", 1, 0), EPERM);
    CHECK(getxattr("link", "user.a", text, 8) == 1 && fgetxattr(fd, "user.a", text + 1, 8) == 1);
    CHECK_STR(text, "11");
    CHECK_FAILS(lgetxattr("link", "user.a", text, 8), ENODATA);
    ssize_t size = listxattr("link", text, sizeof text);
    CHECK(size >= 7 && memmem(text, size, "user.a", 7));
    CHECK(flistxattr(fd, NULL, 0) == size && llistxattr("link", NULL, 0) < size);
    CHECK_FAILS(lremovexattr("link", "user.a"), EPERM);
    CHECK_OK(removexattr("link", "user.a"));
    CHECK_FAILS(fremovexattr(fd, "user.a"), ENODATA);
}

int main(void)
{
    umask(022);
    make_file("file", "text");
    CHECK_OK(mkdir("folder", 0755));
    folder = open("folder", O_RDONLY);
    links();
    moving_and_removing();
    modes();
    times();
    attributes();
    in_child(owners);
}
