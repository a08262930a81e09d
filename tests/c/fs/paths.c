/* The working directory and realpath. */
#define _GNU_SOURCE
#include "support.h"
#include <limits.h>

#pragma GCC diagnostic ignored "-Wdeprecated-declarations"

static char home[PATH_MAX];

static const char *under_home(const char *rest)
{
    static char path[2 * PATH_MAX];
    return strcat(strcpy(path, home), rest);
}

static void working_directory(void)
{
    char buffer[PATH_MAX];
    size_t length = strlen(home);
    CHECK_STR(getcwd(buffer, length + 1), home);
    CHECK_FAILS_WITH(getcwd(buffer, length), NULL, ERANGE);
    CHECK_FAILS_WITH(getcwd(buffer, 0), NULL, EINVAL);
    CHECK_FAILS_WITH(getcwd(NULL, length), NULL, ERANGE);
    CHECK_STR(getcwd(NULL, 0), home);
    CHECK_STR(getwd(buffer), home);
    CHECK_OK(chdir("short"));
    CHECK_OK(setenv("PWD", under_home("/short"), 1));
    CHECK_STR(get_current_dir_name(), under_home("/short"));
    CHECK_OK(setenv("PWD", home, 1));
    CHECK_STR(get_current_dir_name(), under_home("/a/b"));
    CHECK(mkdir("gone", 0700) == 0 && fchdir(open("gone", O_RDONLY)) == 0 && rmdir("../gone") == 0);
    CHECK_FAILS_WITH(getcwd(buffer, sizeof buffer), NULL, ENOENT);
}

static void beyond_the_kernels_limit(void)
{
    char buffer[PATH_MAX];
    burrow(50);
    char *path = getcwd(NULL, 0);
    CHECK(path && !strncmp(path, home, strlen(home)));
    CHECK_EQ(strlen(path), strlen(home) + 50 * sizeof LONG_NAME);
    CHECK_STR(strrchr(path, '/') + 1, LONG_NAME);
    CHECK_FAILS_WITH(getcwd(buffer, sizeof buffer), NULL, ERANGE);
    for (int level = 0; level < 50; level++)
        CHECK(chdir("..") == 0 && rmdir(LONG_NAME) == 0);
}

static void resolving(void)
{
    static const char *const cases[][2] = {
        {".", ""},           {"a//./b/", "/a/b"},         {"short/..", "/a"},      {"short/back/file", "/a/file"},
        {"absolute/b", "/a/b"}, {"a/b/../../short", "/a/b"}, {"to-file", "/a/file"}, {"short/back/b/back/.", "/a"},
    };
    char buffer[PATH_MAX];
    for (size_t index = 0; index < sizeof cases / sizeof *cases; index++)
        CHECK_STR(realpath(cases[index][0], buffer), under_home(cases[index][1]));
    CHECK_STR(realpath("//../.", NULL), "/");
    CHECK_STR(realpath("/dev/../dev/null", NULL), "/dev/null");
    CHECK_STR(canonicalize_file_name("short"), under_home("/a/b"));

    static const char *const not_directories[] = {"a/file/", "a/file/.", "a/file/..", "a/file/x", "to-file/", "slashed"};
    for (size_t index = 0; index < sizeof not_directories / sizeof *not_directories; index++)
        CHECK_FAILS_WITH(realpath(not_directories[index], buffer), NULL, ENOTDIR);
    CHECK_FAILS_WITH(realpath("", buffer), NULL, ENOENT);
    CHECK_FAILS_WITH(realpath(NULL, buffer), NULL, EINVAL);
    CHECK_FAILS_WITH(realpath("loop", buffer), NULL, ELOOP);
    CHECK_FAILS_WITH(realpath("short/missing/..", buffer), NULL, ENOENT);
    CHECK_STR(buffer, under_home("/a/b/missing"));

    static char path[100000];
    for (size_t index = 0; index + 2 < sizeof path; index++)
        path[index] = "./"[index % 2];
    CHECK_STR(realpath(path, buffer), home);
    memset(path, 'n', sizeof path - 1);
    CHECK_FAILS_WITH(realpath(path, buffer), NULL, ENAMETOOLONG);
}

int main(void)
{
    CHECK(getcwd(home, sizeof home) == home && home[0] == '/');
    CHECK_EQ(status_of(home).st_ino, status_of(".").st_ino);
    CHECK(mkdir("a", 0755) == 0 && mkdir("a/b", 0755) == 0);
    make_file("a/file", "");
    CHECK(symlink("a/b", "short") == 0 && symlink("..", "a/b/back") == 0 && symlink(under_home("/a"), "absolute") == 0);
    CHECK(symlink("short/../file", "to-file") == 0 && symlink("a/file/", "slashed") == 0 && symlink("loop", "loop") == 0);
    resolving();
    in_child(working_directory);
    beyond_the_kernels_limit();
}
