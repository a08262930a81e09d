/* Spellings that work from C89 to C23 and in C++. */
#ifndef _SYS_CDEFS_H
#define _SYS_CDEFS_H 1

#include <features.h>

#ifdef __cplusplus
#define __BEGIN_DECLS extern "C" {
#define __END_DECLS }
#else
#define __BEGIN_DECLS
#define __END_DECLS
#endif

/* Marks a function that neither throws nor calls back into the program. */
#if !defined __cplusplus
#define __THROW __attribute__((__nothrow__))
#elif __cplusplus >= 201103L
#define __THROW noexcept(true)
#else
#define __THROW throw()
#endif

/* __THROW, for a function whose symbol has another name. The two languages want the parts in opposite orders. */
#ifdef __cplusplus
#define __KEEL_THROW_AS(symbol) __THROW __asm__(#symbol)
#else
#define __KEEL_THROW_AS(symbol) __asm__(#symbol) __THROW
#endif

#define __KEEL_NORETURN __attribute__((__noreturn__))
#define __KEEL_PURE __attribute__((__pure__))
#define __KEEL_CONST __attribute__((__const__))
#define __KEEL_MALLOC __attribute__((__malloc__))
#define __KEEL_DEPRECATED __attribute__((__deprecated__))
#define __KEEL_RETURNS_TWICE __attribute__((__returns_twice__))
#define __KEEL_FORMAT(kind, format, first) __attribute__((__format__(kind, format, first)))

/* A body for inlining only: the function's address is still the library's. */
#define __KEEL_INLINE extern __inline __attribute__((__gnu_inline__, __always_inline__))

/* What programs from BSD and GNU systems include this header for. gnulib takes __glibc_likely, __attribute_nonnull__
   and __attribute_maybe_unused__ to promise all of glibc's internal macros, so those three must stay absent. */
#define __P(parameters) parameters
#define __PMT(parameters) parameters
#define __CONCAT(first, second) first##second
#define __STRING(tokens) #tokens
#define __ptr_t void *
#define __flexarr []
#ifdef __cplusplus
#define __NTH(declarator) declarator __THROW
#else
#define __NTH(declarator) __THROW declarator
#endif
#define __THROWNL __THROW
#define __nonnull(positions) __attribute__((__nonnull__ positions))
#define __wur
#undef __always_inline
#define __always_inline __inline __attribute__((__always_inline__))
#define __attribute_const__ __KEEL_CONST
#define __attribute_pure__ __KEEL_PURE
#define __attribute_malloc__ __KEEL_MALLOC
#define __attribute_deprecated__ __KEEL_DEPRECATED
#define __attribute_noinline__ __attribute__((__noinline__))
#define __attribute_used__ __attribute__((__used__))
#define __attribute_warn_unused_result__ __attribute__((__warn_unused_result__))

#endif
