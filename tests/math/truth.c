/* The true values, from MPFR and MPC. */
#include "judge.h"
#include "true_functions.h"
#include <stdlib.h>

/* Enough for an error to show to many digits. */
enum { GUARD_BITS = 30, FAR_OUT_OF_RANGE = 100000 };

static int true_nearbyint(mpfr_ptr result, mpfr_srcptr x, mpfr_rnd_t mode)
{
    mpfr_rint(result, x, mode);
    return 0;
}

/* MPFR 4.2 exhausts memory on a negative order with a large argument. */
static int with_order(int (*function)(mpfr_ptr, long, mpfr_srcptr, mpfr_rnd_t), mpfr_ptr result, long order,
                      mpfr_srcptr x)
{
    int excess = function(result, labs(order), x, MPFR_RNDN), sign = order < 0 && order % 2 ? -1 : 1;
    mpfr_mul_si(result, result, sign, MPFR_RNDN);
    return excess * sign;
}

#define DESCRIBE(name, shape, bounds, arguments, truth) {#name, shape, bounds, arguments, {.shape = truth}},
const struct function functions[FUNCTION_COUNT] = {ALL_FUNCTIONS(DESCRIBE)};

/* Moves an inexact value slightly toward the true one, so that rounding it again does no harm. */
static void mark_inexact(mpfr_ptr result, mpfr_srcptr value, int excess)
{
    mpfr_set(result, value, MPFR_RNDN);
    if (excess > 0)
        mpfr_nextbelow(result);
    else if (excess < 0)
        mpfr_nextabove(result);
    if (mpfr_regular_p(result) && mpfr_get_exp(result) > FAR_OUT_OF_RANGE)
        mpfr_set_exp(result, FAR_OUT_OF_RANGE);
    if (mpfr_regular_p(result) && mpfr_get_exp(result) < -FAR_OUT_OF_RANGE)
        mpfr_set_exp(result, -FAR_OUT_OF_RANGE);
}

/* Returns the sign of the rounding error, or MPC's code for both signs. */
static int evaluate(mpc_ptr value, const struct question *question, mpc_t z[2], mpfr_rnd_t mode)
{
    const struct function *function = &functions[question->function];
    mpfr_ptr real = mpc_realref(value), x = mpc_realref(z[0]), y = mpc_imagref(z[0]);
    switch (function->shape) {
    case UNARY:
        return function->truth.UNARY(real, x, mode);
    case BINARY:
        return function->truth.BINARY(real, x, y, mode);
    case TERNARY:
        return function->truth.TERNARY(real, x, y, mpc_realref(z[1]), mode);
    case SCALING:
        return function->truth.SCALING(real, x, question->integer, mode);
    case WITH_ORDER:
        return with_order(function->truth.WITH_ORDER, real, question->integer, x);
    case COMPLEX:
        return function->truth.COMPLEX(value, z[0], MPC_RNDNN);
    default:
        return function->truth.COMPLEX_BINARY(value, z[0], z[1], MPC_RNDNN);
    }
}

int true_value(mpfr_t parts[2], const struct question *question, const struct format *format, mpfr_rnd_t mode)
{
    const struct function *function = &functions[question->function];
    mpc_t z[2], value;
    mpc_init2(z[0], format->precision);
    mpc_init2(z[1], format->precision);
    mpc_init2(value, format->precision + GUARD_BITS);
    bool any_nan = false;
    for (int index = 0; index < argument_count(function); index++) {
        mpfr_ptr argument = index % 2 ? mpc_imagref(z[index / 2]) : mpc_realref(z[index / 2]);
        decode(argument, question->arguments[index], format);
        any_nan |= mpfr_nan_p(argument);
    }
    /* This one is invalid even for a NaN. */
    any_nan &= question->function != ID_rootn || question->integer != 0;
    mpfr_clear_flags();
    int excess = evaluate(value, question, z, mode);
    int flags = (mpfr_divby0_p() ? DIVIDE_BY_ZERO : 0) | (mpfr_nan_p(mpc_realref(value)) && !any_nan ? INVALID : 0);
    mark_inexact(parts[0], mpc_realref(value), function->shape < COMPLEX ? excess : MPC_INEX_RE(excess));
    mark_inexact(parts[1], mpc_imagref(value), function->shape < COMPLEX ? 0 : MPC_INEX_IM(excess));
    mpc_clear(z[0]);
    mpc_clear(z[1]);
    mpc_clear(value);
    return flags;
}
