/* The ways round system calls that older kernels lack. */
// test-skip-aarch64: QEMU has no seccomp
#define _GNU_SOURCE
#include "failing_calls.h"
#include "support.h"

enum { FCHMODAT2 = 452 };

/* Without faccessat2, glibc checks the real user unless the program is set-user-ID. */
#ifdef __KEEL__
static void effective_access(void)
{
    if (chown("file", 1, 2) != 0) {
        SKIP("changing users needs privilege");
        return;
    }
    CHECK(chmod(".", 0755) == 0 && setegid(2) == 0 && seteuid(NOBODY) == 0);
    CHECK_OK(faccessat(AT_FDCWD, "file", R_OK, AT_EACCESS));
    CHECK_FAILS(faccessat(AT_FDCWD, "file", R_OK | W_OK, AT_EACCESS), EACCES);
    CHECK(seteuid(0) == 0 && setegid(3) == 0 && seteuid(NOBODY) == 0);
    CHECK_FAILS(faccessat(AT_FDCWD, "file", R_OK, AT_EACCESS), EACCES);
}
#endif

int main(void)
{
    char first[] = "XXXXXX", second[] = "XXXXXX";
    fail_call(FCHMODAT2, ENOSYS);
    fail_call(SYS_faccessat2, ENOSYS);
    fail_call(SYS_close_range, ENOSYS);
    fail_call(SYS_getrandom, ENOSYS);
    make_file("file", "");
    CHECK_OK(symlink("missing", "link"));

    CHECK(lchmod("file", 0640) == 0 && status_of("file").st_mode == (S_IFREG | 0640));
    CHECK_FAILS(lchmod("link", 0600), EOPNOTSUPP);
    CHECK_FAILS(lchmod("missing", 0600), ENOENT);

    CHECK_OK(faccessat(AT_FDCWD, "link", F_OK, AT_SYMLINK_NOFOLLOW));
    CHECK_OK(faccessat(AT_FDCWD, "file", W_OK, AT_EACCESS));
    CHECK_FAILS(faccessat(AT_FDCWD, "file", X_OK, AT_SYMLINK_NOFOLLOW), EACCES);
    CHECK_FAILS(faccessat(AT_FDCWD, "file", F_OK, 1), EINVAL);
#ifdef __KEEL__
    in_child(effective_access);
#endif

    CHECK(mkstemp(first) >= 0 && mkstemp(second) >= 0 && strcmp(first, second) != 0);
    for (int fd = 10; fd < 64; fd++)
        CHECK_EQ(dup2(2, fd), fd);
    closefrom(3);
    CHECK_EQ(open_descriptors(), 3);
}
