/* Rounding to an integer. */
// test-cpus: Nehalem
#define _GNU_SOURCE
#include "float_check.h"
#include <limits.h>

#define CHECK_OUT_OF_RANGE(call) CHECK_RAISES((call, 0.0), 0, FE_INVALID, 0)

#define FIXED_DIRECTIONS(T, S, L)                                        \
    {                                                                    \
        CHECK_EXACT(floor##S(-0.25), -1);                                \
        CHECK_EXACT(ceil##S(-0.25), -0.0);                               \
        CHECK_EXACT(trunc##S(-7.75), -7);                                \
        CHECK_EXACT(roundeven##S(2.5), 2);                               \
        CHECK_EXACT(roundeven##S(-3.5), -4);                             \
        CHECK_EXACT(roundeven##S(0.5), 0.0);                             \
        CHECK_EXACT(round##S(2.5), 3);                                   \
        CHECK_EXACT(round##S(-0.5), -1);                                 \
        CHECK_EXACT(round##S((T)0.5 - L##_EPSILON / 4), 0.0);            \
        CHECK_EXACT(round##S(1 / L##_EPSILON + 1), 1 / L##_EPSILON + 1); \
        CHECK_GIVES(lround##S(-2.5), -3);                                \
        CHECK_GIVES(llround##S(0x1p40), 0x1p40);                         \
        CHECK_GIVES(lround##S(-0x1p63), LONG_MIN);                       \
        CHECK_OUT_OF_RANGE(lround##S(0x1p63));                           \
        CHECK_OUT_OF_RANGE(llround##S(NAN));                             \
    }

#define CURRENT_DIRECTION(T, S, L)                         \
    {                                                      \
        CHECK_RAISES(rint##S(2.5), 2, FE_INEXACT, 0);      \
        CHECK_RAISES(lrint##S(3.5), 4, FE_INEXACT, 0);     \
        CHECK_EXACT(llrint##S(-0x1p63), LLONG_MIN);        \
        CHECK_OUT_OF_RANGE(lrint##S(0x1p63));              \
        CHECK_OUT_OF_RANGE(llrint##S(-INFINITY));          \
        fesetround(FE_DOWNWARD);                           \
        CHECK_EXACT(nearbyint##S(-2.25), -3);              \
        CHECK_RAISES(lrint##S(-0.25), -1, FE_INEXACT, 0);  \
        fesetround(FE_UPWARD);                             \
        CHECK_RAISES(rint##S(-0.75), -0.0, FE_INEXACT, 0); \
        CHECK_RAISES(llrint##S(2.25), 3, FE_INEXACT, 0);   \
        fesetround(FE_TONEAREST);                          \
    }

#define WHOLE_AND_FRACTION(T, S, L)                                 \
    {                                                               \
        T whole;                                                    \
        CHECK_EXACT(modf##S(-5.75, &whole), -0.75);                 \
        CHECK_SAME(whole, -5);                                      \
        CHECK_EXACT(modf##S(1 + L##_EPSILON, &whole), L##_EPSILON); \
        CHECK_EXACT(modf##S(-3, &whole), -0.0);                     \
        CHECK_EXACT(modf##S(-0.5, &whole), -0.5);                   \
        CHECK_SAME(whole, -0.0);                                    \
        CHECK_EXACT(modf##S(INFINITY, &whole), 0.0);                \
        CHECK_SAME(whole, INFINITY);                                \
        CHECK_EXACT(modf##S(NAN, &whole), NAN);                     \
        CHECK_SAME(whole, NAN);                                     \
    }

int main(void)
{
    IN_EACH_FORMAT(FIXED_DIRECTIONS)
    IN_EACH_FORMAT(CURRENT_DIRECTION)
    IN_EACH_FORMAT(WHOLE_AND_FRACTION)
    CHECK_OUT_OF_RANGE(lrintl(0x1p63L - 0.5L));
    CHECK_RAISES(lrintl(0x1p63L - 1.5L), LONG_MAX - 1, FE_INEXACT, 0);
    return 0;
}
