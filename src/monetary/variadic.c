/* The variadic entry points of monetary.h. */
#include "shim.h"

struct __locale_struct;
long __keel_vstrfmon(char *, size_t, struct __locale_struct *, const char *, va_list *);

EXPORT long strfmon(char *text, size_t size, const char *format, ...)
    FORWARD_VARIADIC(format, __keel_vstrfmon(text, size, NULL, format, &args))

EXPORT long strfmon_l(char *text, size_t size, struct __locale_struct *locale, const char *format, ...)
    FORWARD_VARIADIC(format, __keel_vstrfmon(text, size, locale, format, &args))
EXPORT_ALIAS(strfmon_l, __strfmon_l);
