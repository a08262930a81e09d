/* Classes, signs, neighbours, and the larger or smaller of two numbers. */
#define _GNU_SOURCE
#include "float_check.h"
#include <string.h>

#define CLASSES(T, S, L)                                                                                  \
    {                                                                                                     \
        volatile T tiny = L##_TRUE_MIN, infinity = INFINITY, signaling = __builtin_nans##S("");           \
        CHECK(fpclassify(tiny) == FP_SUBNORMAL && issubnormal(tiny) && !isnormal(tiny) && !iszero(tiny)); \
        CHECK(isinf(-infinity) == -1 && !isfinite(infinity) && signbit(-tiny) && isunordered(tiny, NAN)); \
        CHECK(isless(tiny, infinity) && isgreaterequal(tiny, tiny) && !islessgreater(tiny, NAN));         \
        CHECK(issignaling(signaling) && !issignaling((T)NAN) && !issignaling(infinity));                  \
        CHECK(__fpclassify##S(tiny) == FP_SUBNORMAL && __fpclassify##S(L##_MIN) == FP_NORMAL);            \
        CHECK(__fpclassify##S(-0.0) == FP_ZERO && __fpclassify##S(infinity) == FP_INFINITE);              \
        CHECK(__fpclassify##S(NAN) == FP_NAN && __signbit##S(-0.0) && !__signbit##S(tiny));               \
        CHECK((isinf##S)(-infinity) == -1 && __isinf##S(infinity) == 1 && !__isinf##S(NAN));              \
        CHECK((isnan##S)(NAN) && __isnan##S(signaling) && !__isnan##S(infinity));                         \
        CHECK(finite##S(L##_MAX) && !__finite##S(infinity) && !finite##S(NAN));                           \
        CHECK(iseqsig((T)0, (T)-0.0) && !iseqsig(tiny, infinity));                                        \
        CHECK_RAISES(iseqsig(tiny, (T)NAN), 0, FE_INVALID, EDOM);                                         \
    }

#define SIGNS_AND_PAYLOADS(T, S, L)                                                                \
    {                                                                                              \
        CHECK_EXACT(fabs##S(-0.0), 0.0);                                                           \
        CHECK_EXACT(copysign##S(2, -NAN), -2);                                                     \
        T made[] = {nan##S(""), nan##S("0x2a"), nan##S("052"), nan##S("42z")};                     \
        static const T wanted[] = {NAN, __builtin_nan##S("42"), __builtin_nan##S("42"), NAN};      \
        for (int index = 0; index < 4; index++)                                                    \
            CHECK(memcmp(&made[index], &wanted[index], L##_MANT_DIG == 64 ? 10 : sizeof(T)) == 0); \
    }

#define NEIGHBOURS(T, S, L)                                                                                \
    {                                                                                                      \
        CHECK_EXACT(nextafter##S(1, 2), 1 + L##_EPSILON);                                                  \
        CHECK_EXACT(nextafter##S(-1, 2), -1 + L##_EPSILON / 2);                                            \
        CHECK_EXACT(nextafter##S(0.0, -0.0), -0.0);                                                        \
        CHECK_EXACT(nextafter##S(INFINITY, 0), L##_MAX);                                                   \
        CHECK_EXACT(nextafter##S(1, NAN), NAN);                                                            \
        CHECK_EXACT(nexttoward##S(1, 1 + LDBL_EPSILON), 1 + L##_EPSILON);                                  \
        CHECK_RAISES(nextafter##S(L##_MAX, INFINITY), INFINITY, FE_OVERFLOW | FE_INEXACT, ERANGE);         \
        CHECK_RAISES(nextafter##S(L##_MIN, 0), L##_MIN - L##_TRUE_MIN, FE_UNDERFLOW | FE_INEXACT, ERANGE); \
        CHECK_RAISES(nextafter##S(0, -1), -L##_TRUE_MIN, FE_UNDERFLOW | FE_INEXACT, 0);                    \
        CHECK_EXACT(nextup##S(-L##_TRUE_MIN), -0.0);                                                       \
        CHECK_EXACT(nextup##S(L##_MIN - L##_TRUE_MIN), L##_MIN);                                           \
        CHECK_EXACT(nextup##S(INFINITY), INFINITY);                                                        \
        CHECK_EXACT(nextdown##S(0), -L##_TRUE_MIN);                                                        \
        CHECK_EXACT(nextdown##S(-L##_MAX), -INFINITY);                                                     \
    }

#define EXTREMES(T, S, L)                                              \
    {                                                                  \
        volatile T signaling = __builtin_nans##S("");                  \
        CHECK_EXACT(fmax##S(-3, 2), 2);                                \
        CHECK_EXACT(fmax##S(NAN, 2), 2);                               \
        CHECK_EXACT(fmin##S(-3, NAN), -3);                             \
        CHECK_RAISES(fmin##S(signaling, 1), NAN, FE_INVALID, 0);       \
        CHECK_EXACT(fmaxmag##S(-3, 2), -3);                            \
        CHECK_EXACT(fminmag##S(2, -2), -2);                            \
        CHECK_EXACT(fmaximum##S(-0.0, 0.0), 0.0);                      \
        CHECK_EXACT(fmaximum##S(1, NAN), NAN);                         \
        CHECK_EXACT(fminimum##S(0.0, -0.0), -0.0);                     \
        CHECK_EXACT(fmaximum_num##S(NAN, 1), 1);                       \
        CHECK_RAISES(fminimum_num##S(signaling, 1), 1, FE_INVALID, 0); \
        CHECK_EXACT(fmaximum_mag##S(-3, 2), -3);                       \
        CHECK_EXACT(fminimum_mag##S(NAN, 2), NAN);                     \
        CHECK_EXACT(fmaximum_mag_num##S(-2, 2), 2);                    \
        CHECK_EXACT(fminimum_mag_num##S(-3, NAN), -3);                 \
        CHECK_EXACT(fdim##S(5, 3), 2);                                 \
        CHECK_EXACT(fdim##S(INFINITY, INFINITY), 0.0);                 \
    }

int main(void)
{
    IN_EACH_FORMAT(CLASSES)
    IN_EACH_FORMAT(SIGNS_AND_PAYLOADS)
    IN_EACH_FORMAT(NEIGHBOURS)
    IN_EACH_FORMAT(EXTREMES)
    return 0;
}
