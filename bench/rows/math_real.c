/* The real functions in float and double. musl lacks some of them, and runs none of these rows. */
#include "bench.h"
#include <math.h>

#if defined __KEEL__ || defined __GLIBC__

enum { REAL_ARGUMENTS = 2000 };

#define PASTE(head, tail) head##tail
#define UNIQUE(number) PASTE(real_, number)

/* The arguments `x` and `y` are from `low` to `high`. */
#define NAMED_ROW(function, name, type, low, high, call)                                                \
    ROW(function, SURVEY, name)                                                                         \
    {                                                                                                   \
        static type arguments[REAL_ARGUMENTS + 1];                                                      \
        for (int index = 0; index <= REAL_ARGUMENTS; index++)                                           \
            arguments[index] = low + (high - (low)) * (below(1u << 31) + below(1u << 31) * 0x1p-31) * 0x1p-31; \
        while (timing())                                                                                \
            for (int index = 0; index < REAL_ARGUMENTS; index++) {                                      \
                __attribute__((unused)) type x = arguments[index], y = arguments[index + 1], other[2];  \
                __attribute__((unused)) int integer;                                                    \
                __auto_type result = call;                                                              \
                __asm__ volatile("" : : "m"(result));                                                   \
            }                                                                                           \
    }
#define REAL_ROW(...) NAMED_ROW(UNIQUE(__COUNTER__), __VA_ARGS__)
#define IN(group, type, function, arguments, low, high, call) \
    REAL_ROW(group " " #type ": " #function #arguments " in [" #low ", " #high "]", type, low, high, call)
#define BOTH(group, function, arguments, low, high)                       \
    IN(group, double, function, arguments, low, high, function arguments) \
    IN(group, float, function##f, arguments, low, high, function##f arguments)
#define ROUNDED(...) BOTH("correctly rounded", __VA_ARGS__)
#define EXACT(function, arguments) BOTH("exact", function, arguments, -1000, 1000)

ROUNDED(exp, (x), -20, 20) ROUNDED(exp2, (x), -20, 20) ROUNDED(exp10, (x), -20, 20) ROUNDED(expm1, (x), -2, 2)
ROUNDED(log, (x), 0, 1000) ROUNDED(log2, (x), 0, 1000) ROUNDED(log10, (x), 0, 1000) ROUNDED(log1p, (x), -0.5, 2)
ROUNDED(pow, (x, y - 7), 0, 20) ROUNDED(pow, (x, 3), 0, 20)
ROUNDED(cbrt, (x), -1000, 1000) ROUNDED(hypot, (x, y), -1000, 1000)
ROUNDED(sin, (x), -10, 10) ROUNDED(cos, (x), -10, 10) ROUNDED(tan, (x), -10, 10)
IN("correctly rounded", double, sincos, (x), -10, 10, (sincos(x, other, other + 1), *other))
IN("correctly rounded", float, sincosf, (x), -10, 10, (sincosf(x, other, other + 1), *other))
ROUNDED(asin, (x), -1, 1) ROUNDED(acos, (x), -1, 1) ROUNDED(atan, (x), -10, 10) ROUNDED(atan2, (x, y), -10, 10)
ROUNDED(sinh, (x), -5, 5) ROUNDED(cosh, (x), -5, 5) ROUNDED(tanh, (x), -5, 5)
ROUNDED(asinh, (x), -10, 10) ROUNDED(acosh, (x), 1, 10) ROUNDED(atanh, (x), -1, 1)
ROUNDED(erf, (x), -4, 4) ROUNDED(erfc, (x), -4, 8) ROUNDED(lgamma, (x), 0, 20) ROUNDED(tgamma, (x), -10, 20)

/* glibc 2.36 lacks these, so its side is the less accurate formula that a program would use there. */
#ifdef __KEEL__
#define NEWER(function, arguments, low, high, ...) BOTH("C23", function, arguments, low, high)
#else
#define NEWER(function, arguments, low, high, in_double, in_float) \
    IN("C23", double, function, arguments, low, high, in_double)   \
    IN("C23", float, function##f, arguments, low, high, in_float)
#endif
#define OF_PRODUCT(function, low, high, older, factor) \
    NEWER(function, (x), low, high, older(x * factor), older##f(x * (float)factor))
#define SCALED(function, arguments, low, high, older, factor) \
    NEWER(function, arguments, low, high, older arguments * factor, older##f arguments * (float)factor)

OF_PRODUCT(sinpi, -3, 3, sin, M_PI) OF_PRODUCT(cospi, -3, 3, cos, M_PI) OF_PRODUCT(tanpi, -3, 3, tan, M_PI)
OF_PRODUCT(exp2m1, -2, 2, expm1, M_LN2) OF_PRODUCT(exp10m1, -2, 2, expm1, M_LN10)
SCALED(asinpi, (x), -1, 1, asin, M_1_PI) SCALED(acospi, (x), -1, 1, acos, M_1_PI)
SCALED(atanpi, (x), -10, 10, atan, M_1_PI) SCALED(atan2pi, (x, y), -10, 10, atan2, M_1_PI)
SCALED(log2p1, (x), -0.5, 2, log1p, M_LOG2E) SCALED(log10p1, (x), -0.5, 2, log1p, M_LOG10E)
NEWER(rsqrt, (x), 0, 1000, 1 / sqrt(x), 1 / sqrtf(x)) NEWER(powr, (x, y - 7), 0, 20, pow(x, y - 7), powf(x, y - 7))
NEWER(pown, (x, 7), 0, 20, pow(x, 7), powf(x, 7)) NEWER(rootn, (x, 7), 0, 1000, pow(x, 1.0 / 7), powf(x, 1.0f / 7))
NEWER(compoundn, (x, 7), 0, 1, exp(7 * log1p(x)), expf(7 * log1pf(x)))

BOTH("exact", sqrt, (x), 0, 1000) EXACT(fma, (x, y, x)) EXACT(fdim, (x, y))
EXACT(fmod, (x, y)) EXACT(remainder, (x, y)) EXACT(remquo, (x, y, &integer))
EXACT(floor, (x)) EXACT(ceil, (x)) EXACT(trunc, (x)) EXACT(round, (x)) EXACT(roundeven, (x))
EXACT(rint, (x)) EXACT(nearbyint, (x)) EXACT(lrint, (x)) EXACT(lround, (x)) EXACT(modf, (x, other))
EXACT(fromfp, (x, FP_INT_UPWARD, 32)) EXACT(frexp, (x, &integer)) EXACT(ldexp, (x, 7)) EXACT(scalbln, (x, 7))
EXACT(logb, (x)) EXACT(ilogb, (x)) EXACT(fabs, (x)) EXACT(copysign, (x, y))
EXACT(fmax, (x, y)) EXACT(fmin, (x, y)) EXACT(fmaxmag, (x, y)) EXACT(fmaximum, (x, y)) EXACT(fminimum_num, (x, y))
EXACT(nextafter, (x, y)) EXACT(nextup, (x))

#endif
