/* Pseudo-terminals, their names, sessions on them, and asking for a password. */
#define _GNU_SOURCE
#include "../fs/support.h"
#include <pty.h>
#include <stdio.h>

static void by_hand(void)
{
    char name[64], other[64];
    int manager = posix_openpt(O_RDWR | O_NOCTTY), plain = open("/dev/null", O_RDONLY);
    CHECK_OK(grantpt(manager));
    CHECK_OK(ptsname_r(manager, name, sizeof name));
    CHECK_STR(ptsname(manager), name);
    CHECK_EQ(ptsname_r(manager, other, strlen(name)), ERANGE);
    CHECK_FAILS(open(name, O_RDWR | O_NOCTTY), EIO);
    CHECK_OK(unlockpt(manager));
    int terminal = open(name, O_RDWR | O_NOCTTY);
    CHECK_STR(ttyname(terminal), name);
    CHECK_EQ(ttyname_r(terminal, other, 5), ERANGE);
#ifdef __KEEL__
    CHECK_EQ(ttyname_r(terminal, other, strlen(name)), ERANGE);
#endif
    CHECK_OK(ttyname_r(terminal, other, strlen(name) + 1));
    CHECK_STR(other, name);
    CHECK(strcmp(ptsname(getpt()), name) != 0);
    CHECK_FAILS(tcgetpgrp(terminal), ENOTTY);

    CHECK_FAILS(grantpt(plain), EINVAL);
    CHECK_FAILS(unlockpt(plain), EINVAL);
    CHECK_FAILS(grantpt(-1), EBADF);
    CHECK_EQ(ptsname_r(plain, name, sizeof name), ENOTTY);
    CHECK_FAILS_WITH(ttyname(plain), NULL, ENOTTY);
    CHECK_EQ(ttyname_r(-1, name, sizeof name), EBADF);
    CHECK_STR(ctermid(NULL), "/dev/tty");
    CHECK(ctermid(name) == name && strcmp(name, "/dev/tty") == 0);
}

static void expect(int manager, const char *text)
{
    for (char byte; *text; text++)
        CHECK(read(manager, &byte, 1) == 1 && byte == *text);
}

static void session(void)
{
    char name[64], line[301] = "";
    int manager, descriptors = open_descriptors();
    struct termios settings;
    memset(line, 'p', 300);
    if (emulator())
        SKIP("QEMU doesn't pass TIOCGSID's answer back");
    pid_t child = forkpty(&manager, name, NULL, NULL);
    if (child == 0) {
        CHECK(getsid(0) == getpid() && tcgetpgrp(1) == getpid());
        CHECK(emulator() || tcgetsid(0) == getpid());
        CHECK_OK(tcsetpgrp(2, getpid()));
        CHECK_FAILS(tcsetpgrp(2, -1), EINVAL);
        CHECK_STR(ttyname(2), name);
        CHECK_EQ(open_descriptors(), descriptors);
        CHECK_STR(getpass("Password: "), line);
        CHECK(tcgetattr(0, &settings) == 0 && settings.c_lflag & ECHO);
        _exit(0);
    }
    CHECK_EQ(open_descriptors(), descriptors + 1);
    expect(manager, "Password: ");
    CHECK(write(manager, line, 300) == 300 && write(manager, "\n", 1) == 1);
    expect(manager, "\r\n");
    await_success(child);
}

static void password_without_a_terminal(void)
{
    make_file("input", "first\nsecond");
    CHECK(setsid() > 0 && dup2(open("input", O_RDONLY), 0) == 0);
    CHECK_STR(getpass(""), "first");
    CHECK_STR(getpass(""), "second");
}

int main(void)
{
    by_hand();
    session();
    in_child(password_without_a_terminal);
}
