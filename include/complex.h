/* Complex arithmetic. */
#ifndef _COMPLEX_H
#define _COMPLEX_H 1

#include <features.h>

#define complex _Complex
#define _Complex_I (__extension__ 1.0iF)
#undef I
#define I _Complex_I

#if __KEEL_ISOC >= 2011
#define CMPLX(x, y) __builtin_complex((double)(x), (double)(y))
#define CMPLXF(x, y) __builtin_complex((float)(x), (float)(y))
#define CMPLXL(x, y) __builtin_complex((long double)(x), (long double)(y))
#endif

__BEGIN_DECLS

double _Complex cacos(double _Complex) __THROW;
float _Complex cacosf(float _Complex) __THROW;
long double _Complex cacosl(long double _Complex) __THROW;
double _Complex casin(double _Complex) __THROW;
float _Complex casinf(float _Complex) __THROW;
long double _Complex casinl(long double _Complex) __THROW;
double _Complex catan(double _Complex) __THROW;
float _Complex catanf(float _Complex) __THROW;
long double _Complex catanl(long double _Complex) __THROW;
double _Complex ccos(double _Complex) __THROW;
float _Complex ccosf(float _Complex) __THROW;
long double _Complex ccosl(long double _Complex) __THROW;
double _Complex csin(double _Complex) __THROW;
float _Complex csinf(float _Complex) __THROW;
long double _Complex csinl(long double _Complex) __THROW;
double _Complex ctan(double _Complex) __THROW;
float _Complex ctanf(float _Complex) __THROW;
long double _Complex ctanl(long double _Complex) __THROW;
double _Complex cacosh(double _Complex) __THROW;
float _Complex cacoshf(float _Complex) __THROW;
long double _Complex cacoshl(long double _Complex) __THROW;
double _Complex casinh(double _Complex) __THROW;
float _Complex casinhf(float _Complex) __THROW;
long double _Complex casinhl(long double _Complex) __THROW;
double _Complex catanh(double _Complex) __THROW;
float _Complex catanhf(float _Complex) __THROW;
long double _Complex catanhl(long double _Complex) __THROW;
double _Complex ccosh(double _Complex) __THROW;
float _Complex ccoshf(float _Complex) __THROW;
long double _Complex ccoshl(long double _Complex) __THROW;
double _Complex csinh(double _Complex) __THROW;
float _Complex csinhf(float _Complex) __THROW;
long double _Complex csinhl(long double _Complex) __THROW;
double _Complex ctanh(double _Complex) __THROW;
float _Complex ctanhf(float _Complex) __THROW;
long double _Complex ctanhl(long double _Complex) __THROW;
double _Complex cexp(double _Complex) __THROW;
float _Complex cexpf(float _Complex) __THROW;
long double _Complex cexpl(long double _Complex) __THROW;
double _Complex clog(double _Complex) __THROW;
float _Complex clogf(float _Complex) __THROW;
long double _Complex clogl(long double _Complex) __THROW;
double _Complex csqrt(double _Complex) __THROW;
float _Complex csqrtf(float _Complex) __THROW;
long double _Complex csqrtl(long double _Complex) __THROW;
double _Complex conj(double _Complex) __THROW;
float _Complex conjf(float _Complex) __THROW;
long double _Complex conjl(long double _Complex) __THROW;
double _Complex cproj(double _Complex) __THROW;
float _Complex cprojf(float _Complex) __THROW;
long double _Complex cprojl(long double _Complex) __THROW;
double _Complex cpow(double _Complex, double _Complex) __THROW;
float _Complex cpowf(float _Complex, float _Complex) __THROW;
long double _Complex cpowl(long double _Complex, long double _Complex) __THROW;
double cabs(double _Complex) __THROW;
float cabsf(float _Complex) __THROW;
long double cabsl(long double _Complex) __THROW;
double carg(double _Complex) __THROW;
float cargf(float _Complex) __THROW;
long double cargl(long double _Complex) __THROW;
double creal(double _Complex) __THROW;
float crealf(float _Complex) __THROW;
long double creall(long double _Complex) __THROW;
double cimag(double _Complex) __THROW;
float cimagf(float _Complex) __THROW;
long double cimagl(long double _Complex) __THROW;

#if __KEEL_GNU
double _Complex clog10(double _Complex) __THROW;
float _Complex clog10f(float _Complex) __THROW;
long double _Complex clog10l(long double _Complex) __THROW;
#endif

__END_DECLS

#endif
