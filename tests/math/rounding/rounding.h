/* The correctly rounded functions, and the cases that cases.c writes and check.c reads. */
#ifndef ROUNDING_H
#define ROUNDING_H

#include <stdbool.h>
#include <stdint.h>

/* X(name, shape, low, high, true value). Ordinary first arguments lie from low to high. */
#define FUNCTIONS(X)                                                                                   \
    X(exp, UNARY, -30, 30, mpfr_exp) X(exp2, UNARY, -40, 40, mpfr_exp2)                                \
    X(exp10, UNARY, -20, 25, mpfr_exp10) X(expm1, UNARY, -5, 5, mpfr_expm1)                            \
    X(exp2m1, UNARY, -5, 5, mpfr_exp2m1) X(exp10m1, UNARY, -3, 3, mpfr_exp10m1)                        \
    X(log, UNARY, 0, 4, mpfr_log) X(log2, UNARY, 0, 4, mpfr_log2) X(log10, UNARY, 0, 4, mpfr_log10)    \
    X(log1p, UNARY, -1, 3, mpfr_log1p) X(log2p1, UNARY, -1, 3, mpfr_log2p1)                            \
    X(log10p1, UNARY, -1, 3, mpfr_log10p1) X(sin, UNARY, -10, 10, mpfr_sin)                            \
    X(cos, UNARY, -10, 10, mpfr_cos) X(tan, UNARY, -10, 10, mpfr_tan)                                  \
    X(sinpi, UNARY, -3, 3, mpfr_sinpi) X(cospi, UNARY, -3, 3, mpfr_cospi)                              \
    X(tanpi, UNARY, -3, 3, mpfr_tanpi) X(asin, UNARY, -1, 1, mpfr_asin)                                \
    X(acos, UNARY, -1, 1, mpfr_acos) X(atan, UNARY, -4, 4, mpfr_atan)                                  \
    X(asinpi, UNARY, -1, 1, mpfr_asinpi) X(acospi, UNARY, -1, 1, mpfr_acospi)                          \
    X(atanpi, UNARY, -4, 4, mpfr_atanpi) X(sinh, UNARY, -10, 10, mpfr_sinh)                            \
    X(cosh, UNARY, -10, 10, mpfr_cosh) X(tanh, UNARY, -5, 5, mpfr_tanh)                                \
    X(asinh, UNARY, -5, 5, mpfr_asinh) X(acosh, UNARY, 1, 5, mpfr_acosh)                               \
    X(atanh, UNARY, -1, 1, mpfr_atanh) X(cbrt, UNARY, -8, 8, mpfr_cbrt)                                \
    X(rsqrt, UNARY, 0, 4, true_rsqrt) X(erf, UNARY, -4, 4, mpfr_erf) X(erfc, UNARY, -3, 6, mpfr_erfc)  \
    X(lgamma, UNARY, -10, 20, true_lgamma) X(tgamma, UNARY, -10, 20, mpfr_gamma)                       \
    X(atan2, ANGLE, -4, 4, mpfr_atan2) X(atan2pi, ANGLE, -4, 4, mpfr_atan2pi)                          \
    X(hypot, LEGS, -4, 4, mpfr_hypot) X(pow, POWER, 0, 4, mpfr_pow) X(powr, POWER, 0, 4, true_powr)    \
    X(pown, COUNT, -4, 4, mpfr_pow_si) X(rootn, COUNT, -4, 4, true_rootn)                              \
    X(compoundn, COUNT, -1, 3, true_compoundn)

#define FUNCTION_ID(name, ...) ID_##name,
enum { FUNCTIONS(FUNCTION_ID) FUNCTION_COUNT };
enum shape { UNARY, ANGLE, LEGS, POWER, COUNT };
enum kind { NUMBER, ZERO, POLE, UNDEFINED };

/* The true value has this many bits, and the last is set if it has more. */
enum { TRUE_BITS = 56 };

struct rounding_case {
    double x;
    union {
        double y;
        long n;
    };
    /* The magnitude is `significand * 2^(exponent + 1 - TRUE_BITS)`. */
    uint64_t significand;
    int16_t exponent;
    uint8_t function, kind;
    bool is_float, negative;
};

#endif
