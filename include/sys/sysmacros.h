#ifndef _SYS_SYSMACROS_H
#define _SYS_SYSMACROS_H 1

#include <bits/types.h>

__BEGIN_DECLS

unsigned int gnu_dev_major(__dev_t) __THROW __KEEL_CONST;
unsigned int gnu_dev_minor(__dev_t) __THROW __KEEL_CONST;
__dev_t gnu_dev_makedev(unsigned int, unsigned int) __THROW __KEEL_CONST;

__END_DECLS

#define major(device) gnu_dev_major(device)
#define minor(device) gnu_dev_minor(device)
#define makedev(major, minor) gnu_dev_makedev(major, minor)

#endif
