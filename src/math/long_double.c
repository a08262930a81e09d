/* The entry points of math.h and complex.h that pass long double. Rust takes and returns its bits. */
#include <complex.h>
#include <math.h>

typedef long double real;
typedef long double _Complex point;
#ifdef __x86_64__
#define X87
#endif
#include "shim_bits.h"

#define SUFFIX l
#ifdef __x86_64__
#define TWINS(symbol, head, tail) ALIAS(symbol, head##f64x##tail)
#else
#define TWINS(symbol, head, tail) ALIAS(symbol, head##f64x##tail) ALIAS(symbol, head##f128##tail)
#endif
#include "shim_functions.h"

UNARY(pow10) UNARY(gamma) UNARY(significand) BINARY(drem) BINARY(scalb) FINITE(scalb)
TO(int, finite) TO(int, isinf) TO(int, isnan)
ALIAS(clog10l, __clog10l) ALIAS(nextafterl, nexttowardl)

NARROWING(float, f, , float) NARROWING_ALIASES(f, f32, f64x)
NARROWING(double, d, , double) NARROWING_ALIASES(d, f64, f64x) NARROWING_ALIASES(d, f32x, f64x)
#ifndef __x86_64__
NARROWING_ALIASES(f, f32, f128) NARROWING_ALIASES(d, f64, f128) NARROWING_ALIASES(d, f32x, f128)
#endif

#undef SUFFIX
#define SUFFIX
#define TOWARD(type, name) SHIM(type, name, (type x, real y), , type, (type, bits), (x, BITS(y)))
TOWARD(double, nexttoward) TOWARD(float, nexttowardf)

#ifdef __x86_64__
TO(int, __iscanonicall)
ON_PARTS(__mulxc3) ON_PARTS(__divxc3)
WITH(int, __powixf2)
FROM(__int128, __floattixf) FROM(unsigned __int128, __floatuntixf)
TO(__int128, __fixxfti) TO(unsigned __int128, __fixunsxfti) TO(unsigned long, __fixunsxfdi)
#endif
