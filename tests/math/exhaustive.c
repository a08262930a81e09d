/* Checks that a float function rounds correctly on all 2^32 arguments: exhaustive NAME. Without a name it lists them.
 *
 * The host's double function decides an argument unless its value is close to a rounding boundary; then MPFR does.
 * keel's functions are linked in under the prefix keel_. WITHOUT_FMA in the environment hides FMA from them. */
#define _GNU_SOURCE
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "true_functions.h"

/* The host's functions are trusted to a relative 2^-45, which is over 100 of their ulps. */
static const double TOLERANCE = 0x1p-45;
enum { BLOCK = 4096 };
static const uint32_t SIGN = 0x80000000;

/* x86_64's record of the processor: 1 for one without FMA. */
extern unsigned char keel_cpu_level __attribute__((weak));

/* These take exact steps to an angle below a right one. */
static double host_sinpi(double x)
{
    if (!isfinite(x) || x == trunc(x))
        return x * 0;
    double rest = x - 2 * round(x / 2);
    return sin(M_PI * (fabs(rest) > 0.5 ? copysign(1, rest) - rest : rest));
}

static double host_cospi(double x)
{
    return sin(M_PI * (0.5 - fabs(x - 2 * round(x / 2))));
}

static double host_tanpi(double x)
{
    return host_sinpi(x) / host_cospi(x);
}

static double host_asinpi(double x) { return asin(x) / M_PI; }
static double host_acospi(double x) { return acos(x) / M_PI; }
static double host_atanpi(double x) { return atan(x) / M_PI; }
static double host_exp2m1(double x) { return fabs(x) < 1 ? expm1(x * M_LN2) : exp2(x) - 1; }
static double host_exp10m1(double x) { return fabs(x) < 1 ? expm1(x * M_LN10) : exp10(x) - 1; }
static double host_log2p1(double x) { return log1p(x) / M_LN2; }
static double host_log10p1(double x) { return log1p(x) / M_LN10; }
static double host_rsqrt(double x) { return 1 / sqrt(x); }

enum symmetry { NONE, EVEN, ODD };

/* X(name, host's function, true value, symmetry, a magnitude below which it is monotonic). */
#define MONOTONIC(X, name, symmetry) X(name, name, mpfr_##name, symmetry, INFINITY)
#define NEWER(X, name, symmetry) X(name, host_##name, mpfr_##name, symmetry, INFINITY)
#define FUNCTIONS(X)                                                                                             \
    MONOTONIC(X, exp, NONE) MONOTONIC(X, log, NONE) X(sin, sin, mpfr_sin, ODD, 1) X(cos, cos, mpfr_cos, EVEN, 1) \
    MONOTONIC(X, exp2, NONE) MONOTONIC(X, log2, NONE) MONOTONIC(X, exp10, NONE) MONOTONIC(X, log10, NONE)        \
    MONOTONIC(X, expm1, NONE) MONOTONIC(X, log1p, NONE) X(tan, tan, mpfr_tan, ODD, 1) MONOTONIC(X, asin, ODD)    \
    MONOTONIC(X, acos, NONE) MONOTONIC(X, atan, ODD) MONOTONIC(X, sinh, ODD) MONOTONIC(X, cosh, EVEN)            \
    MONOTONIC(X, tanh, ODD) MONOTONIC(X, asinh, ODD) MONOTONIC(X, acosh, NONE) MONOTONIC(X, atanh, ODD)          \
    MONOTONIC(X, cbrt, ODD) MONOTONIC(X, erf, ODD) MONOTONIC(X, erfc, NONE) MONOTONIC(X, sqrt, NONE)             \
    X(sinpi, host_sinpi, mpfr_sinpi, ODD, 0) X(cospi, host_cospi, mpfr_cospi, EVEN, 0.25)                        \
    X(tanpi, host_tanpi, mpfr_tanpi, ODD, 0) X(lgamma, lgamma, true_lgamma, NONE, 0.25)                          \
    X(tgamma, tgamma, mpfr_gamma, NONE, 0) X(rsqrt, host_rsqrt, true_rsqrt, NONE, INFINITY)                      \
    NEWER(X, asinpi, ODD) NEWER(X, acospi, NONE) NEWER(X, atanpi, ODD) NEWER(X, exp2m1, NONE)                    \
    NEWER(X, exp10m1, NONE) NEWER(X, log2p1, NONE) NEWER(X, log10p1, NONE)

#define DECLARE(name, ...) float keel_##name##f(float);
FUNCTIONS(DECLARE)

#define DESCRIBE(name, ...) {#name "f", keel_##name##f, __VA_ARGS__},
static const struct function {
    const char *name;
    float (*keel)(float);
    double (*host)(double);
    int (*truth)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
    enum symmetry symmetry;
    float monotonic_below;
} functions[] = {FUNCTIONS(DESCRIBE)};

typedef union {
    uint32_t bits;
    float value;
} number;

static unsigned long faults, close_calls;

static float correctly_rounded(const struct function *function, float x)
{
    double estimate = function->host(x);
    float low = estimate * (1 - TOLERANCE), high = estimate * (1 + TOLERANCE);
    if (low == high || isnan(low))
        return low;
    close_calls++;
    MPFR_DECL_INIT(value, 24);
    mpfr_set_flt(value, x, MPFR_RNDN);
    mpfr_subnormalize(value, function->truth(value, value, MPFR_RNDN), MPFR_RNDN);
    return mpfr_get_flt(value, MPFR_RNDN);
}

static void compare(const struct function *function, uint32_t start, const number expected[BLOCK])
{
    for (uint32_t index = 0; index < BLOCK; index++) {
        number x = {start + index}, found = {.value = function->keel(x.value)};
        if (found.bits == expected[index].bits || (isnan(found.value) && isnan(expected[index].value)))
            continue;
        if (faults++ < 20)
            printf("%s(%a) is %a, not %a\n", function->name, x.value, found.value, expected[index].value);
    }
}

/* Fills in the values from `low` to `high`. Where a monotonic function has the same at both ends, it has no other. */
static void bisect(const struct function *function, uint32_t start, number values[BLOCK], uint32_t low, uint32_t high)
{
    if (values[low].bits == values[high].bits) {
        for (uint32_t index = low; index < high; index++)
            values[index] = values[low];
    } else if (high - low > 1) {
        uint32_t middle = (low + high) / 2;
        values[middle].value = correctly_rounded(function, (number){start + middle}.value);
        bisect(function, start, values, low, middle);
        bisect(function, start, values, middle, high);
    }
}

/* Whether f(x)/x is too near 1 for f(x) to round away from x. It only comes nearer toward zero. */
static bool is_identity(const struct function *function, float x)
{
    return fabsf(x) < 0x1p-10f && fabs(function->host(x) / x - 1) < 0x1p-26;
}

static void fill(const struct function *function, uint32_t start, number values[BLOCK])
{
    float first = (number){start}.value, last = (number){start + BLOCK - 1}.value;
    if (start & SIGN && function->symmetry) {
        for (uint32_t index = 0; index < BLOCK; index++)
            values[index].bits ^= function->symmetry == ODD ? SIGN : 0;
    } else if (is_identity(function, last)) {
        for (uint32_t index = 0; index < BLOCK; index++)
            values[index].bits = start + index;
    } else if (fabsf(last) < function->monotonic_below) {
        values[0].value = correctly_rounded(function, first);
        values[BLOCK - 1].value = correctly_rounded(function, last);
        bisect(function, start, values, 0, BLOCK - 1);
    } else {
        for (uint32_t index = 0; index < BLOCK; index++)
            values[index].value = correctly_rounded(function, (number){start + index}.value);
    }
}

int main(int count, char **arguments)
{
    if (&keel_cpu_level && getenv("WITHOUT_FMA"))
        keel_cpu_level = 1;
    mpfr_set_emin(-148);
    mpfr_set_emax(128);
    for (size_t index = 0; index < sizeof functions / sizeof *functions; index++) {
        const struct function *function = &functions[index];
        if (count < 2) {
            puts(function->name);
        } else if (strcmp(function->name, arguments[1]) == 0) {
            static number expected[BLOCK];
            for (uint32_t start = 0; start < SIGN; start += BLOCK) {
                fill(function, start, expected);
                compare(function, start, expected);
                fill(function, start | SIGN, expected);
                compare(function, start | SIGN, expected);
            }
            printf("%s: %lu wrong; MPFR decided %lu arguments\n", function->name, faults, close_calls);
            return faults != 0;
        }
    }
    return count >= 2;
}
