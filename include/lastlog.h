#ifndef _LASTLOG_H
#define _LASTLOG_H 1

#include <utmp.h>

#endif
