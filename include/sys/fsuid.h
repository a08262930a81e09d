#ifndef _SYS_FSUID_H
#define _SYS_FSUID_H 1

#include <sys/types.h>

__BEGIN_DECLS

int setfsuid(uid_t) __THROW;
int setfsgid(gid_t) __THROW;

__END_DECLS

#endif
