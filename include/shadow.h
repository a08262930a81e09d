#ifndef _SHADOW_H
#define _SHADOW_H 1

#include <bits/size_t.h>
#include <bits/types.h>
#include <paths.h>

#define SHADOW "/etc/shadow"

typedef __FILE FILE;

struct spwd {
    char *sp_namp, *sp_pwdp;
    long sp_lstchg, sp_min, sp_max, sp_warn, sp_inact, sp_expire;
    unsigned long sp_flag;
};

__BEGIN_DECLS

void setspent(void);
void endspent(void);
struct spwd *getspent(void);
struct spwd *getspnam(const char *);
struct spwd *sgetspent(const char *);
struct spwd *fgetspent(FILE *);
int putspent(const struct spwd *, FILE *);

int getspent_r(struct spwd *, char *, size_t, struct spwd **);
int getspnam_r(const char *, struct spwd *, char *, size_t, struct spwd **);
int sgetspent_r(const char *, struct spwd *, char *, size_t, struct spwd **);
int fgetspent_r(FILE *, struct spwd *, char *, size_t, struct spwd **);

int lckpwdf(void) __THROW;
int ulckpwdf(void) __THROW;

__END_DECLS

#endif
