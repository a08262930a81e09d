#ifndef _CTYPE_H
#define _CTYPE_H 1

#include <bits/types.h>
#if __KEEL_BSD
#if __KEEL_EXTRAS
#include <endian.h>
#else
#include <bits/endian.h>
#endif
#endif

__BEGIN_DECLS

/* The bits of the class table, which libstdc++ uses by name. */
enum {
    _ISblank = 0x0001,
    _IScntrl = 0x0002,
    _ISpunct = 0x0004,
    _ISalnum = 0x0008,
    _ISupper = 0x0100,
    _ISlower = 0x0200,
    _ISalpha = 0x0400,
    _ISdigit = 0x0800,
    _ISxdigit = 0x1000,
    _ISspace = 0x2000,
    _ISprint = 0x4000,
    _ISgraph = 0x8000
};

/* Tables indexed from -128 to 255. */
const unsigned short **__ctype_b_loc(void) __THROW __KEEL_CONST;
const __int32_t **__ctype_tolower_loc(void) __THROW __KEEL_CONST;
const __int32_t **__ctype_toupper_loc(void) __THROW __KEEL_CONST;

#define _ISbit(bit) ((bit) < 8 ? 0x100 << (bit) : 1 << (bit) >> 8)
#define __isascii(c) (((c) & ~0x7f) == 0)
#define __toascii(c) ((c) & 0x7f)

int isalnum(int) __THROW;
int isalpha(int) __THROW;
int iscntrl(int) __THROW;
int isdigit(int) __THROW;
int isgraph(int) __THROW;
int islower(int) __THROW;
int isprint(int) __THROW;
int ispunct(int) __THROW;
int isspace(int) __THROW;
int isupper(int) __THROW;
int isxdigit(int) __THROW;
int tolower(int) __THROW;
int toupper(int) __THROW;

#if __KEEL_ISOC >= 1999
int isblank(int) __THROW;
#endif

#if __KEEL_GNU
int isctype(int, int) __THROW;
#endif

#if __KEEL_XSI || __KEEL_BSD
int isascii(int) __THROW;
int toascii(int) __THROW;
int _tolower(int) __THROW;
int _toupper(int) __THROW;
#if !defined __cplusplus && !defined __NO_CTYPE
#define isascii(c) __isascii(c)
#define toascii(c) __toascii(c)
#define _tolower(c) tolower(c)
#define _toupper(c) toupper(c)
#endif
#endif

#if __KEEL_POSIX >= 2008
typedef __locale_t locale_t;

int isalnum_l(int, locale_t) __THROW;
int isalpha_l(int, locale_t) __THROW;
int isblank_l(int, locale_t) __THROW;
int iscntrl_l(int, locale_t) __THROW;
int isdigit_l(int, locale_t) __THROW;
int isgraph_l(int, locale_t) __THROW;
int islower_l(int, locale_t) __THROW;
int isprint_l(int, locale_t) __THROW;
int ispunct_l(int, locale_t) __THROW;
int isspace_l(int, locale_t) __THROW;
int isupper_l(int, locale_t) __THROW;
int isxdigit_l(int, locale_t) __THROW;
int tolower_l(int, locale_t) __THROW;
int toupper_l(int, locale_t) __THROW;
#if __KEEL_BSD
#define isascii_l(c, locale) ((void)(locale), __isascii(c))
#define toascii_l(c, locale) ((void)(locale), __toascii(c))
#endif
#endif

/* Until a locale with other tables is loaded, these need none. The question is a mask, or -1 or -2 for a case. */
#if defined __OPTIMIZE__ && !defined __NO_INLINE__ && (!defined __NO_CTYPE || defined __cplusplus)
#define __KEEL_AMONG(c, first, count) ((unsigned)(c) - (first) < (count))
#ifdef __cplusplus
#define __KEEL_CTYPE(name) __KEEL_INLINE int name(int __c) __THROW
#else
#define __KEEL_CTYPE(name) __KEEL_INLINE int name(int __c)
#endif
__KEEL_CTYPE(isdigit) { return __KEEL_AMONG(__c, '0', 10); }
__KEEL_CTYPE(isxdigit) { return __KEEL_AMONG(__c | 32, 'a', 6) | __KEEL_AMONG(__c, '0', 10); }
extern void *__keel_ctype_varies;
int __keel_ctype_ask(int, int) __THROW __KEEL_PURE;
#define __KEEL_ASK(name, question, in_ascii) \
    __KEEL_CTYPE(name) { return __builtin_expect(!__keel_ctype_varies, 1) ? in_ascii : __keel_ctype_ask(__c, question); }
__KEEL_ASK(isalnum, _ISalnum, __KEEL_AMONG(__c | 32, 'a', 26) | __KEEL_AMONG(__c, '0', 10))
__KEEL_ASK(isalpha, _ISalpha, __KEEL_AMONG(__c | 32, 'a', 26))
__KEEL_ASK(iscntrl, _IScntrl, __KEEL_AMONG(__c, 0, 32) | (__c == 127))
__KEEL_ASK(isgraph, _ISgraph, __KEEL_AMONG(__c, '!', 94))
__KEEL_ASK(islower, _ISlower, __KEEL_AMONG(__c, 'a', 26))
__KEEL_ASK(isprint, _ISprint, __KEEL_AMONG(__c, ' ', 95))
__KEEL_ASK(isspace, _ISspace, __KEEL_AMONG(__c, '\t', 5) | (__c == ' '))
__KEEL_ASK(isupper, _ISupper, __KEEL_AMONG(__c, 'A', 26))
__KEEL_ASK(tolower, -1, __c + 32 * __KEEL_AMONG(__c, 'A', 26) + 256 * __KEEL_AMONG(__c, -128, 127))
__KEEL_ASK(toupper, -2, __c - 32 * __KEEL_AMONG(__c, 'a', 26) + 256 * __KEEL_AMONG(__c, -128, 127))
#undef __KEEL_ASK
#undef __KEEL_CTYPE
#undef __KEEL_AMONG
#endif

__END_DECLS

#endif
