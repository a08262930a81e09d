/* The entry points of math.h and complex.h that pass long double. Rust takes and returns its bits. */
#include <complex.h>
#include <math.h>

typedef long double real;
typedef long double _Complex point;
#include "shim_bits.h"

#define WITH_ORDER(name) TO_REAL(name, (int order, real x), (int, bits), (order, BITS(x)))
#define TOWARD(type, name) SHIM(type, name, (type x, real y), , type, (type, bits), (x, BITS(y)))
#define COMPLEX(name) SHIM(point, name, (point z), POINT, point_bits, (point_bits), (POINT_BITS(z)))
#define COMPLEX_TO_REAL(name) TO_REAL(name, (point z), (point_bits), (POINT_BITS(z)))

UNARY(acosl) UNARY(acoshl) UNARY(asinl) UNARY(asinhl) UNARY(atanl) UNARY(atanhl) UNARY(cbrtl) UNARY(cosl) UNARY(coshl)
UNARY(cospil) UNARY(erfl) UNARY(erfcl) UNARY(expl) UNARY(exp10l) UNARY(exp2l) UNARY(expm1l) UNARY(logl) UNARY(log10l)
UNARY(log1pl) UNARY(log2l) UNARY(sinl) UNARY(sinhl) UNARY(sinpil) UNARY(tanl) UNARY(tanhl) UNARY(tanpil) UNARY(tgammal)
UNARY(pow10l) UNARY(lgammal) UNARY(gammal) UNARY(j0l) UNARY(j1l) UNARY(y0l) UNARY(y1l) UNARY(fabsl) UNARY(sqrtl)
UNARY(ceill) UNARY(floorl) UNARY(truncl) UNARY(roundevenl) UNARY(nearbyintl) UNARY(rintl) UNARY(roundl)
UNARY(significandl) UNARY(logbl) UNARY(nextupl) UNARY(nextdownl)

BINARY(atan2l) BINARY(hypotl) BINARY(powl) BINARY(copysignl) BINARY(fdiml) BINARY(fmodl) BINARY(remainderl)
BINARY(dreml) BINARY(scalbl) BINARY(nextafterl) BINARY(nexttowardl) BINARY(fmaxl) BINARY(fmaxmagl) BINARY(fmaximuml)
BINARY(fmaximum_numl) BINARY(fmaximum_magl) BINARY(fmaximum_mag_numl) BINARY(fminl) BINARY(fminmagl) BINARY(fminimuml)
BINARY(fminimum_numl) BINARY(fminimum_magl) BINARY(fminimum_mag_numl)

WITH(int, ldexpl) WITH(int, scalbnl) WITH(long, scalblnl) WITH(int *, frexpl) WITH(int *, lgammal_r) WITH(real *, modfl)
WITH_ORDER(jnl) WITH_ORDER(ynl)
TOWARD(double, nexttoward) TOWARD(float, nexttowardf)
TO(long, lrintl) TO(long, lroundl) TO(long long, llrintl) TO(long long, llroundl) TO(int, ilogbl) TO(long, llogbl)
TO(int, finitel) TO(int, isinfl) TO(int, isnanl) TO(int, __finitel) TO(int, __isinfl) TO(int, __isnanl)
TO(int, __fpclassifyl) TO(int, __signbitl) TO(int, __issignalingl)
SHIM(int, __iseqsigl, (real x, real y), , int, (bits, bits), (BITS(x), BITS(y)))
TO_REAL(fmal, (real x, real y, real z), (bits, bits, bits), (BITS(x), BITS(y), BITS(z)))
TO_REAL(remquol, (real x, real y, int *quotient), (bits, bits, int *), (BITS(x), BITS(y), quotient))
TO_REAL(nanl, (const char *tag), (const char *), (tag))
SHIM(void, sincosl, (real x, real *sine, real *cosine), , void, (bits, real *, real *), (BITS(x), sine, cosine))

COMPLEX(cacosl) COMPLEX(cacoshl) COMPLEX(casinl) COMPLEX(casinhl) COMPLEX(catanl) COMPLEX(catanhl) COMPLEX(ccosl)
COMPLEX(ccoshl) COMPLEX(cexpl) COMPLEX(clogl) COMPLEX(clog10l) COMPLEX(csinl) COMPLEX(csinhl) COMPLEX(csqrtl)
COMPLEX(ctanl) COMPLEX(ctanhl) COMPLEX(conjl) COMPLEX(cprojl)
COMPLEX_TO_REAL(cabsl) COMPLEX_TO_REAL(cargl) COMPLEX_TO_REAL(creall) COMPLEX_TO_REAL(cimagl)
SHIM(point, cpowl, (point z, point w), POINT, point_bits, (point_bits, point_bits), (POINT_BITS(z), POINT_BITS(w)))

#ifdef __x86_64__
ON_PARTS(__mulxc3) ON_PARTS(__divxc3)
WITH(int, __powixf2)
FROM(__int128, __floattixf) FROM(unsigned __int128, __floatuntixf)
TO(__int128, __fixxfti) TO(unsigned __int128, __fixunsxfti) TO(unsigned long, __fixunsxfdi)
#endif
