/* Reading, writing, copying in the kernel, and reserving room. */
#define _GNU_SOURCE
#include "support.h"
#include <sys/sendfile.h>
#include <sys/uio.h>

#define FAR (5LL << 30)

static void vectors(void)
{
    char first[2], second[4] = "";
    struct iovec out[] = {{"ab", 2}, {NULL, 0}, {"cde", 3}}, in[] = {{first, 2}, {second, 3}};
    int fd = open("file", O_RDWR | O_CREAT, 0600);
    CHECK_EQ(writev(fd, out, 3), 5);
    CHECK_EQ(pwrite(fd, "X", 1, 2), 1);
    CHECK(pread(fd, first, 2, 1) == 2 && !memcmp(first, "bX", 2));
    CHECK_EQ(lseek(fd, -4, SEEK_CUR), 1);
    CHECK(readv(fd, in, 2) == 4 && !memcmp(second, "de", 2));
    CHECK_EQ(pwritev(fd, out, 3, FAR), 5);
    CHECK_EQ(lseek(fd, 0, SEEK_END), FAR + 5);
    CHECK_EQ(preadv(fd, in, 2, FAR), 5);
    CHECK_STR(second, "cde");
    CHECK_OK(ftruncate(fd, 5));
    if (emulator()) {
        SKIP("QEMU has no preadv2 or pwritev2");
    } else {
        CHECK_EQ(pwritev2(fd, out, 1, 0, RWF_APPEND), 2);
        CHECK_EQ(preadv2(fd, in, 2, 2, 0), 5);
        CHECK_STR(second, "eab");
    }
    CHECK_FAILS(pread(fd, first, 1, -1), EINVAL);
    CHECK_FAILS(lseek(fd, -1, SEEK_SET), EINVAL);
}

static void copying(void)
{
    int near[2], far[2];
    char text[8] = "";
    off_t offset = 1;
    make_file("from", "abcdef");
    int from = open("from", O_RDONLY), to = creat("to", 0600);
    CHECK(sendfile(to, from, &offset, 2) == 2 && offset == 3);
    CHECK(copy_file_range(from, &offset, to, NULL, 1, 0) == 1 && offset == 4);
    CHECK(pipe(near) == 0 && pipe(far) == 0);
    CHECK_EQ(splice(from, &offset, near[1], NULL, 2, 0), 2);
    CHECK_EQ(vmsplice(near[1], &(struct iovec){"!", 1}, 1, 0), 1);
    CHECK_EQ(tee(near[0], far[1], 3, 0), 3);
    CHECK_EQ(splice(near[0], NULL, to, NULL, 3, 0), 3);
    CHECK_STR(contents("to"), "bcdef!");
    CHECK_EQ(read(far[0], text, sizeof text), 3);
    CHECK_STR(text, "ef!");
    CHECK_FAILS(lseek(far[0], 0, SEEK_CUR), ESPIPE);
    CHECK_FAILS(fsync(far[0]), EINVAL);
    CHECK_FAILS(fdatasync(far[0]), EINVAL);
    CHECK_EQ(posix_fadvise(far[0], 0, 0, POSIX_FADV_NORMAL), ESPIPE);
}

static void room(void)
{
    int fd = open("from", O_RDWR);
    CHECK_OK(posix_fallocate(fd, 4096, 4096));
    CHECK_EQ(status_of("from").st_size, 8192);
    CHECK_FAILS_WITH(posix_fallocate(fd, -1, 1), EINVAL, 0);
    CHECK_FAILS(fallocate(fd, 0, 0, 0), EINVAL);
    CHECK(fallocate(fd, 0, 8192, 8) == 0 ? status_of("from").st_size == 8200 : errno == EOPNOTSUPP);
    CHECK_OK(truncate("from", 3));
    CHECK_STR(contents("from"), "abc");
    CHECK_OK(posix_fadvise(fd, 0, 3, POSIX_FADV_SEQUENTIAL));
    CHECK_FAILS_WITH(posix_fadvise(fd, 0, 3, 99), EINVAL, 0);
    CHECK_OK(readahead(fd, 0, 3));
    CHECK_OK(sync_file_range(fd, 0, 3, SYNC_FILE_RANGE_WRITE));
    CHECK_FAILS(sync_file_range(fd, 0, 3, 0x100), EINVAL);
    CHECK(fsync(fd) == 0 && fdatasync(fd) == 0);
    CHECK_FAILS(syncfs(-1), EBADF);
    CHECK_OK(syncfs(open("/proc", O_RDONLY)));
}

int main(void)
{
    vectors();
    copying();
    room();
}
