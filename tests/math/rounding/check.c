/* Reads the cases that cases.c writes, and checks values, flags and errno in every rounding mode.
 *
 * On x86_64 it checks each case without FMA too, if the link gives it keel's record of the processor. */
#define _GNU_SOURCE
#include "rounding.h"
#include <errno.h>
#include <fenv.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

enum { BLOCK = 1024, REPORTS_EACH = 5, WITHOUT_FMA = 1 };

extern unsigned char keel_cpu_level __attribute__((weak));

#define NAME(name, ...) #name,
static const char *const names[] = {FUNCTIONS(NAME)};
static long case_count, fault_count, faults[FUNCTION_COUNT][2];

struct outcome {
    double value;
    int flags, error;
};

#ifdef __x86_64__
static const bool IS_TINY_AFTER_ROUNDING = true;
/* The library's functions take far longer, as they handle the x87 unit too. */
static void clear_flags(void) { __builtin_ia32_ldmxcsr(__builtin_ia32_stmxcsr() & ~0x3f); }
static int raised_flags(void) { return __builtin_ia32_stmxcsr() & FE_ALL_EXCEPT; }
#else
static const bool IS_TINY_AFTER_ROUNDING = false;
static void clear_flags(void) { feclearexcept(FE_ALL_EXCEPT); }
static int raised_flags(void) { return fetestexcept(FE_ALL_EXCEPT); }
#endif

/* The significand without its last bits, of which at least two go. */
static uint64_t shortened(const struct rounding_case *truth, int dropped, int mode, bool *inexact)
{
    dropped = dropped < 63 ? dropped : 63;
    uint64_t kept = truth->significand >> dropped, rest = truth->significand - (kept << dropped);
    *inexact = rest;
    if (mode == FE_TONEAREST)
        return kept + (rest + kept % 2 > 1ul << (dropped - 1));
    return kept + (rest && mode == (truth->negative ? FE_DOWNWARD : FE_UPWARD));
}

static struct outcome expected(const struct rounding_case *truth, int mode)
{
    double sign = truth->negative ? -1 : 1;
    if (truth->kind != NUMBER) {
        const struct outcome special[] = {
            [ZERO] = {0, 0, 0}, [POLE] = {INFINITY, FE_DIVBYZERO, ERANGE}, [UNDEFINED] = {NAN, FE_INVALID, EDOM}};
        struct outcome outcome = special[truth->kind];
        return (struct outcome){copysign(outcome.value, sign), outcome.flags, outcome.error};
    }
    int precision = truth->is_float ? 24 : 53, highest = truth->is_float ? 127 : 1023, lowest = 1 - highest;
    bool inexact;
    int rounded_exponent = truth->exponent + (shortened(truth, TRUE_BITS - precision, mode, &inexact) >> precision);
    if (rounded_exponent > highest) {
        bool is_infinite = mode == FE_TONEAREST || mode == (truth->negative ? FE_DOWNWARD : FE_UPWARD);
        double largest = truth->is_float ? 0x1.fffffep127 : 0x1.fffffffffffffp1023;
        return (struct outcome){sign * (is_infinite ? INFINITY : largest), FE_OVERFLOW | FE_INEXACT, ERANGE};
    }
    int exponent = truth->exponent < lowest ? lowest : truth->exponent;
    uint64_t kept = shortened(truth, TRUE_BITS - precision + exponent - truth->exponent, mode, &inexact);
    uint64_t bits = ((uint64_t)(exponent - lowest) << (precision - 1)) + kept;
    union {
        uint64_t bits;
        double as_double;
        float as_float;
    } magnitude = {bits};
    bool is_tiny = (IS_TINY_AFTER_ROUNDING ? rounded_exponent : truth->exponent) < lowest;
    return (struct outcome){copysign(truth->is_float ? magnitude.as_float : magnitude.as_double, sign),
                            !inexact ? 0 : FE_INEXACT | (is_tiny ? FE_UNDERFLOW : 0), kept ? 0 : ERANGE};
}

#define ARGUMENTS_UNARY (truth->x)
#define ARGUMENTS_ANGLE (truth->x, truth->y)
#define ARGUMENTS_LEGS ARGUMENTS_ANGLE
#define ARGUMENTS_POWER ARGUMENTS_ANGLE
#define ARGUMENTS_COUNT (truth->x, truth->n)
#define CALL(name, shape, ...) \
    case ID_##name:            \
        return truth->is_float ? name##f ARGUMENTS_##shape : name ARGUMENTS_##shape;

static __attribute__((noinline)) double call(const struct rounding_case *truth)
{
    switch (truth->function) {
        FUNCTIONS(CALL)
    }
    return NAN;
}

static bool is_same(double found, double wanted)
{
    return isnan(wanted) ? isnan(found) : !memcmp(&found, &wanted, sizeof found);
}

static bool do_pairs_agree(const struct rounding_case *truth, double wanted)
{
    if (truth->function != ID_sin && truth->function != ID_cos)
        return true;
    double doubles[2];
    float floats[2];
    if (truth->is_float)
        sincosf(truth->x, &floats[0], &floats[1]);
    else
        sincos(truth->x, &doubles[0], &doubles[1]);
    return is_same(truth->is_float ? floats[truth->function == ID_cos] : doubles[truth->function == ID_cos], wanted);
}

static void check(const struct rounding_case *truth, int mode, const char *variant)
{
    struct outcome wanted = expected(truth, mode), found;
    errno = 0;
    clear_flags();
    found.value = call(truth);
    found.flags = raised_flags();
    found.error = errno;
    /* Rounding away from zero turns what would vanish into the smallest number, with or without an error. */
    if (mode != FE_TONEAREST && wanted.flags & FE_UNDERFLOW && found.error == ERANGE)
        wanted.error = ERANGE;
    if (is_same(found.value, wanted.value) && found.flags == wanted.flags && found.error == wanted.error &&
        do_pairs_agree(truth, wanted.value))
        return;
    fault_count++;
    if (faults[truth->function][truth->is_float]++ < REPORTS_EACH)
        printf("%s%s(%a, %a or %ld) in mode %#x%s: %a, flags %#x, errno %d; not %a, %#x, %d\n", names[truth->function],
               truth->is_float ? "f" : "", truth->x, truth->y, truth->n, mode, variant, found.value, found.flags,
               found.error, wanted.value, wanted.flags, wanted.error);
}

static void check_block(const struct rounding_case *cases, size_t count, const char *variant)
{
    static const int modes[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO, FE_TONEAREST};
    for (int mode = 0; mode < 4; mode++) {
        fesetround(modes[mode]);
        for (size_t index = 0; index < count; index++)
            check(&cases[index], modes[mode], variant);
    }
}

int main(void)
{
    static struct rounding_case cases[BLOCK];
    for (size_t count; (count = fread(cases, sizeof *cases, BLOCK, stdin)); case_count += count) {
        check_block(cases, count, "");
        if (&keel_cpu_level) {
            unsigned char level = keel_cpu_level;
            keel_cpu_level = WITHOUT_FMA;
            check_block(cases, count, " without FMA");
            keel_cpu_level = level;
        }
    }
    const char *variants = &keel_cpu_level ? ", with and without FMA" : "";
    printf("%ld cases in four modes%s: %ld faults\n", case_count, variants, fault_count);
    return fault_count || !case_count;
}
