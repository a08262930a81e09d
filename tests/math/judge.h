/* What the parts of the judge share. */
#ifndef JUDGE_H
#define JUDGE_H

#include "functions.h"
#include <stdbool.h>
#include <stdio.h>

#include <mpc.h>

enum shape { UNARY, BINARY, TERNARY, SCALING, WITH_ORDER, COMPLEX, COMPLEX_BINARY };
enum bounds { REAL, BESSEL, PARTS, EXACT, FUSED, INTEGER };
enum arguments { ANY, EXPONENT, CANCELLING, ROOTS, COUNT, TO_FLOAT, TO_DOUBLE, TO_X87 };

struct function {
    const char *name;
    enum shape shape;
    enum bounds bounds;
    enum arguments arguments;
    union {
        int (*UNARY)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
        int (*BINARY)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);
        int (*TERNARY)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);
        int (*SCALING)(mpfr_ptr, mpfr_srcptr, long, mpfr_rnd_t);
        int (*WITH_ORDER)(mpfr_ptr, long, mpfr_srcptr, mpfr_rnd_t);
        int (*COMPLEX)(mpc_ptr, mpc_srcptr, mpc_rnd_t);
        int (*COMPLEX_BINARY)(mpc_ptr, mpc_srcptr, mpc_srcptr, mpc_rnd_t);
    } truth;
};

struct format {
    const char *suffix;
    int precision, exponent_bits;
};

static inline int highest_exponent(const struct format *format)
{
    return (1 << (format->exponent_bits - 1)) - 1;
}

static inline bool is_narrowing(const struct function *function)
{
    return function->arguments >= TO_FLOAT;
}

static inline const struct format *result_format(const struct function *function, const struct format *of_arguments)
{
    static const struct format narrow[] = {{"", 24, 8}, {"", 53, 11}, {"", 64, 15}};
    return is_narrowing(function) ? &narrow[function->arguments - TO_FLOAT] : of_arguments;
}

static inline int argument_count(const struct function *function)
{
    return (const int[]){1, 2, 3, 1, 1, 2, 4}[function->shape];
}

/* Declares a variable that is wide enough for a value of any format and its error. */
#define NUMBER(name) MPFR_DECL_INIT(name, 192)

/* formats.c */
void decode(mpfr_ptr value, bits encoded, const struct format *format);
bits encode(mpfr_srcptr value, const struct format *format);
/* Rounds in place, and returns the flags that this raises. */
int round_to_format(mpfr_ptr value, const struct format *format, mpfr_rnd_t mode);
double error_in_ulps(mpfr_srcptr found, mpfr_srcptr truth, const struct format *format);

/* arguments.c: the special values come first, and then seeded random ones. */
long special_count(const struct function *function);
void choose_arguments(struct question *question, long index, const struct function *function,
                      const struct format *format);

/* truth.c */
extern const struct function functions[FUNCTION_COUNT];
/* Sets both parts, rounded to odd, and returns the flags for an invalid operation or a pole. */
int true_value(mpfr_t parts[2], const struct question *question, const struct format *format, mpfr_rnd_t mode);

#endif
