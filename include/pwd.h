#ifndef _PWD_H
#define _PWD_H 1

#include <bits/size_t.h>
#include <bits/types.h>

typedef __uid_t uid_t;
typedef __gid_t gid_t;

struct passwd {
    char *pw_name, *pw_passwd;
    uid_t pw_uid;
    gid_t pw_gid;
    char *pw_gecos, *pw_dir, *pw_shell;
};

__BEGIN_DECLS

struct passwd *getpwnam(const char *);
struct passwd *getpwuid(uid_t);
int getpwnam_r(const char *__restrict, struct passwd *__restrict, char *__restrict, size_t, struct passwd **__restrict);
int getpwuid_r(uid_t, struct passwd *__restrict, char *__restrict, size_t, struct passwd **__restrict);

#if __KEEL_XSI || __KEEL_BSD
void setpwent(void);
void endpwent(void);
struct passwd *getpwent(void);
#endif

#if __KEEL_BSD
typedef __FILE FILE;
#define NSS_BUFLEN_PASSWD 1024

int getpwent_r(struct passwd *__restrict, char *__restrict, size_t, struct passwd **__restrict);
struct passwd *fgetpwent(FILE *);
int fgetpwent_r(FILE *__restrict, struct passwd *__restrict, char *__restrict, size_t, struct passwd **__restrict);
int putpwent(const struct passwd *__restrict, FILE *__restrict);
#endif

__END_DECLS

#endif
