/* Old names for what limits.h and float.h define. */
#ifndef _VALUES_H
#define _VALUES_H 1

#include <float.h>
#include <limits.h>

#define BITSPERBYTE CHAR_BIT
#define CHARBITS 8
#define SHORTBITS 16
#define INTBITS 32
#define LONGBITS 64
#define PTRBITS 64
#define FLOATBITS 32
#define DOUBLEBITS 64

#define MINSHORT SHRT_MIN
#define MAXSHORT SHRT_MAX
#define MININT INT_MIN
#define MAXINT INT_MAX
#define MINLONG LONG_MIN
#define MAXLONG LONG_MAX
#define HIBITS MINSHORT
#define HIBITL MINLONG

#define MINFLOAT FLT_MIN
#define MAXFLOAT FLT_MAX
#define FMINEXP FLT_MIN_EXP
#define FMAXEXP FLT_MAX_EXP
#define MINDOUBLE DBL_MIN
#define MAXDOUBLE DBL_MAX
#define DMINEXP DBL_MIN_EXP
#define DMAXEXP DBL_MAX_EXP

#endif
