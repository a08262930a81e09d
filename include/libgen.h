#ifndef _LIBGEN_H
#define _LIBGEN_H 1

#include <features.h>

__BEGIN_DECLS

char *dirname(char *) __THROW;
char *__xpg_basename(char *) __THROW;
#define basename __xpg_basename

__END_DECLS

#endif
