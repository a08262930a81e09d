/* Exact results, errors, and the functions that have a second result or a second name. */
// test-cpus: Nehalem
#define _GNU_SOURCE
#include "float_check.h"

#define EXACT_RESULTS(T, S, L)                                                                 \
    {                                                                                          \
        CHECK_EXACT(exp##S(0), 1);                                                             \
        CHECK_EXACT(log##S(1), 0.0);                                                           \
        CHECK_EXACT(cos##S(-0.0), 1);                                                          \
        CHECK_EXACT(sin##S(-0.0), -0.0);                                                       \
        CHECK_EXACT(pow##S(NAN, 0), 1);                                                        \
        CHECK_GIVES(exp2##S(-10), 0x1p-10);                                                    \
        CHECK_GIVES(exp10##S(5), 100000);                                                      \
        CHECK_GIVES(log2##S(0x1p100), 100);                                                    \
        CHECK_GIVES(log10##S(1e10), 10);                                                       \
        CHECK_GIVES(pow##S(-3, 5), -243);                                                      \
        CHECK_GIVES(pow##S(10, 10), 1e10);                                                     \
        CHECK_GIVES(pow##S(6.25, 0.5), 2.5);                                                   \
        CHECK_GIVES(hypot##S(5, -12), 13);                                                     \
        CHECK_EXACT(fma##S(1 + L##_EPSILON, 1 - L##_EPSILON, -1), -L##_EPSILON * L##_EPSILON); \
    }

#define ERRORS(T, S, L)                                                          \
    {                                                                            \
        CHECK_DOMAIN_ERROR(sqrt##S(-1));                                         \
        CHECK_DOMAIN_ERROR(log##S(-1));                                          \
        CHECK_DOMAIN_ERROR(cos##S(INFINITY));                                    \
        CHECK_DOMAIN_ERROR(tgamma##S(-2));                                       \
        CHECK_POLE(log##S(0), -INFINITY);                                        \
        CHECK_POLE(pow##S(-0.0, -3), -INFINITY);                                 \
        CHECK_POLE(y0##S(0), -INFINITY);                                         \
        CHECK_RAISES(exp##S(20000), INFINITY, FE_OVERFLOW | FE_INEXACT, ERANGE); \
        CHECK_RAISES(exp##S(-20000), 0.0, FE_UNDERFLOW | FE_INEXACT, ERANGE);    \
        CHECK_RAISES(jn##S(1000000, 1), 0.0, FE_UNDERFLOW | FE_INEXACT, ERANGE); \
    }

#define SIGNALING_NANS(T, S, L)                                                                            \
    {                                                                                                      \
        volatile T signaling = __builtin_nans##S("");                                                      \
        T (*const functions[])(T) = {exp##S, log##S, sin##S, atan##S, cbrt##S, erf##S, sqrt##S, round##S}; \
        for (unsigned index = 0; index < sizeof functions / sizeof *functions; index++)                    \
            CHECK_RAISES(functions[index](signaling), NAN, FE_INVALID, 0);                                 \
        CHECK_RAISES(pow##S(signaling, 0), NAN, FE_INVALID, 0);                                            \
        CHECK_RAISES(hypot##S(INFINITY, signaling), NAN, FE_INVALID, 0);                                   \
    }

#define SECOND_RESULTS(T, S, L)                                                              \
    {                                                                                        \
        T sine, cosine;                                                                      \
        sincos##S(1e22, &sine, &cosine);                                                     \
        CHECK(sine == sin##S(1e22) && cosine == cos##S(1e22));                               \
        sincos##S(-0.0, &sine, &cosine);                                                     \
        CHECK(same(sine, -0.0) && cosine == 1);                                              \
        int sign = 0;                                                                        \
        CHECK(lgamma##S##_r(-0.5, &sign) == lgamma##S(-0.5) && sign == -1 && signgam == -1); \
        CHECK(lgamma##S##_r(-1.5, &sign) > 0 && sign == 1 && signgam == -1);                 \
        CHECK(gamma##S(3) == log##S(2) && signgam == 1);                                     \
        CHECK(lgamma##S(-0.0) == INFINITY && signgam == -1);                                 \
        CHECK(lgamma##S(-100.5) < 0 && signgam == -1);                                       \
    }

int main(void)
{
    IN_EACH_FORMAT(EXACT_RESULTS)
    IN_EACH_FORMAT(ERRORS)
    IN_EACH_FORMAT(SIGNALING_NANS)
    IN_EACH_FORMAT(SECOND_RESULTS)
#ifdef __KEEL__
    CHECK(pow10f(3) == 1000 && pow10(22) == 1e22 && pow10l(27) == 1e27L);
    CHECK(tgammaf(8) == 5040 && tgamma(19) == 6402373705728000 && tgammal(21) == 2432902008176640000);
    CHECK(cbrtf(-27) == -3 && cbrt(1e15) == 1e5 && cbrtl(0x1p-9000L) == 0x1p-3000L);
    CHECK(same(sinpi(-2), -0.0) && same(cospif(1.5), 0.0) && tanpil(-0.25) == -1);
    CHECK(sinpi(1 - DBL_EPSILON / 2) == M_PI * DBL_EPSILON / 2);
#if LDBL_MANT_DIG == 113
    CHECK(fabsl(lgammal(-0x7.000cff7b7f87adf4482dcdb756e8p+0L) / 0x2.b25b83d2d5374f5c69eb963da6b2p-84L - 1) < 0x1p-111);
#endif
    CHECK_POLE(tanpi(1.5), -INFINITY);
#endif
    return 0;
}
