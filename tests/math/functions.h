/* The measured functions, and the messages between the judge and the programs that it measures. */
#ifndef FUNCTIONS_H
#define FUNCTIONS_H

/* X(name, shape, bounds, arguments, true value). The last is an MPFR or MPC function. */
#define COMMON_FUNCTIONS(X)                          \
    X(exp, UNARY, REAL, ANY, mpfr_exp)               \
    X(exp2, UNARY, REAL, ANY, mpfr_exp2)             \
    X(exp10, UNARY, REAL, ANY, mpfr_exp10)           \
    X(expm1, UNARY, REAL, ANY, mpfr_expm1)           \
    X(log, UNARY, REAL, ANY, mpfr_log)               \
    X(log2, UNARY, REAL, ANY, mpfr_log2)             \
    X(log10, UNARY, REAL, ANY, mpfr_log10)           \
    X(log1p, UNARY, REAL, ANY, mpfr_log1p)           \
    X(pow, BINARY, REAL, EXPONENT, mpfr_pow)         \
    X(cbrt, UNARY, REAL, ANY, mpfr_cbrt)             \
    X(hypot, BINARY, REAL, ANY, mpfr_hypot)          \
    X(sin, UNARY, REAL, ANY, mpfr_sin)               \
    X(cos, UNARY, REAL, ANY, mpfr_cos)               \
    X(tan, UNARY, REAL, ANY, mpfr_tan)               \
    X(asin, UNARY, REAL, ANY, mpfr_asin)             \
    X(acos, UNARY, REAL, ANY, mpfr_acos)             \
    X(atan, UNARY, REAL, ANY, mpfr_atan)             \
    X(atan2, BINARY, REAL, ANY, mpfr_atan2)          \
    X(sinh, UNARY, REAL, ANY, mpfr_sinh)             \
    X(cosh, UNARY, REAL, ANY, mpfr_cosh)             \
    X(tanh, UNARY, REAL, ANY, mpfr_tanh)             \
    X(asinh, UNARY, REAL, ANY, mpfr_asinh)           \
    X(acosh, UNARY, REAL, ANY, mpfr_acosh)           \
    X(atanh, UNARY, REAL, ANY, mpfr_atanh)           \
    X(erf, UNARY, REAL, ANY, mpfr_erf)               \
    X(erfc, UNARY, REAL, ANY, mpfr_erfc)             \
    X(lgamma, UNARY, REAL, ROOTS, true_lgamma)       \
    X(tgamma, UNARY, REAL, ANY, mpfr_gamma)          \
    X(sqrt, UNARY, EXACT, ANY, mpfr_sqrt)            \
    X(fma, TERNARY, FUSED, CANCELLING, mpfr_fma)     \
    X(fdim, BINARY, EXACT, ANY, mpfr_dim)            \
    X(fmod, BINARY, EXACT, ANY, mpfr_fmod)           \
    X(remainder, BINARY, EXACT, ANY, mpfr_remainder) \
    X(ldexp, SCALING, EXACT, ANY, mpfr_mul_2si)      \
    X(ceil, UNARY, EXACT, ANY, mpfr_rint_ceil)       \
    X(floor, UNARY, EXACT, ANY, mpfr_rint_floor)     \
    X(trunc, UNARY, EXACT, ANY, mpfr_rint_trunc)     \
    X(round, UNARY, EXACT, ANY, mpfr_rint_round)     \
    X(nearbyint, UNARY, EXACT, ANY, true_nearbyint)  \
    X(rint, UNARY, INTEGER, ANY, true_nearbyint)     \
    X(cexp, COMPLEX, PARTS, ANY, mpc_exp)            \
    X(clog, COMPLEX, PARTS, ANY, mpc_log)            \
    X(cpow, COMPLEX_BINARY, PARTS, ANY, mpc_pow)     \
    X(csqrt, COMPLEX, PARTS, ANY, mpc_sqrt)          \
    X(csin, COMPLEX, PARTS, ANY, mpc_sin)            \
    X(ccos, COMPLEX, PARTS, ANY, mpc_cos)            \
    X(ctan, COMPLEX, PARTS, ANY, mpc_tan)            \
    X(casin, COMPLEX, PARTS, ANY, mpc_asin)          \
    X(cacos, COMPLEX, PARTS, ANY, mpc_acos)          \
    X(catan, COMPLEX, PARTS, ANY, mpc_atan)          \
    X(csinh, COMPLEX, PARTS, ANY, mpc_sinh)          \
    X(ccosh, COMPLEX, PARTS, ANY, mpc_cosh)          \
    X(ctanh, COMPLEX, PARTS, ANY, mpc_tanh)          \
    X(casinh, COMPLEX, PARTS, ANY, mpc_asinh)        \
    X(cacosh, COMPLEX, PARTS, ANY, mpc_acosh)        \
    X(catanh, COMPLEX, PARTS, ANY, mpc_atanh)

/* musl has no long double forms of these. */
#define BESSEL_FUNCTIONS(X)                 \
    X(j0, UNARY, BESSEL, ROOTS, mpfr_j0)    \
    X(j1, UNARY, BESSEL, ROOTS, mpfr_j1)    \
    X(jn, WITH_ORDER, BESSEL, ANY, mpfr_jn) \
    X(y0, UNARY, BESSEL, ROOTS, mpfr_y0)    \
    X(y1, UNARY, BESSEL, ROOTS, mpfr_y1)    \
    X(yn, WITH_ORDER, BESSEL, ANY, mpfr_yn)

/* Only keel has all of these. */
#define NEWER_FUNCTIONS(X)                               \
    X(sinpi, UNARY, REAL, ANY, mpfr_sinpi)               \
    X(cospi, UNARY, REAL, ANY, mpfr_cospi)               \
    X(tanpi, UNARY, REAL, ANY, mpfr_tanpi)               \
    X(roundeven, UNARY, EXACT, ANY, mpfr_rint_roundeven) \
    X(asinpi, UNARY, REAL, ANY, mpfr_asinpi)             \
    X(acospi, UNARY, REAL, ANY, mpfr_acospi)             \
    X(atanpi, UNARY, REAL, ANY, mpfr_atanpi)             \
    X(atan2pi, BINARY, REAL, ANY, mpfr_atan2pi)          \
    X(exp2m1, UNARY, REAL, ANY, mpfr_exp2m1)             \
    X(exp10m1, UNARY, REAL, ANY, mpfr_exp10m1)           \
    X(log2p1, UNARY, REAL, ANY, mpfr_log2p1)             \
    X(log10p1, UNARY, REAL, ANY, mpfr_log10p1)           \
    X(rsqrt, UNARY, REAL, ANY, true_rsqrt)               \
    X(powr, BINARY, REAL, EXPONENT, true_powr)           \
    X(pown, SCALING, REAL, COUNT, mpfr_pow_si)           \
    X(rootn, SCALING, REAL, COUNT, true_rootn)           \
    X(compoundn, SCALING, REAL, COUNT, true_compoundn)

/* Those whose results have the type that `prefix` names. */
#define NARROWING_FUNCTIONS(X, prefix, result)       \
    X(prefix##add, BINARY, EXACT, result, mpfr_add)  \
    X(prefix##sub, BINARY, EXACT, result, mpfr_sub)  \
    X(prefix##mul, BINARY, EXACT, result, mpfr_mul)  \
    X(prefix##div, BINARY, EXACT, result, mpfr_div)  \
    X(prefix##fma, TERNARY, FUSED, result, mpfr_fma) \
    X(prefix##sqrt, UNARY, EXACT, result, mpfr_sqrt)
#define TO_FLOAT_FUNCTIONS(X) NARROWING_FUNCTIONS(X, f32, TO_FLOAT)
#define TO_DOUBLE_FUNCTIONS(X) NARROWING_FUNCTIONS(X, f64, TO_DOUBLE)
#define TO_X87_FUNCTIONS(X) NARROWING_FUNCTIONS(X, f64x, TO_X87)

#define ALL_FUNCTIONS(X)                                       \
    COMMON_FUNCTIONS(X) BESSEL_FUNCTIONS(X) NEWER_FUNCTIONS(X) \
    TO_FLOAT_FUNCTIONS(X) TO_DOUBLE_FUNCTIONS(X) TO_X87_FUNCTIONS(X)

#define FUNCTION_ID(name, ...) ID_##name,
enum { ALL_FUNCTIONS(FUNCTION_ID) FUNCTION_COUNT };
enum { FLOAT, DOUBLE, LONG_DOUBLE, FORMAT_COUNT };
/* To nearest, upward, downward and toward zero. */
enum { MODE_COUNT = 4 };
enum { INVALID = 1, DIVIDE_BY_ZERO = 2, OVERFLOW = 4, UNDERFLOW = 8, INEXACT = 16 };

typedef unsigned __int128 bits;

struct question {
    bits arguments[4];
    long integer;
    int function, format;
};

/* Each question gets one answer for each rounding mode. */
struct answer {
    bits results[2];
    int present, flags, error;
};

#endif
