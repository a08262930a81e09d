#ifndef _UTMP_H
#define _UTMP_H 1

#include <bits/login_record.h>
#include <paths.h>
#include <sys/time.h>
#include <sys/types.h>

#define UTMP_FILE _PATH_UTMP
#define UTMP_FILENAME _PATH_UTMP
#define WTMP_FILE _PATH_WTMP
#define WTMP_FILENAME _PATH_WTMP

#define UT_LINESIZE __UT_LINESIZE
#define UT_NAMESIZE __UT_NAMESIZE
#define UT_HOSTSIZE __UT_HOSTSIZE
#define UT_UNKNOWN EMPTY

#define _HAVE_UT_HOST 1
#define _HAVE_UT_ID 1
#define _HAVE_UT_PID 1
#define _HAVE_UT_TV 1
#define _HAVE_UT_TYPE 1

struct exit_status {
    short e_termination, e_exit;
};

struct utmp {
    __UT_FIELDS(struct exit_status)
};

#define ut_addr ut_addr_v6[0]
#define ut_name ut_user
#define ut_time ut_tv.tv_sec
#define ut_xtime ut_tv.tv_sec

struct lastlog {
#ifdef __x86_64__
    int32_t ll_time;
#else
    time_t ll_time;
#endif
    char ll_line[UT_LINESIZE], ll_host[UT_HOSTSIZE];
};

__BEGIN_DECLS

void endutent(void) __THROW;
struct utmp *getutent(void) __THROW;
struct utmp *getutid(const struct utmp *) __THROW;
struct utmp *getutline(const struct utmp *) __THROW;
void login(const struct utmp *) __THROW;
int login_tty(int) __THROW;
int logout(const char *) __THROW;
void logwtmp(const char *, const char *, const char *) __THROW;
struct utmp *pututline(const struct utmp *) __THROW;
void setutent(void) __THROW;
void updwtmp(const char *, const struct utmp *) __THROW;
int utmpname(const char *) __THROW;

#if __KEEL_BSD
int getutent_r(struct utmp *, struct utmp **) __THROW;
int getutid_r(const struct utmp *, struct utmp *, struct utmp **) __THROW;
int getutline_r(const struct utmp *, struct utmp *, struct utmp **) __THROW;
#endif

__END_DECLS

#endif
