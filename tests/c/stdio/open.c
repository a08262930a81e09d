/* fopen, fdopen, freopen, fclose and temporary files. */
#include "files.h"

#include <sys/stat.h>

static void modes(void)
{
    static const struct {
        const char *mode;
        int first, can_write;
        const char *after;
    } cases[] = {{"r", 'o', 0, "old"},  {"w", EOF, 1, "X"},  {"a", EOF, 1, "oldX"},
                 {"rb+", 'o', 1, "Xld"}, {"w+b", EOF, 1, "X"}, {"a+", 'o', 1, "oldX"}};
    for (size_t index = 0; index < sizeof cases / sizeof *cases; index++) {
        FILE *file = open_holding("old", cases[index].mode);
        CHECK_EQ(fgetc(file), cases[index].first);
        rewind(file);
        CHECK_EQ(fputc('X', file), cases[index].can_write ? 'X' : EOF);
        CHECK_EQ(fclose(file), 0);
        CHECK_STR(contents("file"), cases[index].after);
    }
    CHECK_FAILS_WITH(fopen("file", "z"), NULL, EINVAL);
    CHECK_FAILS_WITH(fopen("file", ""), NULL, EINVAL);
    CHECK_FAILS_WITH(fopen("file", "wx"), NULL, EEXIST);
    CHECK_FAILS_WITH(fopen("missing", "r+"), NULL, ENOENT);

    struct stat status;
    umask(027);
    FILE *file = fopen("new", "wxe");
    CHECK(fstat(fileno(file), &status) == 0 && (status.st_mode & 0777) == 0640);
    CHECK_EQ(fcntl(fileno_unlocked(file), F_GETFD), FD_CLOEXEC);
    close(fileno(file));
    CHECK_FAILS(fclose(file), EBADF);
}

static void descriptors(void)
{
    put_file("file", "old");
    int fd = open("file", O_WRONLY);
    CHECK_FAILS_WITH(fdopen(fd, "r"), NULL, EINVAL);
    CHECK_FAILS_WITH(fdopen(999, "r"), NULL, EBADF);
    FILE *file = fdopen(fd, "a");
    CHECK(fileno(file) == fd && fputs("er", file) >= 0 && fclose(file) == 0);
    CHECK_FAILS(close(fd), EBADF);
    file = fdopen(open("file", O_RDWR), "w");
    CHECK(fputc('c', file) == 'c' && fclose(file) == 0);
    CHECK_STR(contents("file"), "clder");
}

static void reopening(void)
{
    FILE *lower = fopen("lower", "w"), *file = open_holding("", "w");
    int fd = fileno(file);
    fclose(lower);
    fputs("first", file);
    CHECK(fgetc(file) == EOF && ferror(file));
    CHECK(freopen("second", "w", file) == file && fileno(file) == fd && !ferror(file));
    CHECK_STR(contents("file"), "first");
    fputs("2", file);
    CHECK(freopen(NULL, "r", file) == file && fgetc(file) == '2' && fileno(file) == fd);
    CHECK_FAILS_WITH(freopen("missing", "r", file), NULL, ENOENT);
    CHECK_FAILS(close(fd), EBADF);
}

static void reopen_a_closed_descriptor(void)
{
    close(1);
    CHECK(freopen("out", "w", stdout) && fileno(stdout) == 1);
    puts("back");
}

static void assign_stdout(void)
{
    stdout = fopen("file", "w");
    printf("moved %d", 1);
    puts("");
}

static void temporary_files(void)
{
    struct stat status;
    char name[L_tmpnam];
    FILE *file = tmpfile();
    CHECK(fstat(fileno(file), &status) == 0 && status.st_nlink == 0);
    CHECK(putw(-77777, file) == 0 && fseek(file, 0, SEEK_SET) == 0 && getw(file) == -77777 && getw(file) == EOF);
    CHECK_EQ(fclose(file), 0);

    CHECK(tmpnam(name) == name && strncmp(name, P_tmpdir "/", 5) == 0 && access(name, F_OK) != 0);
    CHECK(strcmp(tmpnam(NULL), name) != 0 && !tmpnam_r(NULL) && tmpnam_r(name) == name);
    unsetenv("TMPDIR");
    CHECK(strncmp(tempnam(".//", "prefix"), "./prefi", 7) == 0);
    CHECK(strncmp(tempnam("missing", NULL), "/tmp/file", 9) == 0);
    CHECK(mkdir("here", 0700) == 0 && setenv("TMPDIR", "here", 1) == 0);
    CHECK_EQ(strlen(tempnam(".", "p")), strlen("here/pXXXXXX"));
}

int main(void)
{
    modes();
    descriptors();
    reopening();
    CHECK_PRINTS(reopen_a_closed_descriptor, 0, "back\n");
    CHECK_PRINTS(assign_stdout, 0, "");
    CHECK_STR(contents("file"), "moved 1\n");
    temporary_files();
}
