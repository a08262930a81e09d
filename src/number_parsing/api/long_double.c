/* The number readers that return long double or _Float128. */
#include "shim.h"

struct __locale_struct;

/* A reader that has a third parameter. */
#define LONG_READER(name, inner, character, type)                               \
    void inner(const character *, character **, type, long double *);           \
    EXPORT long double name(const character *text, character **end, type third) \
    {                                                                           \
        long double result;                                                     \
        inner(text, end, third, &result);                                       \
        return result;                                                          \
    }

#define LONG_READERS(name, character)                                             \
    void __keel_##name(const character *, character **, long double *);           \
    EXPORT long double name(const character *text, character **end)               \
    {                                                                             \
        long double result;                                                       \
        __keel_##name(text, end, &result);                                        \
        return result;                                                            \
    }                                                                             \
    LONG_READER(name##_l, __keel_##name##_l, character, struct __locale_struct *) \
    LONG_READER(__##name##_internal, __keel_##name##_internal, character, int)

LONG_READERS(strtold, char)
EXPORT_ALIAS(strtold_l, __strtold_l);
EXPORT_ALIAS(strtold, strtof64x);
EXPORT_ALIAS(strtold_l, strtof64x_l);

LONG_READERS(wcstold, wchar_t)
EXPORT_ALIAS(wcstold_l, __wcstold_l);
EXPORT_ALIAS(wcstold, wcstof64x);
EXPORT_ALIAS(wcstold_l, wcstof64x_l);

#ifdef __x86_64__
#include <bits/floatn.h>

#define AS_QUAD(call) (union { unsigned __int128 bits; _Float128 value; }){.bits = call}.value
#define QUAD_READER(name, inner, character, type)                             \
    unsigned __int128 inner(const character *, character **, type);           \
    EXPORT _Float128 name(const character *text, character **end, type third) \
    {                                                                         \
        return AS_QUAD(inner(text, end, third));                              \
    }

#define QUAD_READERS(name, character)                                             \
    unsigned __int128 __keel_##name(const character *, character **);             \
    EXPORT _Float128 name(const character *text, character **end)                 \
    {                                                                             \
        return AS_QUAD(__keel_##name(text, end));                                 \
    }                                                                             \
    QUAD_READER(name##_l, __keel_##name##_l, character, struct __locale_struct *) \
    QUAD_READER(__##name##_internal, __keel_##name##_internal, character, int)

QUAD_READERS(strtof128, char)
QUAD_READERS(wcstof128, wchar_t)
#else
EXPORT_ALIAS(strtold, strtof128);
EXPORT_ALIAS(strtold_l, strtof128_l);
EXPORT_ALIAS(wcstold, wcstof128);
EXPORT_ALIAS(wcstold_l, wcstof128_l);
#endif
