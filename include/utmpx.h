#ifndef _UTMPX_H
#define _UTMPX_H 1

#include <bits/login_record.h>
#include <sys/time.h>

typedef __pid_t pid_t;

struct __exit_status {
#if __KEEL_GNU
    short e_termination, e_exit;
#else
    short __e_termination, __e_exit;
#endif
};

struct utmpx {
    __UT_FIELDS(struct __exit_status)
};

__BEGIN_DECLS

void endutxent(void);
struct utmpx *getutxent(void);
struct utmpx *getutxid(const struct utmpx *);
struct utmpx *getutxline(const struct utmpx *);
struct utmpx *pututxline(const struct utmpx *);
void setutxent(void);

#if __KEEL_GNU
#include <paths.h>

#define _PATH_UTMPX _PATH_UTMP
#define _PATH_WTMPX _PATH_WTMP
#define UTMPX_FILE _PATH_UTMP
#define UTMPX_FILENAME _PATH_UTMP
#define WTMPX_FILE _PATH_WTMP
#define WTMPX_FILENAME _PATH_WTMP

struct utmp;

void getutmp(const struct utmpx *, struct utmp *);
void getutmpx(const struct utmp *, struct utmpx *);
void updwtmpx(const char *, const struct utmpx *);
int utmpxname(const char *);
#endif

__END_DECLS

#endif
