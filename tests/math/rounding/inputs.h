/* Seeded arguments for the correctly rounded functions. */
#ifndef INPUTS_H
#define INPUTS_H

#include "rounding.h"
#include <mpfr.h>

struct function {
    const char *name;
    enum shape shape;
    double low, high;
    union {
        int (*UNARY)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
        int (*ANGLE)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);
        int (*LEGS)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);
        int (*POWER)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);
        int (*COUNT)(mpfr_ptr, mpfr_srcptr, long, mpfr_rnd_t);
    } truth;
};

extern const struct function functions[FUNCTION_COUNT];

/* Fills in the true value. */
void solve(struct rounding_case *found);

/* Starts on the function and format of `first`. */
void start_inputs(const struct rounding_case *first, uint64_t seed);
/* Fills in finite arguments. */
void next_input(struct rounding_case *found);

#endif
