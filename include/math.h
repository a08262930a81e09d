/* Mathematics. */
#ifndef _MATH_H
#define _MATH_H 1

#include <features.h>

#define HUGE_VAL (__builtin_huge_val())

__BEGIN_DECLS

#define __KEEL_REAL double
#define __KEEL_NAME(name) name
#define __KEEL_IS_DOUBLE 1
#include <bits/math_functions.h>

#define __KEEL_REAL float
#define __KEEL_NAME(name) name##f
#define __KEEL_IS_DOUBLE 0
#include <bits/math_functions.h>

#define __KEEL_REAL long double
#define __KEEL_NAME(name) name##l
#define __KEEL_IS_DOUBLE 0
#include <bits/math_functions.h>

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

#if __KEEL_ISOC >= 2023
#ifdef __x86_64__
#define FP_LLOGB0 (-9223372036854775807L - 1)
#define FP_LLOGBNAN (-9223372036854775807L - 1)
#else
#define FP_LLOGB0 (-9223372036854775807L)
#define FP_LLOGBNAN 9223372036854775807L
#endif

/* In C++ such macros would break members of the same names. */
#ifndef __cplusplus
#define __KEEL_BY_SIZE(x, name, arguments) \
    (sizeof(x) == sizeof(float) ? name##f arguments : sizeof(x) == sizeof(double) ? name arguments : name##l arguments)
#define issignaling(x) __KEEL_BY_SIZE(x, __issignaling, (x))
#define iseqsig(x, y) __KEEL_BY_SIZE((x) + (y), __iseqsig, (x, y))
#define issubnormal(x) (fpclassify(x) == FP_SUBNORMAL)
#define iszero(x) (fpclassify(x) == FP_ZERO)
#endif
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

#if __KEEL_GNU
#define M_Ef 2.71828182846f
#define M_LOG2Ef 1.44269504089f
#define M_LOG10Ef 0.434294481903f
#define M_LN2f 0.693147180560f
#define M_LN10f 2.30258509299f
#define M_PIf 3.14159265359f
#define M_PI_2f 1.57079632679f
#define M_PI_4f 0.785398163397f
#define M_1_PIf 0.318309886184f
#define M_2_PIf 0.636619772368f
#define M_2_SQRTPIf 1.12837916710f
#define M_SQRT2f 1.41421356237f
#define M_SQRT1_2f 0.707106781187f

#define M_El 2.7182818284590452353602874713526624978L
#define M_LOG2El 1.4426950408889634073599246810018921374L
#define M_LOG10El 0.43429448190325182765112891891660508229L
#define M_LN2l 0.69314718055994530941723212145817656808L
#define M_LN10l 2.3025850929940456840179914546843642076L
#define M_PIl 3.1415926535897932384626433832795028842L
#define M_PI_2l 1.5707963267948966192313216916397514421L
#define M_PI_4l 0.78539816339744830961566084581987572105L
#define M_1_PIl 0.31830988618379067153776752674502872407L
#define M_2_PIl 0.63661977236758134307553505349005744814L
#define M_2_SQRTPIl 1.1283791670955125738961589031215451717L
#define M_SQRT2l 1.4142135623730950488016887242096980786L
#define M_SQRT1_2l 0.70710678118654752440084436210484903928L
#endif

#endif
