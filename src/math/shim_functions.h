/* The functions of math.h and complex.h that exist for both long double and _Float128. It leaves TWINS empty. */

#define WITH_ORDER(name) TO_REAL(name, (int order, real x), (int, bits), (order, BITS(x)))
#define INTO(name) SHIM(int, name, (real *result, real x), , int, (real *, bits), (result, BITS(x)))
#define BY_ADDRESS(first, name) SHIM(int, name, (first x, const real *y), , int, (first, const real *), (x, y))
#define BOUNDED(type, name)                                                                                  \
    SHIM(type, name, (real x, int way, unsigned width), , type, (bits, int, unsigned), (BITS(x), way, width)) \
    TO_REAL(__c23_##name, (real x, int way, unsigned width), (bits, int, unsigned), (BITS(x), way, width))
#define COMPLEX(name) SHIM(point, name, (point z), POINT, point_bits, (bits, bits), (PARTS(z)))
#define WITH_SIGN(symbol, name) \
    FORWARD(real, symbol, JOIN(__keel_, name, SUFFIX), (real x, int *sign), REAL, bits, (bits, int *), (BITS(x), sign))
#define FINITE(name) ALIAS(JOIN(name, SUFFIX, ), JOIN(__##name, SUFFIX, _finite))

UNARY(acos) UNARY(acosh) UNARY(acospi) UNARY(asin) UNARY(asinh) UNARY(asinpi) UNARY(atan) UNARY(atanh) UNARY(atanpi)
UNARY(cbrt) UNARY(cos) UNARY(cosh) UNARY(cospi) UNARY(erf) UNARY(erfc) UNARY(exp) UNARY(exp10) UNARY(exp10m1)
UNARY(exp2) UNARY(exp2m1) UNARY(expm1) UNARY(log) UNARY(log10) UNARY(log10p1) UNARY(log1p) UNARY(log2) UNARY(log2p1)
UNARY(rsqrt) UNARY(sin) UNARY(sinh) UNARY(sinpi) UNARY(tan) UNARY(tanh) UNARY(tanpi) UNARY(tgamma) UNARY(lgamma)
UNARY(j0) UNARY(j1) UNARY(y0) UNARY(y1) UNARY(ceil) UNARY(floor) UNARY(trunc) UNARY(roundeven)
UNARY(nearbyint) UNARY(round) UNARY(logb) UNARY(nextup) UNARY(nextdown)

BINARY(atan2) BINARY(atan2pi) BINARY(hypot) BINARY(pow) BINARY(powr) BINARY(fmod)
BINARY(remainder) BINARY(nextafter)

DIRECT(real, fabs, (real x), JOIN(__builtin_fabs, SUFFIX, )(x))
DIRECT(real, copysign, (real x, real y), JOIN(__builtin_copysign, SUFFIX, )(x, y))
DIRECT(real, creal, (point z), __real__ z) DIRECT(real, cimag, (point z), __imag__ z) DIRECT(point, conj, (point z), ~z)

#ifdef X87
#include "shim_x87.h"
#else
UNARY(sqrt) UNARY(rint) TO(long, lrint) TO(long long, llrint) BINARY(fdim)
BINARY(fmax) BINARY(fmaxmag) BINARY(fmaximum) BINARY(fmaximum_num) BINARY(fmaximum_mag) BINARY(fmaximum_mag_num)
BINARY(fmin) BINARY(fminmag) BINARY(fminimum) BINARY(fminimum_num) BINARY(fminimum_mag) BINARY(fminimum_mag_num)
#endif

WITH(int, ldexp) WITH(int, scalbn) WITH(long, scalbln) WITH(int *, frexp) WITH(real *, modf)
WITH(long long, pown) WITH(long long, rootn) WITH(long long, compoundn)
WITH_ORDER(jn) WITH_ORDER(yn)
TO(long, lround) TO(long long, llround) TO(int, ilogb) TO(long, llogb)
BOUNDED(long, fromfp) BOUNDED(long, fromfpx) BOUNDED(unsigned long, ufromfp) BOUNDED(unsigned long, ufromfpx)
FROM(const char *, nan) FROM(const real *, getpayload) INTO(setpayload) INTO(setpayloadsig)
BY_ADDRESS(real *, canonicalize) BY_ADDRESS(const real *, totalorder) BY_ADDRESS(const real *, totalordermag)
TO_REAL(fma, (real x, real y, real z), (bits, bits, bits), (BITS(x), BITS(y), BITS(z)))
TO_REAL(remquo, (real x, real y, int *quotient), (bits, bits, int *), (BITS(x), BITS(y), quotient))
SHIM(void, sincos, (real x, real *sine, real *cosine), , void, (bits, real *, real *), (BITS(x), sine, cosine))

COMPLEX(cacos) COMPLEX(cacosh) COMPLEX(casin) COMPLEX(casinh) COMPLEX(catan) COMPLEX(catanh) COMPLEX(ccos)
COMPLEX(ccosh) COMPLEX(cexp) COMPLEX(clog) COMPLEX(clog10) COMPLEX(csin) COMPLEX(csinh) COMPLEX(csqrt) COMPLEX(ctan)
COMPLEX(ctanh) COMPLEX(cproj)
DIRECT(real, cabs, (point z), REAL(JOIN(__keel_hypot, SUFFIX, )(PARTS(z))))
DIRECT(real, carg, (point z), REAL(JOIN(__keel_atan2, SUFFIX, )(BITS(__imag__ z), BITS(__real__ z))))
SHIM(point, cpow, (point z, point w), POINT, point_bits, (bits, bits, bits, bits), (PARTS(z), PARTS(w)))

ALIAS(JOIN(log1p, SUFFIX, ), JOIN(logp1, SUFFIX, )) TWINS(JOIN(log1p, SUFFIX, ), logp1, )
WITH_SIGN(JOIN(lgamma, SUFFIX, _r), lgamma_r) TWINS(JOIN(lgamma, SUFFIX, _r), lgamma, _r)

#undef TWINS
#define TWINS(symbol, head, tail)

TO(int, __finite) TO(int, __isinf) TO(int, __isnan) TO(int, __fpclassify) TO(int, __signbit) TO(int, __issignaling)
SHIM(int, __iseqsig, (real x, real y), , int, (bits, bits), (BITS(x), BITS(y)))

FINITE(acos) FINITE(acosh) FINITE(asin) FINITE(atan2) FINITE(atanh) FINITE(cosh) FINITE(exp) FINITE(exp10) FINITE(exp2)
FINITE(fmod) FINITE(hypot) FINITE(j0) FINITE(j1) FINITE(jn) FINITE(log) FINITE(log10) FINITE(log2) FINITE(pow)
FINITE(remainder) FINITE(sinh) FINITE(sqrt) FINITE(y0) FINITE(y1) FINITE(yn)
ALIAS(JOIN(lgamma, SUFFIX, _r), JOIN(__lgamma, SUFFIX, _r_finite))
WITH_SIGN(JOIN(__gamma, SUFFIX, _r_finite), gamma_r)
