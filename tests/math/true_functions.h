/* The functions that MPFR lacks, or has in another form. */
#ifndef TRUE_FUNCTIONS_H
#define TRUE_FUNCTIONS_H

#include <mpfr.h>
#include <stdlib.h>

static inline int true_lgamma(mpfr_ptr result, mpfr_srcptr x, mpfr_rnd_t mode)
{
    int sign;
    return mpfr_lgamma(result, &sign, x, mode);
}

/* MPFR gives +infinity at -0, and IEEE 754 -infinity. */
static inline int true_rsqrt(mpfr_ptr result, mpfr_srcptr x, mpfr_rnd_t mode)
{
    return mpfr_zero_p(x) ? mpfr_ui_div(result, 1, x, mode) : mpfr_rec_sqrt(result, x, mode);
}

/* MPFR 4.2.0 gives 1 for powr(1, NaN), and mishandles a result that just underflows its range. */
static inline int true_powr(mpfr_ptr result, mpfr_srcptr x, mpfr_srcptr y, mpfr_rnd_t mode)
{
    mpfr_clear_underflow();
    int excess = mpfr_nan_p(y) ? mpfr_set(result, y, mode) : mpfr_powr(result, x, y, mode);
    if (!mpfr_regular_p(x) || !mpfr_regular_p(y) || !(mpfr_zero_p(result) || mpfr_underflow_p()))
        return excess;
    mpfr_set_si_2exp(result, 1, mpfr_get_emin() / 2, mode);
    return -1;
}

/* MPFR 4.2.0 can call a root of 1 exact when the count is negative and huge. */
static inline int true_rootn(mpfr_ptr result, mpfr_srcptr x, long count, mpfr_rnd_t mode)
{
    if (count > -(1L << 40) || !mpfr_regular_p(x) || (mpfr_sgn(x) < 0 && count % 2 == 0))
        return mpfr_rootn_si(result, x, count, mode);
    MPFR_DECL_INIT(root, 400);
    mpfr_rootn_ui(root, x, -(unsigned long)count, MPFR_RNDN);
    return mpfr_ui_div(result, 1, root, mode);
}

/* By an exact sum, as mpfr_compound_si of 4.2.0 is unreliable for extreme arguments. */
static inline int true_compoundn(mpfr_ptr result, mpfr_srcptr x, long count, mpfr_rnd_t mode)
{
    mpfr_t base;
    mpfr_init2(base, mpfr_get_prec(x) + 2 + (mpfr_regular_p(x) ? labs(mpfr_get_exp(x)) : 0));
    mpfr_add_ui(base, x, 1, MPFR_RNDN);
    int excess = 0;
    if (!mpfr_nan_p(base) && mpfr_sgn(base) < 0)
        mpfr_set_nan(result);
    else
        excess = mpfr_pow_si(result, base, count, mode);
    mpfr_clear(base);
    return excess;
}

#endif
