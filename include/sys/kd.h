#ifndef _SYS_KD_H
#define _SYS_KD_H 1

#include <linux/kd.h>

#endif
