/* Messages on standard error that start with the program's name. The forms without an x add the text of errno. */
#ifndef _ERR_H
#define _ERR_H 1

#include <features.h>

#define __need___va_list
#include <stdarg.h>

__BEGIN_DECLS

void warn(const char *, ...) __KEEL_FORMAT(__printf__, 1, 2);
void warnx(const char *, ...) __KEEL_FORMAT(__printf__, 1, 2);
void vwarn(const char *, __gnuc_va_list) __KEEL_FORMAT(__printf__, 1, 0);
void vwarnx(const char *, __gnuc_va_list) __KEEL_FORMAT(__printf__, 1, 0);

void err(int, const char *, ...) __KEEL_NORETURN __KEEL_FORMAT(__printf__, 2, 3);
void errx(int, const char *, ...) __KEEL_NORETURN __KEEL_FORMAT(__printf__, 2, 3);
void verr(int, const char *, __gnuc_va_list) __KEEL_NORETURN __KEEL_FORMAT(__printf__, 2, 0);
void verrx(int, const char *, __gnuc_va_list) __KEEL_NORETURN __KEEL_FORMAT(__printf__, 2, 0);

__END_DECLS

#endif
