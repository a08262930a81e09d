/* The vector forms of the math functions, beside libmvec. musl has none, and glibc 2.36 only those of x86_64. */
#include "bench.h"
#include <features.h>

#if defined __x86_64__ && (defined __GLIBC__ || defined __KEEL__)
enum { BYTES = 8192 };
static char arrays[3][BYTES] __attribute__((aligned(64)));

static void fill(int is_float, double low, double high)
{
    for (int array = 0; array < 2; array++)
        for (int index = 0; index < BYTES / (is_float ? 4 : 8); index++) {
            double value = low + (high - low) * (below(1 << 30) + 0.5) / (1 << 30);
            if (is_float)
                ((float *)arrays[array])[index] = value;
            else
                ((double *)arrays[array])[index] = value;
        }
}

#define RUNNER(size, feature)                                                                        \
    __attribute__((target(feature), noinline)) static void run_##size(void (*function)(void))        \
    {                                                                                                \
        typedef double vector __attribute__((vector_size(size), may_alias));                         \
        vector *x = (vector *)arrays[0], *y = (vector *)arrays[1], *results = (vector *)arrays[2];   \
        while (timing())                                                                             \
            for (size_t index = 0; index < BYTES / size * scale; index++)                            \
                results[index % (BYTES / size)] =                                                    \
                    ((vector(*)(vector, vector))function)(x[index % (BYTES / size)], y[index % (BYTES / size)]); \
    }
RUNNER(16, "sse2")
RUNNER(32, "avx")
RUNNER(64, "avx512f")

#define FORM(form, suffix, size, feature, arguments, name, low, high)                                \
    void _ZGV##form##arguments##_##name##suffix(void);                                               \
    static void form##name##suffix(void)                                                             \
    {                                                                                                \
        fill(sizeof(0.0##suffix) == 4, low, high);                                                   \
        run_##size(_ZGV##form##arguments##_##name##suffix);                                          \
    }                                                                                                \
    __attribute__((constructor)) static void add_##form##name##suffix(void)                          \
    {                                                                                                \
        static struct row row = {"libmvec, " feature ": " #name #suffix, SURVEY, form##name##suffix, 0}; \
        __builtin_cpu_init();                                                                        \
        if (__builtin_cpu_supports(feature))                                                         \
            add_row(&row);                                                                           \
    }

#define ROWS(...)                                                                                    \
    FORM(bN2, , 16, "sse2", __VA_ARGS__) FORM(bN4, f, 16, "sse2", __VA_ARGS__)                       \
    FORM(cN4, , 32, "avx", __VA_ARGS__) FORM(cN8, f, 32, "avx", __VA_ARGS__)                         \
    FORM(dN4, , 32, "avx2", __VA_ARGS__) FORM(dN8, f, 32, "avx2", __VA_ARGS__)                       \
    FORM(eN8, , 64, "avx512f", __VA_ARGS__) FORM(eN16, f, 64, "avx512f", __VA_ARGS__)

ROWS(v, acos, -1, 1)
ROWS(v, acosh, 1, 20)
ROWS(v, asin, -1, 1)
ROWS(v, asinh, -10, 10)
ROWS(v, atan, -10, 10)
ROWS(vv, atan2, -10, 10)
ROWS(v, atanh, -1, 1)
ROWS(v, cbrt, -100, 100)
ROWS(v, cos, -10, 10)
ROWS(v, cosh, -5, 5)
ROWS(v, erf, -4, 4)
ROWS(v, erfc, -4, 8)
ROWS(v, exp, -20, 20)
ROWS(v, exp10, -10, 10)
ROWS(v, exp2, -20, 20)
ROWS(v, expm1, -5, 5)
ROWS(vv, hypot, -10, 10)
ROWS(v, log, 0.01, 100)
ROWS(v, log10, 0.01, 100)
ROWS(v, log1p, -0.9, 10)
ROWS(v, log2, 0.01, 100)
ROWS(vv, pow, 0.1, 10)
ROWS(v, sin, -10, 10)
ROWS(v, sinh, -5, 5)
ROWS(v, tan, -10, 10)
ROWS(v, tanh, -5, 5)
#endif
