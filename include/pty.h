#ifndef _PTY_H
#define _PTY_H 1

#include <sys/ioctl.h>
#include <termios.h>

__BEGIN_DECLS

int forkpty(int *, char *, const struct termios *, const struct winsize *) __THROW;
int openpty(int *, int *, char *, const struct termios *, const struct winsize *) __THROW;

__END_DECLS

#endif
