#define _GNU_SOURCE
#include "check.h"
#include <grp.h>
#include <pwd.h>
#include <shadow.h>
#include <stdio.h>
#include <string.h>

static char buffer[256];

static const char *contents(FILE *file)
{
    rewind(file);
    buffer[fread(buffer, 1, sizeof buffer - 1, file)] = 0;
    rewind(file);
    return buffer;
}

static void users(FILE *file)
{
    struct passwd user = {"ann", 0, 4294967295, 2, "a:b\nc", "/home", "/bin/sh"}, *found;
    CHECK(putpwent(&user, file) == 0 && putpwent(&(struct passwd){"bob", "x", 3, 4, 0, 0, 0}, file) == 0);
    user.pw_shell = "/bin/sh\nroot::0:0::/:";
    CHECK_FAILS(putpwent(&user, file), EINVAL);
    CHECK_FAILS(putpwent(&(struct passwd){0}, file), EINVAL);
    CHECK_STR(contents(file), "ann::4294967295:2:a b c:/home:/bin/sh\nbob:x:3:4:::\n");

    CHECK_STR(fgetpwent(file)->pw_shell, "/bin/sh");
    CHECK_EQ(fgetpwent_r(file, &user, buffer, 6, &found), ERANGE);
    CHECK(fgetpwent_r(file, &user, buffer, sizeof buffer, &found) == 0 && found->pw_uid == 3);
    CHECK(fgetpwent_r(file, &user, buffer, sizeof buffer, &found) == ENOENT && !found);
}

static void groups(FILE *file)
{
    struct group group = {"staff", "x", 20, (char *[]){"ann", "bob", 0}}, *found;
    fputs("# comment\n", file);
    CHECK(putgrent(&group, file) == 0 && putgrent(&(struct group){"none", 0, 21, 0}, file) == 0);
    CHECK_STR(contents(file), "# comment\nstaff:x:20:ann,bob\nnone::21:\n");
    CHECK_STR(fgetgrent(file)->gr_mem[1], "bob");
    CHECK(fgetgrent_r(file, &group, buffer, sizeof buffer, &found) == 0 && !found->gr_mem[0] && !fgetgrent(file));
    CHECK_FAILS(putgrent(&(struct group){"staff", "x", 20, (char *[]){"ann,root", 0}}, file), EINVAL);
}

static void shadow(FILE *file)
{
    struct spwd entry = {"ann", "!", 19000, 0, -1, 7, -1, -1, ~0ul}, *found;
    CHECK(putspent(&entry, file) == 0 && putspent(&entry, file) == 0);
    CHECK_STR(contents(file), "ann:!:19000:0::7:::\nann:!:19000:0::7:::\n");
    CHECK_EQ(fgetspent(file)->sp_max, -1);
    CHECK(fgetspent_r(file, &entry, buffer, sizeof buffer, &found) == 0 && found->sp_warn == 7 && !fgetspent(file));
    CHECK_EQ(putspent(&entry, fopen("shadow", "r")), -1);
}

int main(void)
{
    users(fopen("passwd", "w+"));
    groups(fopen("group", "w+"));
    shadow(fopen("shadow", "w+"));
}
