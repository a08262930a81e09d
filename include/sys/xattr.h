#ifndef _SYS_XATTR_H
#define _SYS_XATTR_H 1

#include <sys/types.h>

#define XATTR_CREATE 1
#define XATTR_REPLACE 2

/* Tells linux/xattr.h that the flags are defined. */
#define __UAPI_DEF_XATTR 0

__BEGIN_DECLS

ssize_t getxattr(const char *, const char *, void *, size_t) __THROW;
ssize_t lgetxattr(const char *, const char *, void *, size_t) __THROW;
ssize_t fgetxattr(int, const char *, void *, size_t) __THROW;
int setxattr(const char *, const char *, const void *, size_t, int) __THROW;
int lsetxattr(const char *, const char *, const void *, size_t, int) __THROW;
int fsetxattr(int, const char *, const void *, size_t, int) __THROW;
ssize_t listxattr(const char *, char *, size_t) __THROW;
ssize_t llistxattr(const char *, char *, size_t) __THROW;
ssize_t flistxattr(int, char *, size_t) __THROW;
int removexattr(const char *, const char *) __THROW;
int lremovexattr(const char *, const char *) __THROW;
int fremovexattr(int, const char *) __THROW;

__END_DECLS

#endif
