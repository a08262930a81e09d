#ifndef _GRP_H
#define _GRP_H 1

#include <bits/size_t.h>
#include <bits/types.h>

typedef __gid_t gid_t;

struct group {
    char *gr_name, *gr_passwd;
    gid_t gr_gid;
    char **gr_mem;
};

__BEGIN_DECLS

struct group *getgrnam(const char *);
struct group *getgrgid(gid_t);
int getgrnam_r(const char *__restrict, struct group *__restrict, char *__restrict, size_t, struct group **__restrict);
int getgrgid_r(gid_t, struct group *__restrict, char *__restrict, size_t, struct group **__restrict);

#if __KEEL_XSI || __KEEL_BSD
void setgrent(void);
void endgrent(void);
struct group *getgrent(void);
#endif

#if __KEEL_BSD
typedef __FILE FILE;
#define NSS_BUFLEN_GROUP 1024

struct group *fgetgrent(FILE *);
int fgetgrent_r(FILE *__restrict, struct group *__restrict, char *__restrict, size_t, struct group **__restrict);
int getgrouplist(const char *, gid_t, gid_t *, int *);
int initgroups(const char *, gid_t);
int setgroups(size_t, const gid_t *) __THROW;
#endif

#if __KEEL_GNU
int getgrent_r(struct group *__restrict, char *__restrict, size_t, struct group **__restrict);
int putgrent(const struct group *__restrict, FILE *__restrict);
#endif

__END_DECLS

#endif
