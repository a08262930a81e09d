/* What every C shim needs. A shim only moves arguments; the work is done by a Rust function named __keel_*. */
#ifndef KEEL_SHIM_H
#define KEEL_SHIM_H

#include <stdarg.h>
#include <stddef.h>

/* Weak, like every Rust export, so that a program may define the name itself. */
#define EXPORT __attribute__((weak))
#define EXPORT_ALIAS(function, name) extern __typeof__(function) name __attribute__((weak, alias(#function)))

/* A body that returns `call`, in which `&args` is the `&mut VaList` of the arguments after `last`. */
#define FORWARD_VARIADIC(last, call) \
    {                                \
        va_list args;                \
        va_start(args, last);        \
        __auto_type result = call;   \
        va_end(args);                \
        return result;               \
    }

#endif
