/* Taking numbers apart, scaling them, and remainders. */
#define _GNU_SOURCE
#include "float_check.h"
#include <limits.h>

#define EXPONENTS(T, S, L)                                                      \
    {                                                                           \
        int exponent;                                                           \
        CHECK_EXACT(frexp##S(-12, &exponent), -0.75);                           \
        CHECK_EQ(exponent, 4);                                                  \
        CHECK_EXACT(frexp##S(L##_TRUE_MIN, &exponent), 0.5);                    \
        CHECK_EQ(exponent, L##_MIN_EXP - L##_MANT_DIG + 1);                     \
        CHECK_EXACT(frexp##S(-0.0, &exponent), -0.0);                           \
        CHECK_EQ(exponent, 0);                                                  \
        CHECK_EXACT(frexp##S(INFINITY, &exponent), INFINITY);                   \
        CHECK_EXACT(significand##S(-12), -1.5);                                 \
        CHECK_EXACT(logb##S(3 * L##_TRUE_MIN), L##_MIN_EXP - L##_MANT_DIG + 1); \
        CHECK_EXACT(logb##S(-1.5), 0.0);                                        \
        CHECK_EXACT(logb##S(-INFINITY), INFINITY);                              \
        CHECK_RAISES(logb##S(0), -INFINITY, FE_DIVBYZERO, 0);                   \
        CHECK_EXACT(ilogb##S(L##_MAX), L##_MAX_EXP - 1);                        \
        CHECK_RAISES(ilogb##S(0), FP_ILOGB0, FE_INVALID, EDOM);                 \
        CHECK_RAISES(ilogb##S(NAN), FP_ILOGBNAN, FE_INVALID, EDOM);             \
        CHECK_RAISES(ilogb##S(-INFINITY), INT_MAX, FE_INVALID, EDOM);           \
        CHECK_EXACT(llogb##S(0.25), -2);                                        \
        CHECK_RAISES(llogb##S(0), FP_LLOGB0, FE_INVALID, EDOM);                 \
    }

#define SCALING(T, S, L)                                                                              \
    {                                                                                                 \
        CHECK_EXACT(scalbn##S(3, -2), 0.75);                                                          \
        CHECK_EXACT(ldexp##S(L##_TRUE_MIN, L##_MANT_DIG - 1), L##_MIN);                               \
        CHECK_RAISES(ldexp##S(3 * L##_TRUE_MIN, -1), 2 * L##_TRUE_MIN, FE_UNDERFLOW | FE_INEXACT, 0); \
        CHECK_RAISES(scalbn##S(-1, INT_MIN), -0.0, FE_UNDERFLOW | FE_INEXACT, ERANGE);                \
        CHECK_RAISES(scalbln##S(L##_TRUE_MIN, LONG_MAX), INFINITY, FE_OVERFLOW | FE_INEXACT, ERANGE); \
        CHECK_EXACT(scalbln##S(-0.0, LONG_MAX), -0.0);                                                \
        CHECK_EXACT(scalb##S(3, 2), 12);                                                              \
        CHECK_EXACT(scalb##S(INFINITY, -2), INFINITY);                                                \
        CHECK_OUTCOME(scalb##S(3, 0.5), NAN, FE_INVALID, FE_INVALID, EDOM);                           \
        CHECK_DOMAIN_ERROR(scalb##S(0, INFINITY));                                                    \
    }

#define REMAINDERS(T, S, L)                               \
    {                                                     \
        int quotient;                                     \
        CHECK_EXACT(fmod##S(-7.5, 2), -1.5);              \
        CHECK_EXACT(fmod##S(L##_MAX, L##_TRUE_MIN), 0.0); \
        CHECK_EXACT(remainder##S(5, 2), 1);               \
        CHECK_EXACT(drem##S(7, 2), -1);                   \
        CHECK_EXACT(remquo##S(-27, 4, &quotient), 1);     \
        CHECK_EQ(quotient, -7);                           \
        CHECK_EXACT(remquo##S(3, -4, &quotient), -1);     \
        CHECK_EQ(quotient, -1);                           \
        CHECK_EXACT(remquo##S(0x1p100, 3, &quotient), 1); \
        CHECK_EQ(quotient % 8, 5);                        \
        CHECK_DOMAIN_ERROR(fmod##S(1, 0));                \
        CHECK_DOMAIN_ERROR(remainder##S(INFINITY, 1));    \
    }

int main(void)
{
    IN_EACH_FORMAT(EXPONENTS)
    IN_EACH_FORMAT(SCALING)
    IN_EACH_FORMAT(REMAINDERS)
    return 0;
}
