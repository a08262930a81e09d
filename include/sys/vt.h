#ifndef _SYS_VT_H
#define _SYS_VT_H 1

#include <linux/vt.h>

#endif
