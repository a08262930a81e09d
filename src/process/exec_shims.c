#include "shim.h"

int __keel_execl(const char *, const char *, va_list *);
int __keel_execle(const char *, const char *, va_list *);
int __keel_execlp(const char *, const char *, va_list *);

EXPORT int execl(const char *path, const char *first, ...) FORWARD_VARIADIC(first, __keel_execl(path, first, &args))
EXPORT int execle(const char *path, const char *first, ...) FORWARD_VARIADIC(first, __keel_execle(path, first, &args))
EXPORT int execlp(const char *name, const char *first, ...) FORWARD_VARIADIC(first, __keel_execlp(name, first, &args))
