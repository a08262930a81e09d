#ifndef _GLOB_H
#define _GLOB_H 1

#include <bits/size_t.h>
#include <features.h>

#define GLOB_ERR 0x1
#define GLOB_MARK 0x2
#define GLOB_NOSORT 0x4
#define GLOB_DOOFFS 0x8
#define GLOB_NOCHECK 0x10
#define GLOB_APPEND 0x20
#define GLOB_NOESCAPE 0x40
#define GLOB_PERIOD 0x80
#if __KEEL_BSD
#define GLOB_MAGCHAR 0x100
#define GLOB_ALTDIRFUNC 0x200
#define GLOB_BRACE 0x400
#define GLOB_NOMAGIC 0x800
#define GLOB_TILDE 0x1000
#define GLOB_ONLYDIR 0x2000
#define GLOB_TILDE_CHECK 0x4000
#endif

#define GLOB_NOSPACE 1
#define GLOB_ABORTED 2
#define GLOB_NOMATCH 3
#define GLOB_NOSYS 4

#if __KEEL_GNU
#define GLOB_ABEND GLOB_ABORTED
struct dirent;
struct stat;
#endif

typedef struct {
    size_t gl_pathc;
    char **gl_pathv;
    size_t gl_offs;
    int gl_flags;
    void (*gl_closedir)(void *);
#if __KEEL_GNU
    struct dirent *(*gl_readdir)(void *);
    void *(*gl_opendir)(const char *);
    int (*gl_lstat)(const char *__restrict, struct stat *__restrict);
    int (*gl_stat)(const char *__restrict, struct stat *__restrict);
#else
    void *(*gl_readdir)(void *);
    void *(*gl_opendir)(const char *);
    int (*gl_lstat)(const char *__restrict, void *__restrict);
    int (*gl_stat)(const char *__restrict, void *__restrict);
#endif
} glob_t;

__BEGIN_DECLS

int glob(const char *__restrict, int, int (*)(const char *, int), glob_t *__restrict);
void globfree(glob_t *) __THROW;

#if __KEEL_GNU
int glob_pattern_p(const char *, int) __THROW;
#endif

#if __KEEL_LFS64
typedef glob_t glob64_t;
int glob64(const char *__restrict, int, int (*)(const char *, int), glob64_t *__restrict);
void globfree64(glob64_t *) __THROW;
#endif

__END_DECLS

#endif
