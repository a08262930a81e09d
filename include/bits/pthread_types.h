/* The thread types, which sys/types.h and signal.h publish too. */
#ifndef _BITS_PTHREAD_TYPES_H
#define _BITS_PTHREAD_TYPES_H 1

typedef unsigned long pthread_t;
typedef union pthread_attr_t pthread_attr_t;

#endif
