#ifndef _SYS_SOUNDCARD_H
#define _SYS_SOUNDCARD_H 1

#include <linux/soundcard.h>

#endif
