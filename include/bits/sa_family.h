#ifndef _BITS_SA_FAMILY_H
#define _BITS_SA_FAMILY_H 1

typedef unsigned short sa_family_t;

#endif
