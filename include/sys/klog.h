#ifndef _SYS_KLOG_H
#define _SYS_KLOG_H 1

#include <features.h>

__BEGIN_DECLS

int klogctl(int, char *, int) __THROW;

__END_DECLS

#endif
