#define _GNU_SOURCE
#include "process/child.h"
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>

static void make_file(const char *path, const char *text, mode_t mode)
{
    int fd = open(path, O_WRONLY | O_CREAT, mode);
    CHECK(write(fd, text, strlen(text)) > 0 && close(fd) == 0);
}

#define TEN(text) text, text, text, text, text, text, text, text, text, text
#define END (char *)0

static void forms(void)
{
    char *arguments[] = {"sh", "-c", "echo $0 $WHO", "zero", 0}, *environment[] = {"WHO=given", 0};
    setenv("WHO", "inherited", 1);
    CHECK_STR(OUTPUT_OF(execv("/bin/sh", arguments)), "zero inherited\n");
    CHECK_STR(OUTPUT_OF(execvp("sh", arguments)), "zero inherited\n");
    CHECK_STR(OUTPUT_OF(execve("/bin/sh", arguments, environment)), "zero given\n");
    CHECK_STR(OUTPUT_OF(execvpe("sh", arguments, environment)), "zero given\n");
    CHECK_STR(OUTPUT_OF(fexecve(open("/bin/sh", O_RDONLY), arguments, environment)), "zero given\n");
    CHECK_STR(OUTPUT_OF(execlp("sh", "sh", "-c", "echo $WHO", END)), "inherited\n");
    CHECK_STR(OUTPUT_OF(execle("/bin/sh", "sh", "-c", "echo $# $WHO", TEN("x"), END, environment)), "9 given\n");
    CHECK_STR(OUTPUT_OF(execl("/bin/sh", "sh", "-c", "echo $#", TEN(TEN(TEN("x"))), END)), "999\n");
    if (emulator())
        SKIP("QEMU has no execveat");
    else
        CHECK_STR(OUTPUT_OF(execveat(open("/bin", O_RDONLY), "sh", arguments, environment, 0)), "zero given\n");
    CHECK_FAILS(execv("missing", arguments), ENOENT);
    CHECK_FAILS(fexecve(99, arguments, environment), EBADF);
}

static void searching(void)
{
    static char *many[20002] = {"tool"}, long_path[6000];
    CHECK(mkdir("closed", 0700) == 0 && mkdir("open", 0700) == 0);
    make_file("closed/tool", "echo wrong", 0600);
    make_file("open/tool", "echo $0 $#", 0700);
    make_file("here", "echo $0 $1", 0700);
    for (int index = 1; index <= 20000; index++)
        many[index] = "x";

    CHECK_FAILS(execv("open/tool", many), ENOEXEC);
    setenv("PATH", "missing:here:closed:open", 1);
    CHECK_STR(OUTPUT_OF(execvp("tool", many)), "open/tool 20000\n");
    CHECK_STR(OUTPUT_OF(execlp("./here", "here", "one", END)), "./here one\n");
    CHECK_FAILS(execlp("here", "here", END), ENOENT);
    CHECK_FAILS(execlp("", "", END), ENOENT);
    setenv("PATH", "closed:missing", 1);
    CHECK_FAILS(execlp("tool", "tool", END), EACCES);
    setenv("PATH", "missing:", 1);
    CHECK_STR(OUTPUT_OF(execlp("here", "here", "two", END)), "here two\n");

    memset(long_path, 'x', 5000);
    CHECK_FAILS(execlp(long_path, "x", END), ENAMETOOLONG);
    setenv("PATH", strcat(long_path, ":open"), 1);
    CHECK_STR(OUTPUT_OF(execlp("tool", "tool", END)), "open/tool 0\n");
    unsetenv("PATH");
    CHECK_STR(OUTPUT_OF(execlp("echo", "echo", "default", END)), "default\n");
}

static void shell_commands(void)
{
    signal(SIGINT, SIG_DFL);
    CHECK(system(0) != 0);
    CHECK_EQ(system("exit 3"), 3 << 8);
    CHECK_EQ(system("missing-command 2>/dev/null"), 127 << 8);
    CHECK_EQ(system("kill -INT $PPID; kill -QUIT $PPID"), 0);
    CHECK_EQ(system("kill -INT $$"), SIGINT);
    CHECK(signal(SIGINT, SIG_IGN) == SIG_DFL && !is_blocked(SIGCHLD));
    CHECK_EQ(system("kill -INT $$"), 0);
#ifdef __KEEL__
    CHECK_EQ(system("-x 2>/dev/null"), 127 << 8);
#endif
}

int main(void)
{
    forms();
    shell_commands();
    searching();
}
