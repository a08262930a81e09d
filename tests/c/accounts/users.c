// test-namespaces: replaces /etc
#define _GNU_SOURCE
#include "private_files.h"
#include <pwd.h>
#include <stdio.h>

static const char users[] = "# comment\n"
                            "root:x:0:0:Root:/root:/bin/sh\n"
                            "\n"
                            "damaged:x:oops:0::/:\n"
                            "  ann:secret:1000:100:Ann #1,Room 2:/home/ann:/bin/dash\n"
                            "ann:x:1001:100::/second:\n"
                            "last::4294967294:7:::";

static void lookups(void)
{
    struct passwd *user = getpwnam("ann");
    CHECK(user && user->pw_uid == 1000 && user->pw_gid == 100);
    CHECK_STR(user->pw_passwd, "secret");
    CHECK_STR(user->pw_gecos, "Ann #1,Room 2");
    CHECK_STR(user->pw_dir, "/home/ann");
    CHECK_STR(user->pw_shell, "/bin/dash");
    CHECK_STR(getpwuid(1001)->pw_dir, "/second");
    CHECK_STR(user->pw_dir, "/home/ann");
    CHECK_STR(getpwuid(4294967294)->pw_shell, "");
    CHECK_FAILS_WITH(getpwnam("Ann"), 0, 0);
    CHECK(!getpwnam("an") && !getpwnam("") && !getpwnam("damaged") && !getpwuid(5));

    char name[L_cuserid];
    CHECK_STR(cuserid(name), "root");
    CHECK_STR(cuserid(0), "root");
}

static void every_buffer_size(void)
{
    struct passwd user, *found;
    char buffer[200];
    int fitted = 0;
    for (size_t size = 0; size < sizeof buffer; size++) {
        memset(buffer, '!', sizeof buffer);
        int error = getpwuid_r(1000, &user, buffer, size, &found);
        CHECK(error ? error == ERANGE && !found && !fitted : found == &user && !strcmp(user.pw_shell, "/bin/dash"));
        CHECK_EQ(buffer[size], '!');
        fitted = !error;
    }
    CHECK(fitted);
    CHECK(getpwnam_r("nobody", &user, buffer, sizeof buffer, &found) == 0 && !found);
}

static void enumeration(void)
{
    struct passwd user, *found;
    char buffer[200];
    CHECK_STR(getpwent()->pw_name, "root");
    CHECK(getpwnam("last"));
    CHECK_EQ(getpwent_r(&user, buffer, 8, &found), ERANGE);
    CHECK(getpwent_r(&user, buffer, sizeof buffer, &found) == 0 && user.pw_uid == 1000);
    CHECK_EQ(getpwent()->pw_uid, 1001);
    CHECK_STR(getpwent()->pw_name, "last");
    CHECK(getpwent_r(&user, buffer, sizeof buffer, &found) == ENOENT && !found && !getpwent());
    setpwent();
    CHECK_STR(getpwent()->pw_name, "root");
    endpwent();
    CHECK_STR(getpwent()->pw_name, "root");
    endpwent();
}

static void untidy_files(void)
{
    static char comment[100001];
    memset(comment, 'c', sizeof comment - 1);
    write_text("/etc/passwd", "long:x:1:1:");
    append_text("/etc/passwd", comment);
    append_text("/etc/passwd", ":/:\n+::::::\nnext:x:2:2::/:/bin/sh\r\n");
    CHECK_STR(getpwnam("long")->pw_gecos, comment);
    CHECK(!getpwuid(0) && !cuserid(0));
#ifdef __KEEL__
    struct passwd user, *found;
    char buffer[64];
    CHECK_EQ(getpwnam_r("next", &user, buffer, sizeof buffer, &found), 0);
    CHECK_STR(user.pw_shell, "/bin/sh");
    write_text("/etc/passwd", "\xef\xbb\xbfroot:x:0:0::/:\n");
    CHECK(getpwnam("root"));
    unlink("/etc/passwd");
    CHECK(getpwnam_r("root", &user, buffer, sizeof buffer, &found) == 0 && !found && !getpwent());
#endif
}

static void shells(void)
{
    CHECK_STR(getusershell(), "/bin/sh");
    CHECK_STR(getusershell(), "/bin/csh");
    CHECK(!getusershell());
    write_text("/etc/shells", "# shells\n/bin/dash # small\n\n\t/bin/bash\r\n");
    setusershell();
    CHECK_STR(getusershell(), "/bin/dash");
    CHECK_STR(getusershell(), "/bin/bash");
    CHECK(!getusershell());
    endusershell();
    CHECK_STR(getusershell(), "/bin/dash");
}

int main(void)
{
    use_private_files();
    write_text("/etc/passwd", users);
    lookups();
    every_buffer_size();
    enumeration();
    untidy_files();
    shells();
}
