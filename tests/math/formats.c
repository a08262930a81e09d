/* Converting between MPFR numbers and the formats, whichever the judge's own long double is. */
#include "judge.h"
#include <math.h>

/* Only the x87 format stores its leading bit. */
static int stored_bits(const struct format *format)
{
    return format->precision - (format->precision != 64);
}

static long lowest_exponent(const struct format *format)
{
    return 1 - highest_exponent(format);
}

/* The exponent of a unit in the last place. */
static long ulp_exponent(mpfr_srcptr value, const struct format *format)
{
    long exponent = mpfr_zero_p(value) ? lowest_exponent(format) : mpfr_get_exp(value) - 1;
    return (exponent < lowest_exponent(format) ? lowest_exponent(format) : exponent) - format->precision + 1;
}

void decode(mpfr_ptr value, bits encoded, const struct format *format)
{
    bits leading = (bits)1 << (format->precision - 1), significand = encoded & (leading - 1);
    int top = encoded >> stored_bits(format), field = top & ((1 << format->exponent_bits) - 1);
    if (field > 2 * highest_exponent(format)) {
        if (significand)
            mpfr_set_nan(value);
        else
            mpfr_set_inf(value, 1);
    } else {
        significand |= field ? leading : 0;
        mpfr_set_ui_2exp(value, significand >> 64, 64, MPFR_RNDN);
        mpfr_add_ui(value, value, (unsigned long)significand, MPFR_RNDN);
        mpfr_mul_2si(value, value, field + !field - highest_exponent(format) - format->precision + 1, MPFR_RNDN);
    }
    mpfr_setsign(value, value, top >> format->exponent_bits & 1, MPFR_RNDN);
}

bits encode(mpfr_srcptr given, const struct format *format)
{
    NUMBER(value);
    NUMBER(upper);
    mpfr_set(value, given, MPFR_RNDN);
    round_to_format(value, format, MPFR_RNDN);
    bits leading = (bits)1 << (format->precision - 1), significand = leading | (mpfr_nan_p(value) ? leading / 2 : 0);
    long field = 2 * highest_exponent(format) + 1, sign = !!mpfr_signbit(value);
    if (mpfr_number_p(value)) {
        long unit = ulp_exponent(value, format);
        mpfr_abs(value, value, MPFR_RNDN);
        mpfr_mul_2si(value, value, -unit - 64, MPFR_RNDN);
        mpfr_modf(upper, value, value, MPFR_RNDN);
        mpfr_mul_2si(value, value, 64, MPFR_RNDN);
        significand = (bits)mpfr_get_ui(upper, MPFR_RNDN) << 64 | mpfr_get_ui(value, MPFR_RNDN);
        field = significand < leading ? 0 : unit + format->precision - 1 + highest_exponent(format);
    }
    bits stored = significand & (((bits)1 << stored_bits(format)) - 1);
    return (bits)(sign << format->exponent_bits | field) << stored_bits(format) | stored;
}

int round_to_format(mpfr_ptr value, const struct format *format, mpfr_rnd_t mode)
{
    if (!mpfr_regular_p(value))
        return 0;
    long unit = ulp_exponent(value, format);
    bool tiny = mpfr_get_exp(value) - 1 < lowest_exponent(format);
    mpfr_mul_2si(value, value, -unit, MPFR_RNDN);
    bool inexact = mpfr_rint(value, value, mode);
    mpfr_mul_2si(value, value, unit, MPFR_RNDN);
    if (mpfr_zero_p(value) || mpfr_get_exp(value) - 1 <= highest_exponent(format))
        return inexact ? INEXACT | (tiny ? UNDERFLOW : 0) : 0;
    int sign = mpfr_sgn(value);
    if (mode == MPFR_RNDN || mode == (sign > 0 ? MPFR_RNDU : MPFR_RNDD)) {
        mpfr_set_inf(value, sign);
    } else {
        mpfr_set_si_2exp(value, sign, format->precision, MPFR_RNDN);
        mpfr_sub_si(value, value, sign, MPFR_RNDN);
        mpfr_mul_2si(value, value, highest_exponent(format) + 1 - format->precision, MPFR_RNDN);
    }
    return OVERFLOW | INEXACT;
}

/* Infinity, and anything beyond the range, counts as the first power of two that is. */
static void clamp(mpfr_ptr clamped, mpfr_srcptr value, const struct format *format)
{
    if (mpfr_inf_p(value) || (mpfr_regular_p(value) && mpfr_get_exp(value) - 1 > highest_exponent(format)))
        mpfr_set_si_2exp(clamped, mpfr_sgn(value), highest_exponent(format) + 1, MPFR_RNDN);
    else
        mpfr_set(clamped, value, MPFR_RNDN);
}

double error_in_ulps(mpfr_srcptr found, mpfr_srcptr truth, const struct format *format)
{
    if (mpfr_nan_p(found) || mpfr_nan_p(truth))
        return mpfr_nan_p(found) && mpfr_nan_p(truth) ? 0 : INFINITY;
    NUMBER(difference);
    NUMBER(target);
    clamp(difference, found, format);
    clamp(target, truth, format);
    mpfr_sub(difference, difference, target, MPFR_RNDN);
    mpfr_mul_2si(difference, difference, -ulp_exponent(target, format), MPFR_RNDN);
    return fabs(mpfr_get_d(difference, MPFR_RNDZ));
}
