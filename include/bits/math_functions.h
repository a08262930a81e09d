/* The functions of math.h for the type __KEEL_REAL. It includes this once for each type. */

/* Before C99 only the double functions have reserved their names. */
#if __KEEL_IS_DOUBLE || __KEEL_ISOC >= 1999
__KEEL_VECTORS __KEEL_REAL __KEEL_NAME(acos)(__KEEL_REAL) __THROW;
__KEEL_VECTORS __KEEL_REAL __KEEL_NAME(asin)(__KEEL_REAL) __THROW;
__KEEL_VECTORS __KEEL_REAL __KEEL_NAME(atan)(__KEEL_REAL) __THROW;
__KEEL_VECTORS __KEEL_REAL __KEEL_NAME(cos)(__KEEL_REAL) __THROW;
__KEEL_VECTORS __KEEL_REAL __KEEL_NAME(sin)(__KEEL_REAL) __THROW;
__KEEL_VECTORS __KEEL_REAL __KEEL_NAME(tan)(__KEEL_REAL) __THROW;
__KEEL_VECTORS __KEEL_REAL __KEEL_NAME(cosh)(__KEEL_REAL) __THROW;
__KEEL_VECTORS __KEEL_REAL __KEEL_NAME(sinh)(__KEEL_REAL) __THROW;
__KEEL_VECTORS __KEEL_REAL __KEEL_NAME(tanh)(__KEEL_REAL) __THROW;
__KEEL_VECTORS __KEEL_REAL __KEEL_NAME(exp)(__KEEL_REAL) __THROW;
__KEEL_VECTORS __KEEL_REAL __KEEL_NAME(log)(__KEEL_REAL) __THROW;
__KEEL_VECTORS __KEEL_REAL __KEEL_NAME(log10)(__KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(sqrt)(__KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(ceil)(__KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(floor)(__KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(fabs)(__KEEL_REAL) __THROW;
__KEEL_VECTORS __KEEL_REAL __KEEL_NAME(atan2)(__KEEL_REAL, __KEEL_REAL) __THROW;
__KEEL_VECTORS __KEEL_REAL __KEEL_NAME(pow)(__KEEL_REAL, __KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(fmod)(__KEEL_REAL, __KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(frexp)(__KEEL_REAL, int *) __THROW;
__KEEL_REAL __KEEL_NAME(ldexp)(__KEEL_REAL, int) __THROW;
__KEEL_REAL __KEEL_NAME(modf)(__KEEL_REAL, __KEEL_REAL *) __THROW;
#endif

#if __KEEL_ISOC >= 1999 || (__KEEL_IS_DOUBLE && __KEEL_XSI)
__KEEL_VECTORS __KEEL_REAL __KEEL_NAME(acosh)(__KEEL_REAL) __THROW;
__KEEL_VECTORS __KEEL_REAL __KEEL_NAME(asinh)(__KEEL_REAL) __THROW;
__KEEL_VECTORS __KEEL_REAL __KEEL_NAME(atanh)(__KEEL_REAL) __THROW;
__KEEL_VECTORS __KEEL_REAL __KEEL_NAME(expm1)(__KEEL_REAL) __THROW;
__KEEL_VECTORS __KEEL_REAL __KEEL_NAME(log1p)(__KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(logb)(__KEEL_REAL) __THROW;
__KEEL_VECTORS __KEEL_REAL __KEEL_NAME(cbrt)(__KEEL_REAL) __THROW;
__KEEL_VECTORS __KEEL_REAL __KEEL_NAME(erf)(__KEEL_REAL) __THROW;
__KEEL_VECTORS __KEEL_REAL __KEEL_NAME(erfc)(__KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(lgamma)(__KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(rint)(__KEEL_REAL) __THROW;
__KEEL_VECTORS __KEEL_REAL __KEEL_NAME(hypot)(__KEEL_REAL, __KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(nextafter)(__KEEL_REAL, __KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(remainder)(__KEEL_REAL, __KEEL_REAL) __THROW;
int __KEEL_NAME(ilogb)(__KEEL_REAL) __THROW;
#endif

#if __KEEL_ISOC >= 1999
__KEEL_VECTORS __KEEL_REAL __KEEL_NAME(exp2)(__KEEL_REAL) __THROW;
__KEEL_VECTORS __KEEL_REAL __KEEL_NAME(log2)(__KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(tgamma)(__KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(nearbyint)(__KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(round)(__KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(trunc)(__KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(copysign)(__KEEL_REAL, __KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(fdim)(__KEEL_REAL, __KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(fmax)(__KEEL_REAL, __KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(fmin)(__KEEL_REAL, __KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(fma)(__KEEL_REAL, __KEEL_REAL, __KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(nan)(const char *) __THROW;
__KEEL_REAL __KEEL_NAME(remquo)(__KEEL_REAL, __KEEL_REAL, int *) __THROW;
__KEEL_REAL __KEEL_NAME(scalbn)(__KEEL_REAL, int) __THROW;
__KEEL_REAL __KEEL_NAME(scalbln)(__KEEL_REAL, long) __THROW;
long __KEEL_NAME(lrint)(__KEEL_REAL) __THROW;
long __KEEL_NAME(lround)(__KEEL_REAL) __THROW;
__extension__ long long __KEEL_NAME(llrint)(__KEEL_REAL) __THROW;
__extension__ long long __KEEL_NAME(llround)(__KEEL_REAL) __THROW;
#endif

#if __KEEL_ISOC >= 1999 && !__KEEL_IS_FLOATN
__KEEL_REAL __KEEL_NAME(nexttoward)(__KEEL_REAL, long double) __THROW;
#endif

#if __KEEL_WANT_FUNCS
__KEEL_VECTORS __KEEL_REAL __KEEL_NAME(exp10)(__KEEL_REAL) __THROW;
#if __KEEL_EXTRAS
__KEEL_NEON_VECTORS __KEEL_REAL __KEEL_NAME(exp2m1)(__KEEL_REAL) __THROW;
__KEEL_NEON_VECTORS __KEEL_REAL __KEEL_NAME(exp10m1)(__KEEL_REAL) __THROW;
__KEEL_NEON_VECTORS __KEEL_REAL __KEEL_NAME(logp1)(__KEEL_REAL) __THROW;
__KEEL_NEON_VECTORS __KEEL_REAL __KEEL_NAME(log2p1)(__KEEL_REAL) __THROW;
__KEEL_NEON_VECTORS __KEEL_REAL __KEEL_NAME(log10p1)(__KEEL_REAL) __THROW;
__KEEL_NEON_VECTORS __KEEL_REAL __KEEL_NAME(sinpi)(__KEEL_REAL) __THROW;
__KEEL_NEON_VECTORS __KEEL_REAL __KEEL_NAME(cospi)(__KEEL_REAL) __THROW;
__KEEL_NEON_VECTORS __KEEL_REAL __KEEL_NAME(tanpi)(__KEEL_REAL) __THROW;
__KEEL_NEON_VECTORS __KEEL_REAL __KEEL_NAME(asinpi)(__KEEL_REAL) __THROW;
__KEEL_NEON_VECTORS __KEEL_REAL __KEEL_NAME(acospi)(__KEEL_REAL) __THROW;
__KEEL_NEON_VECTORS __KEEL_REAL __KEEL_NAME(atanpi)(__KEEL_REAL) __THROW;
__KEEL_NEON_VECTORS __KEEL_REAL __KEEL_NAME(rsqrt)(__KEEL_REAL) __THROW;
__KEEL_NEON_VECTORS __KEEL_REAL __KEEL_NAME(atan2pi)(__KEEL_REAL, __KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(powr)(__KEEL_REAL, __KEEL_REAL) __THROW;
__extension__ __KEEL_REAL __KEEL_NAME(pown)(__KEEL_REAL, long long) __THROW;
__extension__ __KEEL_REAL __KEEL_NAME(rootn)(__KEEL_REAL, long long) __THROW;
__extension__ __KEEL_REAL __KEEL_NAME(compoundn)(__KEEL_REAL, long long) __THROW;
#endif
#endif

#if __KEEL_ISOC >= 2023
__KEEL_REAL __KEEL_NAME(fmaximum)(__KEEL_REAL, __KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(fminimum)(__KEEL_REAL, __KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(fmaximum_num)(__KEEL_REAL, __KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(fminimum_num)(__KEEL_REAL, __KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(fmaximum_mag)(__KEEL_REAL, __KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(fminimum_mag)(__KEEL_REAL, __KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(fmaximum_mag_num)(__KEEL_REAL, __KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(fminimum_mag_num)(__KEEL_REAL, __KEEL_REAL) __THROW;
#endif

#if __KEEL_ISOC >= 2023 || __KEEL_WANT_BFP || __KEEL_IS_FLOATN
__KEEL_REAL __KEEL_NAME(roundeven)(__KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(nextup)(__KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(nextdown)(__KEEL_REAL) __THROW;
long __KEEL_NAME(llogb)(__KEEL_REAL) __THROW;
int __KEEL_NAME(canonicalize)(__KEEL_REAL *, const __KEEL_REAL *) __THROW;
#ifdef _KEEL_C23_FROMFP
__KEEL_REAL __KEEL_NAME(fromfp)(__KEEL_REAL, int, unsigned) __KEEL_MATH_AS(__KEEL_NAME(__c23_fromfp));
__KEEL_REAL __KEEL_NAME(fromfpx)(__KEEL_REAL, int, unsigned) __KEEL_MATH_AS(__KEEL_NAME(__c23_fromfpx));
__KEEL_REAL __KEEL_NAME(ufromfp)(__KEEL_REAL, int, unsigned) __KEEL_MATH_AS(__KEEL_NAME(__c23_ufromfp));
__KEEL_REAL __KEEL_NAME(ufromfpx)(__KEEL_REAL, int, unsigned) __KEEL_MATH_AS(__KEEL_NAME(__c23_ufromfpx));
#else
long __KEEL_NAME(fromfp)(__KEEL_REAL, int, unsigned) __THROW;
long __KEEL_NAME(fromfpx)(__KEEL_REAL, int, unsigned) __THROW;
unsigned long __KEEL_NAME(ufromfp)(__KEEL_REAL, int, unsigned) __THROW;
unsigned long __KEEL_NAME(ufromfpx)(__KEEL_REAL, int, unsigned) __THROW;
#endif
#endif

#if __KEEL_WANT_BFP || __KEEL_IS_FLOATN || defined __STDC_WANT_IEC_60559_EXT__
int __KEEL_NAME(totalorder)(const __KEEL_REAL *, const __KEEL_REAL *) __THROW;
int __KEEL_NAME(totalordermag)(const __KEEL_REAL *, const __KEEL_REAL *) __THROW;
__KEEL_REAL __KEEL_NAME(getpayload)(const __KEEL_REAL *) __THROW;
int __KEEL_NAME(setpayload)(__KEEL_REAL *, __KEEL_REAL) __THROW;
int __KEEL_NAME(setpayloadsig)(__KEEL_REAL *, __KEEL_REAL) __THROW;
#endif

#if __KEEL_WANT_BFP || __KEEL_IS_FLOATN
__KEEL_REAL __KEEL_NAME(fmaxmag)(__KEEL_REAL, __KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(fminmag)(__KEEL_REAL, __KEEL_REAL) __THROW;
#endif

#if __KEEL_BSD || (__KEEL_IS_DOUBLE && __KEEL_XSI)
__KEEL_REAL __KEEL_NAME(j0)(__KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(j1)(__KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(y0)(__KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(y1)(__KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(jn)(int, __KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(yn)(int, __KEEL_REAL) __THROW;
#endif

#if __KEEL_GNU
__KEEL_X86_VECTORS void __KEEL_NAME(sincos)(__KEEL_REAL, __KEEL_REAL *, __KEEL_REAL *) __THROW;
#endif

#if !__KEEL_IS_FLOATN
#if __KEEL_BSD || (__KEEL_IS_DOUBLE && __KEEL_XSI && __KEEL_XSI < 700)
__KEEL_REAL __KEEL_NAME(scalb)(__KEEL_REAL, __KEEL_REAL) __THROW;
#endif

#if __KEEL_BSD || (__KEEL_IS_DOUBLE && __KEEL_XSI && __KEEL_XSI < 600)
__KEEL_REAL __KEEL_NAME(gamma)(__KEEL_REAL) __THROW;
#endif

#if __KEEL_BSD
__KEEL_REAL __KEEL_NAME(significand)(__KEEL_REAL) __THROW;
__KEEL_REAL __KEEL_NAME(drem)(__KEEL_REAL, __KEEL_REAL) __THROW;
int __KEEL_NAME(finite)(__KEEL_REAL) __THROW;
#endif

/* C++11 has its own overloads of these for double. */
#if (__KEEL_BSD || (__KEEL_IS_DOUBLE && __KEEL_XSI && __KEEL_XSI < 600)) && \
    !(__KEEL_IS_DOUBLE && defined __cplusplus && __cplusplus >= 201103L)
int __KEEL_NAME(isinf)(__KEEL_REAL) __THROW;
int __KEEL_NAME(isnan)(__KEEL_REAL) __THROW;
#endif

/* C++ always asks for the GNU names, and glibc has given this one back to programs. */
#if __KEEL_GNU && !defined __cplusplus && __KEEL_EXTRAS
__KEEL_REAL __KEEL_NAME(pow10)(__KEEL_REAL) __THROW;
#endif

__KEEL_CLASSIFIERS(__KEEL_REAL, __KEEL_NAME)
#endif

#undef __KEEL_REAL
#undef __KEEL_NAME
#undef __KEEL_IS_DOUBLE
