#ifndef _SYSLOG_H
#define _SYSLOG_H 1

#include <features.h>
#define __need___va_list
#include <stdarg.h>

#define _PATH_LOG "/dev/log"

/* Priorities. */
#define LOG_EMERG 0
#define LOG_ALERT 1
#define LOG_CRIT 2
#define LOG_ERR 3
#define LOG_WARNING 4
#define LOG_NOTICE 5
#define LOG_INFO 6
#define LOG_DEBUG 7

/* Options of openlog. */
#define LOG_PID 0x0001
#define LOG_CONS 0x0002
#define LOG_ODELAY 0x0004
#define LOG_NDELAY 0x0008
#define LOG_NOWAIT 0x0010
#define LOG_PERROR 0x0020

/* Facilities. */
#define LOG_KERN 0
#define LOG_USER 8
#define LOG_MAIL 16
#define LOG_DAEMON 24
#define LOG_AUTH 32
#define LOG_SYSLOG 40
#define LOG_LPR 48
#define LOG_NEWS 56
#define LOG_UUCP 64
#define LOG_CRON 72
#define LOG_AUTHPRIV 80
#define LOG_FTP 88
#define LOG_LOCAL0 128
#define LOG_LOCAL1 136
#define LOG_LOCAL2 144
#define LOG_LOCAL3 152
#define LOG_LOCAL4 160
#define LOG_LOCAL5 168
#define LOG_LOCAL6 176
#define LOG_LOCAL7 184

#define LOG_PRIMASK 7
#define LOG_NFACILITIES 24
#define LOG_FACMASK 1016
#define LOG_PRI(priority) ((priority) & LOG_PRIMASK)
#define LOG_FAC(priority) (((priority) & LOG_FACMASK) >> 3)
#define LOG_MAKEPRI(facility, level) ((facility) | (level))
#define LOG_MASK(level) (1 << (level))
#define LOG_UPTO(level) ((2 << (level)) - 1)

#ifdef SYSLOG_NAMES
#define INTERNAL_NOPRI 0x10
#define INTERNAL_MARK (LOG_NFACILITIES << 3)

typedef struct _code {
    char *c_name;
    int c_val;
} CODE;

/* Weak, so that several files of a program may ask for them. Programs print the first name of a value. */
__attribute__((__weak__)) CODE prioritynames[] = {
    {(char *)"emerg", LOG_EMERG},
    {(char *)"alert", LOG_ALERT},
    {(char *)"crit", LOG_CRIT},
    {(char *)"err", LOG_ERR},
    {(char *)"warning", LOG_WARNING},
    {(char *)"notice", LOG_NOTICE},
    {(char *)"info", LOG_INFO},
    {(char *)"debug", LOG_DEBUG},
    {(char *)"panic", LOG_EMERG},
    {(char *)"error", LOG_ERR},
    {(char *)"warn", LOG_WARNING},
    {(char *)"none", INTERNAL_NOPRI},
    {0, -1}
};

__attribute__((__weak__)) CODE facilitynames[] = {
    {(char *)"kern", LOG_KERN},
    {(char *)"user", LOG_USER},
    {(char *)"mail", LOG_MAIL},
    {(char *)"daemon", LOG_DAEMON},
    {(char *)"auth", LOG_AUTH},
    {(char *)"syslog", LOG_SYSLOG},
    {(char *)"lpr", LOG_LPR},
    {(char *)"news", LOG_NEWS},
    {(char *)"uucp", LOG_UUCP},
    {(char *)"cron", LOG_CRON},
    {(char *)"authpriv", LOG_AUTHPRIV},
    {(char *)"ftp", LOG_FTP},
    {(char *)"local0", LOG_LOCAL0},
    {(char *)"local1", LOG_LOCAL1},
    {(char *)"local2", LOG_LOCAL2},
    {(char *)"local3", LOG_LOCAL3},
    {(char *)"local4", LOG_LOCAL4},
    {(char *)"local5", LOG_LOCAL5},
    {(char *)"local6", LOG_LOCAL6},
    {(char *)"local7", LOG_LOCAL7},
    {(char *)"security", LOG_AUTH},
    {(char *)"mark", INTERNAL_MARK},
    {0, -1}
};
#endif

__BEGIN_DECLS

void openlog(const char *, int, int);
void closelog(void);
int setlogmask(int) __THROW;
void syslog(int, const char *, ...) __KEEL_FORMAT(__printf__, 2, 3);

#if __KEEL_BSD
void vsyslog(int, const char *, __gnuc_va_list) __KEEL_FORMAT(__printf__, 2, 0);
#endif

__END_DECLS

#endif
