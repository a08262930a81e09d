#ifndef _BITS_FORTIFY_SELECT_H
#define _BITS_FORTIFY_SELECT_H 1

#include <bits/fortify/checked.h>

__BEGIN_DECLS

long __fdelt_chk(long);
#undef __FD_WORD
#define __FD_WORD(fd, set) (__FDS_BITS(set)[__fdelt_chk(fd)])

__END_DECLS

#endif
