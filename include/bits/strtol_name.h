/* Ends the declaration of a function of the strtol family. C23 added the 0b prefix, so it gets other symbols. */
#ifndef _BITS_STRTOL_NAME_H
#define _BITS_STRTOL_NAME_H 1

#include <features.h>

#if !defined _ISOC2X_SOURCE && !defined _ISOC23_SOURCE && !(defined __STDC_VERSION__ && __STDC_VERSION__ > 201710L)
#define __KEEL_STRTOL(name) __THROW
#elif defined __cplusplus
#define __KEEL_STRTOL(name) __THROW __asm__("__isoc23_" #name)
#else
#define __KEEL_STRTOL(name) __asm__("__isoc23_" #name) __THROW
#endif

#endif
