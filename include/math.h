/* Mathematics. */
#ifndef _MATH_H
#define _MATH_H 1

#include <bits/floatn.h>

#define HUGE_VAL (__builtin_huge_val())

/* C23 made the fromfp functions return the type of their argument. Before, and until glibc 2.43, it was an integer. */
#if defined __STDC_VERSION__ && __STDC_VERSION__ >= 202311L && !defined _KEEL_C23_FROMFP
#define _KEEL_C23_FROMFP 1
#endif
#define __KEEL_MATH_AS(symbol) __KEEL_THROW_AS(symbol)

/* What the classifying macros call, here or in objects that were compiled for glibc. */
#define __KEEL_CLASSIFIERS(type, suffixed)     \
    int suffixed(__fpclassify)(type) __THROW;  \
    int suffixed(__signbit)(type) __THROW;     \
    int suffixed(__isinf)(type) __THROW;       \
    int suffixed(__isnan)(type) __THROW;       \
    int suffixed(__finite)(type) __THROW;      \
    int suffixed(__issignaling)(type) __THROW; \
    int suffixed(__iseqsig)(type, type) __THROW;

/* The operations that round once to a narrower type. */
#define __KEEL_NARROWING(result, prefix, operand, suffix)          \
    result prefix##add##suffix(operand, operand) __THROW;          \
    result prefix##sub##suffix(operand, operand) __THROW;          \
    result prefix##mul##suffix(operand, operand) __THROW;          \
    result prefix##div##suffix(operand, operand) __THROW;          \
    result prefix##fma##suffix(operand, operand, operand) __THROW; \
    result prefix##sqrt##suffix(operand) __THROW;

/* With -ffast-math, loops may call the vector forms of float and double functions. There are none for SVE. */
#if !defined __FAST_MATH__ || defined __ARM_FEATURE_SVE
#define __KEEL_VECTORS
#elif defined _OPENMP && _OPENMP >= 201307 && defined __x86_64__
#define __KEEL_VECTORS _Pragma("omp declare simd notinbranch")
#elif defined __GNUC__ && __GNUC__ >= 9 || defined __GNUC__ && __GNUC__ >= 6 && defined __x86_64__
#define __KEEL_VECTORS __attribute__((__simd__("notinbranch")))
#else
#define __KEEL_VECTORS
#endif
#ifdef __x86_64__
#define __KEEL_X86_VECTORS __KEEL_VECTORS
#define __KEEL_NEON_VECTORS
#else
#define __KEEL_X86_VECTORS
#define __KEEL_NEON_VECTORS __KEEL_VECTORS
#endif

__BEGIN_DECLS

#define __KEEL_IS_FLOATN 0

#define __KEEL_REAL double
#define __KEEL_NAME(name) name
#define __KEEL_IS_DOUBLE 1
#include <bits/math_functions.h>

#define __KEEL_REAL float
#define __KEEL_NAME(name) name##f
#define __KEEL_IS_DOUBLE 0
#include <bits/math_functions.h>

#undef __KEEL_VECTORS
#define __KEEL_VECTORS

#define __KEEL_REAL long double
#define __KEEL_NAME(name) name##l
#define __KEEL_IS_DOUBLE 0
#include <bits/math_functions.h>

#undef __KEEL_IS_FLOATN

#if __HAVE_DISTINCT_FLOAT128
#define __KEEL_NAME(name) name##f128
__KEEL_CLASSIFIERS(_Float128, __KEEL_NAME)
#undef __KEEL_NAME
#endif
#ifdef __x86_64__
int __iscanonicall(long double) __THROW;
#endif

#if __KEEL_ISOC >= 2023 || __KEEL_WANT_BFP
__KEEL_NARROWING(float, f, double, )
__KEEL_NARROWING(float, f, long double, l)
__KEEL_NARROWING(double, d, long double, l)
#endif

#if __KEEL_WANT_FLOATN
#include <bits/math_floatn.h>
#endif

#if __KEEL_BSD || __KEEL_XSI
extern int signgam;
#endif

#if __KEEL_BSD
double lgamma_r(double, int *) __THROW;
float lgammaf_r(float, int *) __THROW;
long double lgammal_r(long double, int *) __THROW;
#endif

__END_DECLS

#if __KEEL_ISOC >= 1999
typedef float float_t;
typedef double double_t;

#define HUGE_VALF (__builtin_huge_valf())
#define HUGE_VALL (__builtin_huge_vall())
#undef INFINITY
#define INFINITY (__builtin_inff())
#undef NAN
#define NAN (__builtin_nanf(""))

#define FP_NAN 0
#define FP_INFINITE 1
#define FP_ZERO 2
#define FP_SUBNORMAL 3
#define FP_NORMAL 4

#ifdef __x86_64__
#define FP_ILOGB0 (-2147483647 - 1)
#define FP_ILOGBNAN (-2147483647 - 1)
#else
#define FP_ILOGB0 (-2147483647)
#define FP_ILOGBNAN 2147483647
#endif

#if defined __FP_FAST_FMA || defined __aarch64__
#define FP_FAST_FMA 1
#define FP_FAST_FMAF 1
#endif

#define MATH_ERRNO 1
#define MATH_ERREXCEPT 2
#if defined __FAST_MATH__
#define math_errhandling 0
#elif defined __NO_MATH_ERRNO__
#define math_errhandling MATH_ERREXCEPT
#else
#define math_errhandling (MATH_ERRNO | MATH_ERREXCEPT)
#endif

#define fpclassify(x) __builtin_fpclassify(FP_NAN, FP_INFINITE, FP_NORMAL, FP_SUBNORMAL, FP_ZERO, x)
#define isfinite(x) __builtin_isfinite(x)
#define isinf(x) __builtin_isinf_sign(x)
#define isnan(x) __builtin_isnan(x)
#define isnormal(x) __builtin_isnormal(x)
#define signbit(x) __builtin_signbit(x)
#define isgreater(x, y) __builtin_isgreater(x, y)
#define isgreaterequal(x, y) __builtin_isgreaterequal(x, y)
#define isless(x, y) __builtin_isless(x, y)
#define islessequal(x, y) __builtin_islessequal(x, y)
#define islessgreater(x, y) __builtin_islessgreater(x, y)
#define isunordered(x, y) __builtin_isunordered(x, y)
#endif

#if __KEEL_ISOC >= 2023 || __KEEL_WANT_BFP
#ifdef __x86_64__
#define FP_LLOGB0 (-9223372036854775807L - 1)
#define FP_LLOGBNAN (-9223372036854775807L - 1)
#else
#define FP_LLOGB0 (-9223372036854775807L)
#define FP_LLOGBNAN 9223372036854775807L
#endif

#include <bits/math_classes.h>
#endif

#if __KEEL_ISOC >= 2023 || __KEEL_WANT_BFP || __KEEL_WANT_FLOATN
#define FP_INT_UPWARD 0
#define FP_INT_DOWNWARD 1
#define FP_INT_TOWARDZERO 2
#define FP_INT_TONEARESTFROMZERO 3
#define FP_INT_TONEAREST 4
#endif

#if __KEEL_WANT_BFP
#define SNAN (__builtin_nans(""))
#define SNANF (__builtin_nansf(""))
#define SNANL (__builtin_nansl(""))
#endif

#if __KEEL_ISOC >= 2023
#define __STDC_VERSION_MATH_H__ 202311L
#endif

#if __KEEL_XSI
#define MAXFLOAT __FLT_MAX__
#endif

#if __KEEL_BSD || __KEEL_XSI
#define M_E 2.718281828459045235360
#define M_LOG2E 1.442695040888963407360
#define M_LOG10E 0.4342944819032518276511
#define M_LN2 0.6931471805599453094172
#define M_LN10 2.302585092994045684018
#define M_PI 3.141592653589793238463
#define M_PI_2 1.570796326794896619231
#define M_PI_4 0.7853981633974483096157
#define M_1_PI 0.3183098861837906715378
#define M_2_PI 0.6366197723675813430755
#define M_2_SQRTPI 1.128379167095512573896
#define M_SQRT2 1.414213562373095048802
#define M_SQRT1_2 0.7071067811865475244008
#endif

/* Programs written for glibc define these themselves, so they come only to those that ask for X/Open alone. */
#if __KEEL_XSI >= 800 && !__KEEL_BSD
#define M_EGAMMA 0.5772156649015328606065
#define M_PHI 1.618033988749894848205
#define M_1_SQRTPI 0.5641895835477562869481
#define M_SQRT3 1.732050807568877293527
#define M_SQRT1_3 0.5773502691896257645091
#define M_EGAMMAl 0.57721566490153286060651209008240243104L
#define M_PHIl 1.6180339887498948482045868343656381177L
#define M_1_SQRTPIl 0.56418958354775628694807945156077258584L
#define M_SQRT3l 1.7320508075688772935274463415058723669L
#define M_SQRT1_3l 0.57735026918962576450914878050195745565L
#endif

#if __KEEL_XSI >= 800
#include <bits/math_constants.h>
#endif

#endif
