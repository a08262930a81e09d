#include "shim.h"

struct obstack;
int __keel_obstack_vprintf(struct obstack *, const char *, va_list *);

EXPORT int obstack_printf(struct obstack *stack, const char *format, ...)
    FORWARD_VARIADIC(format, __keel_obstack_vprintf(stack, format, &args))

EXPORT int __obstack_printf_chk(struct obstack *stack, int level __attribute__((unused)), const char *format, ...)
    FORWARD_VARIADIC(format, __keel_obstack_vprintf(stack, format, &args))
