/* Linux has no STREAMS. Programs that find this header expect the requests, which every descriptor refuses. */
#ifndef _STROPTS_H
#define _STROPTS_H 1

#include <sys/ioctl.h>

#define I_NREAD 0x5301
#define I_PUSH 0x5302
#define I_POP 0x5303
#define I_LOOK 0x5304
#define I_FLUSH 0x5305
#define I_SRDOPT 0x5306
#define I_GRDOPT 0x5307
#define I_STR 0x5308
#define I_SETSIG 0x5309
#define I_GETSIG 0x530A
#define I_FIND 0x530B
#define I_LINK 0x530C
#define I_UNLINK 0x530D
#define I_RECVFD 0x530E
#define I_PEEK 0x530F
#define I_FDINSERT 0x5310
#define I_SENDFD 0x5311
#define I_SWROPT 0x5313
#define I_GWROPT 0x5314
#define I_LIST 0x5315
#define I_PLINK 0x5316
#define I_PUNLINK 0x5317
#define I_FLUSHBAND 0x531C
#define I_CKBAND 0x531D
#define I_GETBAND 0x531E
#define I_ATMARK 0x531F
#define I_SETCLTIME 0x5320
#define I_GETCLTIME 0x5321
#define I_CANPUT 0x5322

__BEGIN_DECLS

int isastream(int) __THROW;

__END_DECLS

#endif
