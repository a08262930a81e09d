/* size_t and NULL, without the rest of stddef.h. */
#ifndef _BITS_SIZE_T_H
#define _BITS_SIZE_T_H 1

#define __need_size_t
#define __need_NULL
#include <stddef.h>

#endif
