/* Type-generic mathematics. */
#ifndef _TGMATH_H
#define _TGMATH_H 1

#include <complex.h>
#include <math.h>

#ifndef __cplusplus

/* A zero of the type that an argument counts as: its own, or double for an integer. */
#define __KEEL_TG(x)                                                                                   \
    (__extension__ _Generic((x), float: 0.0f, long double: 0.0L, float _Complex: (float _Complex)0,    \
                            double _Complex: (double _Complex)0,                                       \
                            long double _Complex: (long double _Complex)0, default: 0.0))
#define __KEEL_TG_REAL(zero, name) (__extension__ _Generic(zero, float: name##f, double: name, long double: name##l))
#define __KEEL_TG_ANY(zero, name, complex_name)                                                        \
    (__extension__ _Generic(zero, float: name##f, double: name, long double: name##l,                  \
                            float _Complex: complex_name##f, double _Complex: complex_name,            \
                            long double _Complex: complex_name##l))
#define __KEEL_TG_COMPLEX(x, name) __KEEL_TG_REAL(__real__ __KEEL_TG(x), name)(x)

#define acos(x) __KEEL_TG_ANY(__KEEL_TG(x), acos, cacos)(x)
#define asin(x) __KEEL_TG_ANY(__KEEL_TG(x), asin, casin)(x)
#define atan(x) __KEEL_TG_ANY(__KEEL_TG(x), atan, catan)(x)
#define acosh(x) __KEEL_TG_ANY(__KEEL_TG(x), acosh, cacosh)(x)
#define asinh(x) __KEEL_TG_ANY(__KEEL_TG(x), asinh, casinh)(x)
#define atanh(x) __KEEL_TG_ANY(__KEEL_TG(x), atanh, catanh)(x)
#define cos(x) __KEEL_TG_ANY(__KEEL_TG(x), cos, ccos)(x)
#define sin(x) __KEEL_TG_ANY(__KEEL_TG(x), sin, csin)(x)
#define tan(x) __KEEL_TG_ANY(__KEEL_TG(x), tan, ctan)(x)
#define cosh(x) __KEEL_TG_ANY(__KEEL_TG(x), cosh, ccosh)(x)
#define sinh(x) __KEEL_TG_ANY(__KEEL_TG(x), sinh, csinh)(x)
#define tanh(x) __KEEL_TG_ANY(__KEEL_TG(x), tanh, ctanh)(x)
#define exp(x) __KEEL_TG_ANY(__KEEL_TG(x), exp, cexp)(x)
#define log(x) __KEEL_TG_ANY(__KEEL_TG(x), log, clog)(x)
#define sqrt(x) __KEEL_TG_ANY(__KEEL_TG(x), sqrt, csqrt)(x)
#define fabs(x) __KEEL_TG_ANY(__KEEL_TG(x), fabs, cabs)(x)
#define pow(x, y) __KEEL_TG_ANY(__KEEL_TG(x) + __KEEL_TG(y), pow, cpow)(x, y)

#define carg(x) __KEEL_TG_COMPLEX(x, carg)
#define cimag(x) __KEEL_TG_COMPLEX(x, cimag)
#define conj(x) __KEEL_TG_COMPLEX(x, conj)
#define cproj(x) __KEEL_TG_COMPLEX(x, cproj)
#define creal(x) __KEEL_TG_COMPLEX(x, creal)

#define cbrt(x) __KEEL_TG_REAL(__KEEL_TG(x), cbrt)(x)
#define ceil(x) __KEEL_TG_REAL(__KEEL_TG(x), ceil)(x)
#define erf(x) __KEEL_TG_REAL(__KEEL_TG(x), erf)(x)
#define erfc(x) __KEEL_TG_REAL(__KEEL_TG(x), erfc)(x)
#define exp2(x) __KEEL_TG_REAL(__KEEL_TG(x), exp2)(x)
#define expm1(x) __KEEL_TG_REAL(__KEEL_TG(x), expm1)(x)
#define floor(x) __KEEL_TG_REAL(__KEEL_TG(x), floor)(x)
#define ilogb(x) __KEEL_TG_REAL(__KEEL_TG(x), ilogb)(x)
#define lgamma(x) __KEEL_TG_REAL(__KEEL_TG(x), lgamma)(x)
#define llrint(x) __KEEL_TG_REAL(__KEEL_TG(x), llrint)(x)
#define llround(x) __KEEL_TG_REAL(__KEEL_TG(x), llround)(x)
#define log10(x) __KEEL_TG_REAL(__KEEL_TG(x), log10)(x)
#define log1p(x) __KEEL_TG_REAL(__KEEL_TG(x), log1p)(x)
#define log2(x) __KEEL_TG_REAL(__KEEL_TG(x), log2)(x)
#define logb(x) __KEEL_TG_REAL(__KEEL_TG(x), logb)(x)
#define lrint(x) __KEEL_TG_REAL(__KEEL_TG(x), lrint)(x)
#define lround(x) __KEEL_TG_REAL(__KEEL_TG(x), lround)(x)
#define nearbyint(x) __KEEL_TG_REAL(__KEEL_TG(x), nearbyint)(x)
#define rint(x) __KEEL_TG_REAL(__KEEL_TG(x), rint)(x)
#define round(x) __KEEL_TG_REAL(__KEEL_TG(x), round)(x)
#define tgamma(x) __KEEL_TG_REAL(__KEEL_TG(x), tgamma)(x)
#define trunc(x) __KEEL_TG_REAL(__KEEL_TG(x), trunc)(x)
#define atan2(x, y) __KEEL_TG_REAL(__KEEL_TG(x) + __KEEL_TG(y), atan2)(x, y)
#define copysign(x, y) __KEEL_TG_REAL(__KEEL_TG(x) + __KEEL_TG(y), copysign)(x, y)
#define fdim(x, y) __KEEL_TG_REAL(__KEEL_TG(x) + __KEEL_TG(y), fdim)(x, y)
#define fmax(x, y) __KEEL_TG_REAL(__KEEL_TG(x) + __KEEL_TG(y), fmax)(x, y)
#define fmin(x, y) __KEEL_TG_REAL(__KEEL_TG(x) + __KEEL_TG(y), fmin)(x, y)
#define fmod(x, y) __KEEL_TG_REAL(__KEEL_TG(x) + __KEEL_TG(y), fmod)(x, y)
#define hypot(x, y) __KEEL_TG_REAL(__KEEL_TG(x) + __KEEL_TG(y), hypot)(x, y)
#define nextafter(x, y) __KEEL_TG_REAL(__KEEL_TG(x) + __KEEL_TG(y), nextafter)(x, y)
#define remainder(x, y) __KEEL_TG_REAL(__KEEL_TG(x) + __KEEL_TG(y), remainder)(x, y)
#define frexp(x, y) __KEEL_TG_REAL(__KEEL_TG(x), frexp)(x, y)
#define ldexp(x, y) __KEEL_TG_REAL(__KEEL_TG(x), ldexp)(x, y)
#define nexttoward(x, y) __KEEL_TG_REAL(__KEEL_TG(x), nexttoward)(x, y)
#define scalbn(x, y) __KEEL_TG_REAL(__KEEL_TG(x), scalbn)(x, y)
#define scalbln(x, y) __KEEL_TG_REAL(__KEEL_TG(x), scalbln)(x, y)
#define remquo(x, y, z) __KEEL_TG_REAL(__KEEL_TG(x) + __KEEL_TG(y), remquo)(x, y, z)
#define fma(x, y, z) __KEEL_TG_REAL(__KEEL_TG(x) + __KEEL_TG(y) + __KEEL_TG(z), fma)(x, y, z)

#if __KEEL_ISOC >= 2023
#define exp10(x) __KEEL_TG_REAL(__KEEL_TG(x), exp10)(x)
#define roundeven(x) __KEEL_TG_REAL(__KEEL_TG(x), roundeven)(x)
#define nextup(x) __KEEL_TG_REAL(__KEEL_TG(x), nextup)(x)
#define nextdown(x) __KEEL_TG_REAL(__KEEL_TG(x), nextdown)(x)
#define sinpi(x) __KEEL_TG_REAL(__KEEL_TG(x), sinpi)(x)
#define cospi(x) __KEEL_TG_REAL(__KEEL_TG(x), cospi)(x)
#define tanpi(x) __KEEL_TG_REAL(__KEEL_TG(x), tanpi)(x)
#define llogb(x) __KEEL_TG_REAL(__KEEL_TG(x), llogb)(x)
#define fmaximum(x, y) __KEEL_TG_REAL(__KEEL_TG(x) + __KEEL_TG(y), fmaximum)(x, y)
#define fminimum(x, y) __KEEL_TG_REAL(__KEEL_TG(x) + __KEEL_TG(y), fminimum)(x, y)
#define fmaximum_num(x, y) __KEEL_TG_REAL(__KEEL_TG(x) + __KEEL_TG(y), fmaximum_num)(x, y)
#define fminimum_num(x, y) __KEEL_TG_REAL(__KEEL_TG(x) + __KEEL_TG(y), fminimum_num)(x, y)
#define fmaximum_mag(x, y) __KEEL_TG_REAL(__KEEL_TG(x) + __KEEL_TG(y), fmaximum_mag)(x, y)
#define fminimum_mag(x, y) __KEEL_TG_REAL(__KEEL_TG(x) + __KEEL_TG(y), fminimum_mag)(x, y)
#define fmaximum_mag_num(x, y) __KEEL_TG_REAL(__KEEL_TG(x) + __KEEL_TG(y), fmaximum_mag_num)(x, y)
#define fminimum_mag_num(x, y) __KEEL_TG_REAL(__KEEL_TG(x) + __KEEL_TG(y), fminimum_mag_num)(x, y)
#endif

#endif

#endif
