/* The edges of the quick ways for long double, complex and Bessel functions. tests/math measures their accuracy. */
#define _GNU_SOURCE
#include "float_check.h"
#include <complex.h>

/* glibc is a few ulps off in places, and raises FE_INEXACT for some exact results. */
#ifdef __KEEL__
enum { IS_KEEL = 1 };
#else
enum { IS_KEEL = 0 };
#endif

static const int modes[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO, FE_TONEAREST};

static void exact_results(void)
{
    CHECK_EXACT(sqrtl(0x1.fffffffcp63L + 1), 0xffffffff);
    CHECK_EXACT(fdiml(0x1p200L, 0x1p199L), 0x1p199L);
    CHECK_EXACT(fminmagl(-3, 3), -3);
    CHECK_EXACT(lroundl(-0x1p61L + 0.5L), -0x1p61L);
    CHECK_EXACT(logbl(0x1p-16000L), -16000);
    CHECK_EXACT(hypotl(-5, 12), 13);
    if (!IS_KEEL)
        return;
    CHECK_EXACT(logl(1), 0.0);
    CHECK_EXACT(log2l(0x1p-16000L), -16000);
    CHECK_EXACT(acosl(1), 0.0);
    CHECK_EXACT(exp2l(-16400), 0x1p-16400L);
    CHECK_EXACT(exp10l(27), 1e27L);
    CHECK_EXACT(log10l(1e27L), 27);
    CHECK_EXACT(powl(-3, 39), -4052555153018976267.0L);
    CHECK_EXACT(powl(0.25, -5000), 0x1p10000L);
    CHECK_EXACT(powl(6561, 0.625), 243);
    CHECK_EXACT(powl(0x1p8192L, 0x1p-13), 2);
    CHECK_EXACT(cbrtl(-2642245.0L * 2642245 * 2642245), -2642245);
    CHECK_EXACT(tgammal(26), 15511210043330985984000000.0L);
    CHECK_EXACT(lgammal(2), 0.0);
    CHECK_EXACT(cimagl(csqrtl(CMPLXL(-5, -12))), -3);
    CHECK_EXACT(creal(csqrt(CMPLX(-5, 12))), 2);
}

/* Results next to a known number round to the right side of it. */
static void extremes(void)
{
    static const long double tiny = 0x1p-200L, below_one = 1 - LDBL_EPSILON / 2;
    fesetround(FE_DOWNWARD);
    CHECK_RAISES(expl(tiny), 1, FE_INEXACT, 0);
    CHECK_RAISES(expl(-tiny), below_one, FE_INEXACT, 0);
    CHECK_RAISES(cosl(tiny), below_one, FE_INEXACT, 0);
    CHECK_RAISES(sinl(tiny), tiny * below_one, FE_INEXACT, 0);
    CHECK_RAISES(sinl(-tiny), -tiny, FE_INEXACT, 0);
    CHECK_RAISES(log1pl(-tiny), -tiny * (1 + LDBL_EPSILON), FE_INEXACT, 0);
    CHECK_RAISES(erfl(9), below_one, FE_INEXACT, 0);
    CHECK_RAISES(erfcl(-9), 2 * below_one, FE_INEXACT, 0);
    CHECK_RAISES(tanhl(-41), -1, FE_INEXACT, 0);
    CHECK_RAISES(sinhl(-1e6), -INFINITY, FE_OVERFLOW | FE_INEXACT, ERANGE);
    fesetround(FE_UPWARD);
    CHECK_RAISES(j0(1e-30), 1, FE_INEXACT, 0);
    CHECK_RAISES(expm1l(-1e6), -below_one, FE_INEXACT, 0);
    fesetround(FE_TONEAREST);
}

static void ends_of_the_range(void)
{
    CHECK_RAISES(erfcl(200), 0, FE_UNDERFLOW | FE_INEXACT, ERANGE);
    CHECK_RAISES(jn(500, 1), 0, FE_UNDERFLOW | FE_INEXACT, ERANGE);
    CHECK_RAISES(ynf(40, 1), -INFINITY, FE_OVERFLOW | FE_INEXACT, ERANGE);
    CHECK_RAISES(yn(-501, 1), INFINITY, FE_OVERFLOW | FE_INEXACT, ERANGE);
    CHECK_RAISES(creal(ctanh(CMPLX(-1e6, 1))), -1, FE_UNDERFLOW | FE_INEXACT, 0);
    /* Powers of the smaller part mustn't underflow. */
    CHECK_RAISES(cimag(clog(CMPLX(0x1p-190, 0x1p190))), M_PI_2, FE_INEXACT, 0);
}

static void powers_on_axes(void)
{
    CHECK_SAME(cimag(cpow(-2, 3)), 0.0);
    CHECK_SAME(creal(cpow(-2, 3)), -8);
    CHECK_SAME(crealf(cpowf(-4, 0.5)), 0.0);
    CHECK_SAME(creal(cpow(CMPLX(1, -1), 2)), 0.0);
    CHECK_SAME(cimag(cpow(CMPLX(1, -1), 2)), -2);
}

static int is_near(_Float128 found, _Float128 expected, _Float128 epsilon)
{
    return fabsf128(found - expected) <= fabsf128(expected) * epsilon * (IS_KEEL ? 1 : 1e6);
}

/* Each short interval has a polynomial of its own. binary128 is computed in another way. */
static void every_piece(void)
{
    for (float x = 0.011f; x < 17; x += x < 4 ? 0.03125f : 0.25f) {
#define CHECK_PIECE(function, ...)                                          \
    do {                                                                    \
        _Float128 expected = function##f128(__VA_ARGS__);                   \
        CHECK(is_near(function##f(__VA_ARGS__), expected, FLT_EPSILON));    \
        CHECK(is_near(function(__VA_ARGS__), expected, DBL_EPSILON));       \
        CHECK(is_near(function##l(__VA_ARGS__), expected, LDBL_EPSILON));   \
    } while (0)
        CHECK_PIECE(j0, x);
        CHECK_PIECE(j1, -x);
        CHECK_PIECE(y0, x);
        CHECK_PIECE(y1, x);
        CHECK_PIECE(jn, 7, x);
        CHECK_PIECE(yn, 7, x);
        CHECK(is_near(erfcl(x), erfcf128(x), LDBL_EPSILON));
        CHECK(is_near(crealf(clog10f(CMPLXF(x, 2))), crealf128(clog10f128(CMPLXF128(x, 2))), FLT_EPSILON));
        CHECK(is_near(cimagl(clog10l(CMPLXL(x, 2))), cimagf128(clog10f128(CMPLXF128(x, 2))), LDBL_EPSILON));
    }
    CHECK_PIECE(jn, 3000, 2900);
    CHECK_PIECE(yn, 3000, 3100);
}

int main(void)
{
    for (int mode = 0; mode < 4; mode++) {
        fesetround(modes[mode]);
        exact_results();
    }
    if (IS_KEEL) {
        extremes();
        powers_on_axes();
    }
    ends_of_the_range();
    every_piece();
    return 0;
}
