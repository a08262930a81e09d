/* Questions about a stream's buffer, which would otherwise need the fields of FILE. */
#ifndef _STDIO_EXT_H
#define _STDIO_EXT_H 1

#include <stdio.h>

#define FSETLOCKING_QUERY 0
#define FSETLOCKING_INTERNAL 1
#define FSETLOCKING_BYCALLER 2

__BEGIN_DECLS

size_t __fbufsize(FILE *) __THROW;
int __flbf(FILE *) __THROW;
size_t __fpending(FILE *) __THROW;
void __fpurge(FILE *) __THROW;
int __freadable(FILE *) __THROW;
int __freading(FILE *) __THROW;
int __fwritable(FILE *) __THROW;
int __fwriting(FILE *) __THROW;
int __fsetlocking(FILE *, int) __THROW;
void _flushlbf(void);

size_t __freadahead(FILE *) __THROW;
const char *__freadptr(FILE *, size_t *) __THROW;
void __freadptrinc(FILE *, size_t) __THROW;
void __fseterr(FILE *) __THROW;

__END_DECLS

#endif
