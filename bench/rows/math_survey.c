/* The Bessel, complex, long double and _Float128 functions. musl lacks many of them, and runs none of these rows. */
#include "bench.h"
#include <complex.h>
#include <math.h>

#if defined __KEEL__ || defined __GLIBC__

enum { ARGUMENTS = 512 };

static long double between(long double low, long double high)
{
    long double fraction = below(1u << 31) * 0x1p-31L + below(1u << 31) * 0x1p-62L + below(1u << 31) * 0x1p-93L;
    return low + (high - low) * fraction;
}

#define PASTE(head, tail) head##tail
#define UNIQUE(number) PASTE(survey_, number)

/* The arguments `x` and `y` are from `low` to `high`, and so are the parts of `z` and `w`. The factor fills the last
   bits of a _Float128. */
#define NAMED_ROW(function, name, type, low, high, call)                                               \
    ROW(function, SURVEY, name)                                                                        \
    {                                                                                                  \
        static type arguments[ARGUMENTS + 1];                                                          \
        static type _Complex points[ARGUMENTS];                                                        \
        for (int index = 0; index <= ARGUMENTS; index++)                                               \
            arguments[index] = (type)between(low, high) * (1 + (type)0x1p-40 / 3);                     \
        for (int index = 0; index < ARGUMENTS; index++)                                                \
            points[index] = __builtin_complex(arguments[index], arguments[index + 1]);                 \
        while (timing())                                                                               \
            for (int index = 0; index < ARGUMENTS; index++) {                                          \
                __attribute__((unused)) type x = arguments[index], y = arguments[index + 1], other[2]; \
                __attribute__((unused)) type _Complex z = points[index], w = points[index ^ 2];        \
                __attribute__((unused)) int integer;                                                   \
                __auto_type result = call;                                                             \
                __asm__ volatile("" : : "m"(result));                                                  \
            }                                                                                          \
    }
#define SURVEY_ROW(...) NAMED_ROW(UNIQUE(__COUNTER__), __VA_ARGS__)
#define IN(group, type, function, arguments, low, high) \
    SURVEY_ROW(group ": " #function #arguments " in [" #low ", " #high "]", type, low, high, function arguments)

#define IN_EACH_TYPE(group, function, ...)                   \
    IN(group " float", float, function##f, __VA_ARGS__)      \
    IN(group " double", double, function, __VA_ARGS__)       \
    IN(group " long double", long double, function##l, __VA_ARGS__) \
    IN(group " _Float128", _Float128, function##f128, __VA_ARGS__)
#define BESSEL(function, arguments)                   \
    IN_EACH_TYPE("Bessel", function, arguments, 0, 2) \
    IN_EACH_TYPE("Bessel", function, arguments, 2, 20) IN_EACH_TYPE("Bessel", function, arguments, 20, 1000)
#define COMPLEX(function) IN_EACH_TYPE("complex", function, (z), -4, 4)
#define LONG(function, ...) \
    IN("long double", long double, function##l, __VA_ARGS__) IN("_Float128", _Float128, function##f128, __VA_ARGS__)

BESSEL(j0, (x)) BESSEL(j1, (x)) BESSEL(jn, (5, x)) BESSEL(y0, (x)) BESSEL(y1, (x)) BESSEL(yn, (5, x))

COMPLEX(cabs) COMPLEX(carg) COMPLEX(cproj) COMPLEX(csqrt) COMPLEX(cexp) COMPLEX(clog) COMPLEX(clog10)
COMPLEX(csin) COMPLEX(ccos) COMPLEX(ctan) COMPLEX(csinh) COMPLEX(ccosh) COMPLEX(ctanh)
COMPLEX(casin) COMPLEX(cacos) COMPLEX(catan) COMPLEX(casinh) COMPLEX(cacosh) COMPLEX(catanh)
IN_EACH_TYPE("complex", cpow, (z, w), -4, 4)

LONG(exp, (x), -20, 20) LONG(exp2, (x), -20, 20) LONG(exp10, (x), -20, 20) LONG(expm1, (x), -2, 2)
LONG(log, (x), 0, 1000) LONG(log2, (x), 0, 1000) LONG(log10, (x), 0, 1000) LONG(log1p, (x), -0.5, 2)
LONG(pow, (x, y), 0, 20) LONG(pow, (x, 3), 0, 20) LONG(cbrt, (x), -1000, 1000) LONG(hypot, (x, y), -1000, 1000)
LONG(sin, (x), -10, 10) LONG(sin, (x), -0.7, 0.7) LONG(cos, (x), -10, 10) LONG(tan, (x), -10, 10)
LONG(asin, (x), -1, 1) LONG(acos, (x), -1, 1) LONG(atan, (x), -10, 10) LONG(atan2, (x, y), -10, 10)
LONG(sinh, (x), -5, 5) LONG(cosh, (x), -5, 5) LONG(tanh, (x), -5, 5)
LONG(asinh, (x), -10, 10) LONG(acosh, (x), 1, 10) LONG(atanh, (x), -1, 1)
LONG(erf, (x), -0.8, 0.8) LONG(erf, (x), -4, 4) LONG(erfc, (x), -0.8, 0.8) LONG(erfc, (x), 0, 20)
LONG(lgamma, (x), 0, 8) LONG(lgamma, (x), 8, 1000) LONG(lgamma, (x), -20, 0) LONG(tgamma, (x), -20, 20)

LONG(sqrt, (x), 0, 1000) LONG(fma, (x, y, x), -10, 10) LONG(fdim, (x, y), -10, 10)
LONG(fmod, (x, y), -1000, 1000) LONG(remainder, (x, y), -1000, 1000) LONG(remquo, (x, y, &integer), -1000, 1000)
LONG(floor, (x), -1000, 1000) LONG(ceil, (x), -1000, 1000) LONG(trunc, (x), -1000, 1000) LONG(round, (x), -1000, 1000)
LONG(rint, (x), -1000, 1000) LONG(nearbyint, (x), -1000, 1000) LONG(roundeven, (x), -1000, 1000)
LONG(lrint, (x), -1000, 1000) LONG(lround, (x), -1000, 1000) LONG(modf, (x, other), -1000, 1000)
LONG(fromfp, (x, FP_INT_UPWARD, 32), -1000, 1000)
LONG(frexp, (x, &integer), -1000, 1000) LONG(ldexp, (x, 7), -1000, 1000)
LONG(logb, (x), -1000, 1000) LONG(ilogb, (x), -1000, 1000)
LONG(fabs, (x), -10, 10) LONG(copysign, (x, y), -10, 10) LONG(fmax, (x, y), -10, 10) LONG(fmin, (x, y), -10, 10)
LONG(fmaxmag, (x, y), -10, 10) LONG(nextafter, (x, y), -10, 10) LONG(nextup, (x), -10, 10)

#endif
