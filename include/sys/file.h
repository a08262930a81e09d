#ifndef _SYS_FILE_H
#define _SYS_FILE_H 1

#include <fcntl.h>

#define LOCK_SH 1
#define LOCK_EX 2
#define LOCK_NB 4
#define LOCK_UN 8

#define L_SET SEEK_SET
#define L_INCR SEEK_CUR
#define L_XTND SEEK_END

__BEGIN_DECLS

int flock(int, int) __THROW;

__END_DECLS

#endif
