/* Declares a function that returns a pointer into its first argument. */
#ifndef _BITS_CONST_OVERLOADS_H
#define _BITS_CONST_OVERLOADS_H 1

#include <features.h>

#ifdef __cplusplus
#define __KEEL_SEARCH(type, name, parameters, const_parameters)                        \
    extern "C++" type *name parameters __THROW __asm__(#name) __KEEL_PURE;             \
    extern "C++" const type *name const_parameters __THROW __asm__(#name) __KEEL_PURE
#else
#define __KEEL_SEARCH(type, name, parameters, const_parameters) type *name const_parameters __THROW __KEEL_PURE
#endif

#endif
