#ifndef _WORDEXP_H
#define _WORDEXP_H 1

#include <bits/size_t.h>
#include <features.h>

#define WRDE_DOOFFS 1
#define WRDE_APPEND 2
#define WRDE_NOCMD 4
#define WRDE_REUSE 8
#define WRDE_SHOWERR 16
#define WRDE_UNDEF 32

#define WRDE_NOSYS (-1)
#define WRDE_NOSPACE 1
#define WRDE_BADCHAR 2
#define WRDE_BADVAL 3
#define WRDE_CMDSUB 4
#define WRDE_SYNTAX 5

typedef struct {
    size_t we_wordc;
    char **we_wordv;
    size_t we_offs;
} wordexp_t;

__BEGIN_DECLS

int wordexp(const char *__restrict, wordexp_t *__restrict, int);
void wordfree(wordexp_t *) __THROW;

__END_DECLS

#endif
