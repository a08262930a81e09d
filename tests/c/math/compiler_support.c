/* Conversions and binary128 arithmetic, which compilers leave to a library. */
// test-flags: -frounding-math
#include "float_check.h"

typedef float quad __attribute__((mode(TF)));
typedef _Complex float complex_quad __attribute__((mode(TC)));

static void conversions(void)
{
    volatile __int128 negative = -((__int128)3 << 100);
    volatile unsigned __int128 largest = -1;
    volatile long double fractional = -0x1p40L - 0.75L, large = 0x3p126L, three = 3;
    volatile int power = -2;
    CHECK_SAME((long double)negative, -0x3p100L);
    CHECK_SAME((long double)largest, 0x1p128L);
    CHECK((__int128)fractional == -((__int128)1 << 40));
    CHECK((unsigned __int128)large == (unsigned __int128)3 << 126);
    CHECK_SAME(__builtin_powil(three + 1, power), 0.0625);
}

static void binary128(void)
{
    volatile quad one = 1, three = 3, tiny = 0x1p-200;
    CHECK_EXACT((double)((one + 0x1p-111) * three - three), 0x3p-111);
    CHECK_RAISES((double)(one / (one - one)), INFINITY, FE_DIVBYZERO, 0);
    CHECK_RAISES((float)tiny, 0.0, FE_UNDERFLOW | FE_INEXACT, 0);
    fesetround(FE_DOWNWARD);
    CHECK_EXACT((double)(one - one), -0.0);
    volatile quad below = one / three;
    fesetround(FE_UPWARD);
    CHECK_SAME((double)(one / three - below), 0x1p-114);
    CHECK_SAME((double)(one + tiny), 1 + DBL_EPSILON);
    fesetround(FE_TONEAREST);

    volatile complex_quad z = __builtin_complex(one, three), endless = __builtin_complex((quad)INFINITY, one);
    CHECK(z * z / z == z);
    CHECK(isinf((double)__real__(endless * endless)));
}

int main(void)
{
    conversions();
    binary128();
    return 0;
}
