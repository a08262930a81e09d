/* Writes cases with their true values from MPFR, for check.c.
 *
 *     cases SAMPLES SEED [FUNCTION...]   seeded arguments; a name that ends in an extra f is the float function
 *     cases - FUNCTION                   a double function's arguments from the standard input, one case a line
 *
 * Without names, every double function and every float function of two arguments gets SAMPLES cases, and the other
 * float functions, which have an exhaustive check, a tenth of that. */
#include "inputs.h"
#include "../true_functions.h"
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define DESCRIBE(name, shape, low, high, truth) {#name, shape, low, high, {.shape = truth}},
const struct function functions[FUNCTION_COUNT] = {FUNCTIONS(DESCRIBE)};

enum { FAR_OUT_OF_RANGE = 5000 };

void solve(struct rounding_case *found)
{
    const struct function *function = &functions[found->function];
    MPFR_DECL_INIT(x, 53);
    MPFR_DECL_INIT(y, 53);
    MPFR_DECL_INIT(value, TRUE_BITS);
    mpfr_set_d(x, found->x, MPFR_RNDN);
    if (function->shape != COUNT)
        mpfr_set_d(y, found->y, MPFR_RNDN);
    bool inexact = function->shape == UNARY   ? function->truth.UNARY(value, x, MPFR_RNDZ)
                   : function->shape == COUNT ? function->truth.COUNT(value, x, found->n, MPFR_RNDZ)
                                              : function->truth.POWER(value, x, y, MPFR_RNDZ);
    found->negative = mpfr_signbit(value);
    bool is_number = inexact || mpfr_regular_p(value);
    found->kind = mpfr_nan_p(value) ? UNDEFINED : is_number ? NUMBER : mpfr_zero_p(value) ? ZERO : POLE;
    if (found->kind != NUMBER)
        return;
    if (!mpfr_regular_p(value))
        mpfr_set_si_2exp(value, 1, mpfr_zero_p(value) ? -FAR_OUT_OF_RANGE : FAR_OUT_OF_RANGE, MPFR_RNDN);
    long exponent = mpfr_get_exp(value) - 1;
    found->exponent = labs(exponent) < FAR_OUT_OF_RANGE ? exponent : FAR_OUT_OF_RANGE * (exponent < 0 ? -1 : 1);
    mpfr_set_exp(value, TRUE_BITS);
    found->significand = labs(mpfr_get_si(value, MPFR_RNDN)) | inexact;
}

static void emit(struct rounding_case *found)
{
    solve(found);
    if (fwrite(found, sizeof *found, 1, stdout) != 1)
        exit(2);
}

static void emit_seeded(struct rounding_case found, long samples, long seed)
{
    start_inputs(&found, seed);
    while (samples--) {
        next_input(&found);
        emit(&found);
    }
}

static void emit_listed(struct rounding_case found)
{
    for (char line[200], *rest; fgets(line, sizeof line, stdin);) {
        found.x = strtod(line, &rest);
        found.y = *rest == ',' ? strtod(rest + 1, NULL) : 0;
        if (rest != line && found.x - found.x == 0 && found.y - found.y == 0)
            emit(&found);
    }
}

static struct rounding_case named(const char *name)
{
    for (int index = 0; index < FUNCTION_COUNT; index++) {
        size_t length = strlen(functions[index].name);
        if (!strncmp(name, functions[index].name, length) && (!name[length] || !strcmp(name + length, "f")))
            return (struct rounding_case){.function = index, .is_float = name[length]};
    }
    fprintf(stderr, "no such function: %s\n", name);
    exit(2);
}

int main(int count, char **arguments)
{
    if (count < 3) {
        fputs("usage: cases SAMPLES SEED [FUNCTION...] | cases - FUNCTION\n", stderr);
        return 2;
    }
    long samples = atol(arguments[1]), seed = atol(arguments[2]);
    if (!strcmp(arguments[1], "-"))
        emit_listed(named(arguments[2]));
    for (int index = 3; index < count; index++)
        emit_seeded(named(arguments[index]), samples, seed);
    for (int index = 0; samples && count == 3 && index < FUNCTION_COUNT; index++) {
        emit_seeded((struct rounding_case){.function = index}, samples, seed);
        long fewer = functions[index].shape == UNARY ? samples / 10 : samples;
        emit_seeded((struct rounding_case){.function = index, .is_float = true}, fewer, seed);
    }
    return fflush(stdout) != 0;
}
