#ifndef _BITS_WCHAR_LIMITS_H
#define _BITS_WCHAR_LIMITS_H 1

#define WCHAR_MAX __WCHAR_MAX__
#ifdef __x86_64__
#define WCHAR_MIN (-WCHAR_MAX - 1)
#else
#define WCHAR_MIN 0U
#endif

#endif
