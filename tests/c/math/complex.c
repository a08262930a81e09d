/* Complex parts, extreme arguments, and the arithmetic that the compiler leaves to the library. */
#define _GNU_SOURCE
#include "float_check.h"
#include <complex.h>

#define POINT(T, re, im) __builtin_complex((T)(re), (T)(im))
#define CHECK_POINT(value, re, im) CHECK(same(__real__(value), re) && same(__imag__(value), im))
#define CHECK_NEAR(found, expected, epsilon) CHECK(fabsl((found) / (expected) - 1) <= 4 * (epsilon))

#define PARTS(T, S, L)                                                    \
    {                                                                     \
        CHECK_EXACT(creal##S(POINT(T, 3, NAN)), 3);                       \
        CHECK_EXACT(cimag##S(POINT(T, NAN, -0.0)), -0.0);                 \
        CHECK_EXACT(cabs##S(POINT(T, 3, -4)), 5);                         \
        CHECK_EXACT(cabs##S(POINT(T, NAN, -INFINITY)), INFINITY);         \
        CHECK_GIVES(carg##S(POINT(T, -1, -0.0)), -(T)M_PIl);              \
        CHECK_POINT(conj##S(POINT(T, 1, 0.0)), 1, -0.0);                  \
        CHECK_POINT(cproj##S(POINT(T, NAN, -INFINITY)), INFINITY, -0.0);  \
        CHECK_POINT(cproj##S(POINT(T, 1, 2)), 1, 2);                      \
        CHECK_POINT(clog10##S(POINT(T, 100, 0.0)), 2, 0.0);               \
        CHECK_POINT(csqrt##S(POINT(T, -4, -0.0)), 0.0, -2);               \
        CHECK_POINT(csqrt##S(POINT(T, -5, 12)), 2, 3);                    \
        CHECK_POINT(cpow##S(POINT(T, 1, 0.0), POINT(T, 5, 0.0)), 1, 0.0); \
    }

#define EXTREME_ARGUMENTS(T, S, L)                                                                                     \
    {                                                                                                                  \
        T large = L##_MAX, beyond = log##S(large) + 1;                                                                 \
        CHECK_NEAR(creal##S(clog##S(POINT(T, large, large))), log##S(large) + M_LN2l / 2, L##_EPSILON);                \
        CHECK_NEAR(creal##S(clog##S(POINT(T, 1, 0x1p-40))), 0x1p-81L - 0x1p-162L, L##_EPSILON);                        \
        CHECK_NEAR(cimag##S(csqrt##S(POINT(T, 0, large))), sqrt##S(large / 2), L##_EPSILON);                           \
        CHECK_NEAR(cimag##S(cexp##S(POINT(T, beyond, 0x1p-70))), exp##S(beyond - 2) * 0x1p-70 * expl(2), L##_EPSILON); \
        CHECK_NEAR(cimag##S(casin##S(POINT(T, large, 1))), log##S(large) + M_LN2l, L##_EPSILON);                       \
        CHECK_POINT(ctanh##S(POINT(T, large, 1)), 1, 0.0);                                                             \
        CHECK_POINT(catan##S(POINT(T, large, large)), (T)M_PI_2l, (T)0.5 / large);                                     \
    }

#define ARITHMETIC(T, S, L)                                                                               \
    {                                                                                                     \
        volatile T complex small = POINT(T, 1, 2), other = POINT(T, 3, -4), zero = 0;                     \
        volatile T complex endless = POINT(T, INFINITY, NAN), large = POINT(T, L##_MAX / 2, L##_MAX / 2); \
        CHECK_POINT(small * other, 11, 2);                                                                \
        CHECK_POINT(small * other / other, 1, 2);                                                         \
        CHECK_POINT(large / large, 1, 0.0);                                                               \
        CHECK_POINT(small / zero, INFINITY, INFINITY);                                                    \
        CHECK_POINT(small / endless, 0.0, 0.0);                                                           \
        CHECK_POINT(endless * other, INFINITY, -INFINITY);                                                \
        CHECK_POINT(endless / small, INFINITY, -INFINITY);                                                \
    }

int main(void)
{
    IN_EACH_FORMAT(PARTS)
    IN_EACH_FORMAT(EXTREME_ARGUMENTS)
    IN_EACH_FORMAT(ARITHMETIC)
    return 0;
}
