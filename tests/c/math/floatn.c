/* The _FloatN types: each shape of function, the constants, classification, text, and conversions. */
// test-flags: -frounding-math
#define _GNU_SOURCE
#include "float_check.h"
#include <complex.h>
#include <locale.h>
#include <stdlib.h>
#include <wchar.h>

#define TESTS(type, s, S, LIMIT)                                                                        \
    {                                                                                                   \
        type one = 1, unit = __##LIMIT##_EPSILON__, whole, sine, cosine;                                \
        volatile type least = __##LIMIT##_DENORM_MIN__, signaling = SNAN##S;                            \
        int number;                                                                                     \
        CHECK(nextup##s(1) == one + unit && nextafter##s(0, 1) == least && fma##s(1, 1, unit) > 1);     \
        CHECK(acos##s(-1) == M_PI##s && sqrt##s(2) == M_SQRT2##s && log##s(2) == M_LN2##s);             \
        CHECK(frexp##s(8, &number) == 0.5 && number == 4 && scalbln##s(1, 3) == 8);                     \
        CHECK(modf##s(2.5, &whole) == 0.5 && whole == 2 && llrint##s(2.5) == 2);                        \
        CHECK(remquo##s(7, 2, &number) == -1 && number == 4 && jn##s(0, 0) == 1);                       \
        CHECK(lgamma##s##_r(-0.5, &number) > 1 && number == -1 && isnan(nan##s("")));                   \
        CHECK(llogb##s(least) == __##LIMIT##_MIN_EXP__ - __##LIMIT##_MANT_DIG__);                       \
        sincos##s(0, &sine, &cosine);                                                                   \
        CHECK(sine == 0 && cosine == 1 && fmaxmag##s(-2, 1) == -2 && fminimum##s(1, 2) == 1);           \
        CHECK_POLE(log##s(0), -HUGE_VAL_##S);                                                           \
        CHECK_DOMAIN_ERROR(sqrt##s(-1));                                                                \
        CHECK(csqrt##s(CMPLX##S(-4, 0)) == CMPLX##S(0, 2) && cabs##s(CMPLX##S(3, 4)) == 5);             \
        CHECK(cimag##s(conj##s(CMPLX##S(1, unit))) == -unit && clog10##s(100) == 2);                    \
        CHECK(issignaling(signaling) && !issignaling(one) && issubnormal(least) && !iszero(least));     \
        CHECK(iseqsig(one, 1) && !iseqsig(one, one + unit) && signbit(-least) && iscanonical(least));   \
        CHECK_RAISES(iseqsig(one, NAN), 0, FE_INVALID, EDOM);                                           \
        char text[64], *end;                                                                            \
        wchar_t *wide_end;                                                                              \
        strfrom##s(text, sizeof text, "%.40g", one + unit);                                             \
        CHECK(strto##s(text, &end) == one + unit && !*end && strto##s##_l("0x1p-3", NULL, c) == 0.125); \
        CHECK(wcsto##s(L" -2.5x", &wide_end) == -2.5 && *wide_end == L'x');                             \
        CHECK(wcsto##s##_l(L"0.1", NULL, c) == one / 10);                                               \
    }

static void check_text(const char *format, _Float128 value, const char *expected)
{
    char text[80];
    strfromf128(text, sizeof text, format, value);
    CHECK_STR(text, expected);
}

static void binary128_text(void)
{
    check_text("%.33f", M_PIf128, "3.141592653589793238462643383279503");
    check_text("%a", 1 + __FLT128_EPSILON__, "0x1.0000000000000000000000000001p+0");
    check_text("%A", -__FLT128_DENORM_MIN__, "-0X0.0000000000000000000000000001P-16382");
    check_text("%.5e", __FLT128_DENORM_MIN__, "6.47518e-4966");
    check_text("%.20G", __FLT128_MAX__, "1.1897314953572317651E+4932");
    check_text("%f", -HUGE_VAL_F128, "-inf");
    CHECK_RAISES(strtof128("6.5e-4966", NULL), __FLT128_DENORM_MIN__, FE_UNDERFLOW | FE_INEXACT, ERANGE);
    CHECK_RAISES(strtof128("1.2e4932", NULL), INFINITY, FE_OVERFLOW | FE_INEXACT, ERANGE);
    /* 2^113 + 1 is halfway between two numbers. */
    CHECK(strtof128("10384593717069655257060992658440193", NULL) == 0x1p113f128);
    CHECK(strtof128("10384593717069655257060992658440193.00000000000000000000001", NULL) == 0x1p113f128 + 2);
    _Float128 tagged = strtof128("nan(0x123)", NULL);
    CHECK(getpayloadf128(&tagged) == 0x123);
}

static void binary128_conversions(void)
{
    volatile _Float128 above_one = 1 + __FLT128_EPSILON__;
    volatile long double least = LDBL_TRUE_MIN;
    CHECK_EXACT((long double)((_Float128)least * 2), 2 * LDBL_TRUE_MIN);
    fesetround(FE_UPWARD);
    CHECK_GIVES((long double)above_one, 1 + LDBL_EPSILON);
    fesetround(FE_TONEAREST);
}

int main(void)
{
    locale_t c = newlocale(LC_ALL_MASK, "C", 0);
    TESTS(_Float32, f32, F32, FLT32)
    TESTS(_Float64, f64, F64, FLT64)
    TESTS(_Float32x, f32x, F32X, FLT32X)
    TESTS(_Float64x, f64x, F64X, FLT64X)
    TESTS(_Float128, f128, F128, FLT128)
    binary128_text();
    binary128_conversions();
#ifdef __x86_64__
    CHECK_RAISES(fmal(INFINITY, 0, NAN), NAN, FE_INVALID, 0);
    CHECK_RAISES(ffmal(INFINITY, 0, NAN), NAN, FE_INVALID, 0);
    CHECK_RAISES(dfmal(0, -INFINITY, NAN), NAN, FE_INVALID, 0);
#endif
    CHECK_RAISES(f64xfmaf128(0, INFINITY, NAN), NAN, FE_INVALID, 0);
    CHECK_RAISES(fmaf128(0, INFINITY, NAN), NAN, FE_INVALID, 0);
    return 0;
}
