/* Every vector form of every function, against the scalar function of the next wider type.
   `vector COUNT [NAME]` tries that many arguments and prints the largest errors; a COUNT of `all` is every float. */
// test-cpus: Nehalem SandyBridge
#define _GNU_SOURCE
#include "check.h"
#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef __KEEL__
#define MOST_ULPS 1
#else
#define MOST_ULPS 4
#endif

#define COMMON(ONE, TWO)                                                                                               \
    ONE(acos) ONE(acosh) ONE(asin) ONE(asinh) ONE(atan) ONE(atanh) ONE(cbrt) ONE(cos) ONE(cosh) ONE(erf) ONE(erfc)     \
    ONE(exp) ONE(exp10) ONE(exp2) ONE(expm1) ONE(log) ONE(log10) ONE(log1p) ONE(log2) ONE(sin) ONE(sinh) ONE(tan)      \
    ONE(tanh) TWO(atan2) TWO(hypot) TWO(pow)

#ifdef __x86_64__
#define FUNCTIONS COMMON
#define FORMS(FORM, ...)                                                                                               \
    FORM(bN2, , 16, "sse2", __VA_ARGS__) FORM(cN4, , 32, "avx", __VA_ARGS__) FORM(dN4, , 32, "avx2", __VA_ARGS__)      \
    FORM(eN8, , 64, "avx512f", __VA_ARGS__) FORM(bN4, f, 16, "sse2", __VA_ARGS__) FORM(cN8, f, 32, "avx", __VA_ARGS__) \
    FORM(dN8, f, 32, "avx2", __VA_ARGS__) FORM(eN16, f, 64, "avx512f", __VA_ARGS__)
#define NEEDS(feature) __attribute__((target(feature)))
#define HAS(feature) __builtin_cpu_supports(feature)
#else
#define FUNCTIONS(ONE, TWO)                                                                                            \
    COMMON(ONE, TWO) ONE(acospi) ONE(asinpi) ONE(atanpi) ONE(cospi) ONE(exp10m1) ONE(exp2m1) ONE(log10p1) ONE(log2p1)  \
    ONE(logp1) ONE(rsqrt) ONE(sinpi) ONE(tanpi) TWO(atan2pi)
#define FORMS(FORM, ...) FORM(nN2, , 16, , __VA_ARGS__) FORM(nN4, f, 16, , __VA_ARGS__) FORM(nN2, f, 8, , __VA_ARGS__)
#define NEEDS(feature)
#define HAS(feature) 1
#endif

enum { BATCH = 64 };
typedef union {
    double doubles[BATCH];
    float floats[BATCH];
} __attribute__((aligned(64))) batch;

#define CALLER(form, suffix, size, feature, unused)                                                                    \
    NEEDS(feature) static void call_##form##suffix(void (*function)(void), batch *x, batch *y, batch *results)         \
    {                                                                                                                  \
        typedef __typeof__(0.0##suffix) vector __attribute__((vector_size(size), may_alias));                          \
        for (unsigned index = 0; index < BATCH * sizeof(0.0##suffix) / size; index++)                                  \
            ((vector *)results)[index] =                                                                               \
                ((vector(*)(vector, vector))function)(((vector *)x)[index], ((vector *)y)[index]);                     \
    }
FORMS(CALLER, )

#define DECLARE(form, suffix, size, feature, name) void _ZGV##form##name##suffix(void);
#define DECLARE_ONE(name) FORMS(DECLARE, v_##name)
#define DECLARE_TWO(name) FORMS(DECLARE, vv_##name)
FUNCTIONS(DECLARE_ONE, DECLARE_TWO)

struct form {
    const char *name;
    int is_float, is_usable;
    void (*call)(void (*)(void), batch *, batch *, batch *), (*function)(void);
    double worst, x, y;
};

struct function {
    const char *name;
    double (*one)(double), (*two)(double, double);
    long double (*wide_one)(long double), (*wide_two)(long double, long double);
    struct form forms[9];
};

static unsigned long seed = 1;

static unsigned long random_bits(void)
{
    unsigned long bits = seed += 0x9e3779b97f4a7c15;
    bits = (bits ^ bits >> 32) * 0xd6e8feb86659fd93;
    bits = (bits ^ bits >> 32) * 0xd6e8feb86659fd93;
    return bits ^ bits >> 32;
}

/* From -1 to 1, with every bit random. */
static double signed_fraction(void)
{
    return (long)random_bits() * 0x1p-63;
}

static double argument(int is_float)
{
    static const double special[] =
        {0, 1, 2, 0.5, 10, 1000, INFINITY, NAN, FLT_MIN, FLT_MAX, DBL_MIN, DBL_MAX, 0x1p-149};
    unsigned choice = random_bits() >> 32, range = is_float ? 150 : 1075;
    double sign = choice & 16 ? -1 : 1, nudge = ldexp(signed_fraction(), -(int)(random_bits() % (is_float ? 26 : 55)));
    switch (choice % 16) {
    case 0:
        return sign * special[random_bits() % (sizeof special / sizeof *special)];
    case 1:
        return ldexp(signed_fraction(), (int)(random_bits() % (2 * range)) - range);
    case 2:
        return sign * (1 + nudge);
    case 3:
        return (random_bits() >> (40 + random_bits() % 24)) * (choice & 32 ? M_PI_4 : 0.5) * (1 + nudge / 256);
    case 4:
        return nudge;
    case 5:
        return signed_fraction() * (is_float ? 160 : 1100);
    default:
        return ldexp(signed_fraction(), (int)(random_bits() % 9) - 3);
    }
}

static double ulps(double found, long double exact, int is_float)
{
    double rounded = is_float ? (float)exact : (double)exact;
    if (isnan(found) || isnan(rounded))
        return isnan(found) && isnan(rounded) ? 0 : INFINITY;
    if (!signbit(found) != !signbit(rounded) && MOST_ULPS == 1)
        return INFINITY;
    if (isinf(rounded) || exact == 0)
        return found == rounded ? 0 : INFINITY;
    int exponent =
        ilogb(fmax(fabs(rounded) * (fabsl(exact) < fabs(rounded) ? 1 - 0x1p-53 : 1), is_float ? FLT_MIN : DBL_MIN));
    return (double)((found - exact) / ldexp(1, exponent) * (found < exact ? -1 : 1)) * (is_float ? 0x1p23 : 0x1p52);
}

/* Tries a batch of random arguments, or of the floats from `first` on. */
static void try_batch(struct function *function, int is_float, long first)
{
    batch x, y, results;
    double first_arguments[BATCH], second_arguments[BATCH];
    long double exact[BATCH];
    for (int index = 0; index < BATCH; index++) {
        double a = argument(is_float), b = function->two ? argument(is_float) : 0;
        /* Powers near the ends of the range have the largest errors. */
        if (function->two == pow && random_bits() % 2)
            a = fabs(a), b = signed_fraction() * (is_float ? 90 : 720) / log(a);
        if (first >= 0)
            a = (union { unsigned bits; float value; }){first + index}.value;
        if (is_float) {
            a = x.floats[index] = a, b = y.floats[index] = b;
            exact[index] = function->two ? function->two(a, b) : function->one(a);
        } else {
            x.doubles[index] = a, y.doubles[index] = b;
            exact[index] = function->two ? function->wide_two(a, b) : function->wide_one(a);
        }
        first_arguments[index] = a, second_arguments[index] = b;
    }
    double previous[BATCH];
    int is_first = 1;
    for (struct form *form = function->forms; form->name; form++) {
        if (!form->is_usable || form->is_float != is_float)
            continue;
        form->call(form->function, &x, &y, &results);
        double found[BATCH];
        for (int index = 0; index < BATCH; index++)
            found[index] = is_float ? results.floats[index] : results.doubles[index];
        /* Forms mostly agree, and judging is the slow part. */
        if (!is_first && !memcmp(found, previous, sizeof found))
            continue;
        is_first = !memcpy(previous, found, sizeof found);
        for (int index = 0; index < BATCH; index++) {
            double error = ulps(found[index], exact[index], is_float);
            if (error > form->worst)
                form->worst = error, form->x = first_arguments[index], form->y = second_arguments[index];
        }
    }
}

#ifdef __x86_64__
/* gcc never calls this form, which passes its last pair of pointers on the stack. */
NEEDS("avx") static void check_eight_sincosf(void)
{
    typedef float floats __attribute__((vector_size(32)));
    typedef long pair __attribute__((vector_size(16)));
    void _ZGVcN8vvv_sincosf(floats, pair, pair, pair, pair, pair, pair, pair, pair);
    float results[16];
#define AT(index) ((pair){(long)&results[index], (long)&results[index + 1]})
    _ZGVcN8vvv_sincosf((floats){0, 1, 2, 3, 4, 5, 6, 7}, AT(0), AT(2), AT(4), AT(6), AT(8), AT(10), AT(12), AT(14));
    for (int lane = 0; lane < 8; lane++)
        CHECK(fabs(results[lane] - sin(lane)) < 1e-6 && fabs(results[8 + lane] - cos(lane)) < 1e-6);
}
#endif

#define FORM(form, suffix, size, feature, name) \
    {#form #suffix, sizeof(0.0##suffix) == 4, HAS(feature), call_##form##suffix, _ZGV##form##name##suffix, 0, 0, 0},
#define ONE(name) {#name, name, 0, name##l, 0, {FORMS(FORM, v_##name)}},
#define TWO(name) {#name, 0, name, 0, name##l, {FORMS(FORM, vv_##name)}},

int main(int count, char **arguments)
{
    struct function functions[] = {FUNCTIONS(ONE, TWO)};
    int failures = 0, tries_all = count > 1 && !strcmp(arguments[1], "all");
    long total = tries_all ? 1L << 32 : count > 1 ? atol(arguments[1]) : 1024;
    for (struct function *function = functions; function < *(&functions + 1); function++) {
        if ((count > 2 && strcmp(arguments[2], function->name)) || (tries_all && function->two))
            continue;
        for (long done = 0; done < total; done += BATCH)
            for (int is_float = tries_all; is_float < 2; is_float++)
                try_batch(function, is_float, tries_all ? done : -1);
        for (struct form *form = function->forms; form->name; form++) {
            failures += form->worst > MOST_ULPS;
            if (form->worst > (count > 1 ? 0 : MOST_ULPS))
                printf("%-8s %-6s %.3f ulp at %a %a\n", function->name, form->name, form->worst, form->x, form->y);
        }
    }
#ifdef __x86_64__
    if (HAS("avx"))
        check_eight_sincosf();
#endif
    return failures != 0;
}
