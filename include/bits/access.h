/* What unistd.h and fcntl.h both define. */
#ifndef _BITS_ACCESS_H
#define _BITS_ACCESS_H 1

#include <features.h>

#define F_OK 0
#define X_OK 1
#define W_OK 2
#define R_OK 4

#if __KEEL_XSI || __KEEL_BSD
#define F_ULOCK 0
#define F_LOCK 1
#define F_TLOCK 2
#define F_TEST 3
#endif

#endif
