#ifndef _ICONV_H
#define _ICONV_H 1

#include <bits/size_t.h>
#include <features.h>

typedef void *iconv_t;

__BEGIN_DECLS

iconv_t iconv_open(const char *, const char *);
size_t iconv(iconv_t, char **__restrict, size_t *__restrict, char **__restrict, size_t *__restrict);
int iconv_close(iconv_t);

__END_DECLS

#endif
