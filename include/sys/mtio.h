/* Magnetic tapes. The interface is the kernel's. */
#ifndef _SYS_MTIO_H
#define _SYS_MTIO_H 1

#include <linux/mtio.h>
#include <sys/ioctl.h>
#include <sys/types.h>

#ifndef DEFTAPE
#define DEFTAPE "/dev/tape"
#endif

#endif
