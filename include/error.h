/* GNU-style messages on standard error. A status other than zero ends the program. */
#ifndef _ERROR_H
#define _ERROR_H 1

#include <features.h>

__BEGIN_DECLS

void error(int, int, const char *, ...) __KEEL_FORMAT(__printf__, 3, 4);
void error_at_line(int, int, const char *, unsigned int, const char *, ...) __KEEL_FORMAT(__printf__, 5, 6);

extern void (*error_print_progname)(void);
extern unsigned int error_message_count;
extern int error_one_per_line;

__END_DECLS

#endif
