/* printf's conversions, limits and destinations. tests/differential/printf.c covers their combinations. */
// test-flags: -Wno-format -Wno-format-overflow -Wno-restrict
#include "files.h"

#include <fenv.h>
#include <float.h>
#include <limits.h>
#include <math.h>
#include <stdint.h>

static char text[20000];
#define PRINTS(expected, ...) \
    (CHECK_EQ(snprintf(text, sizeof text, __VA_ARGS__), strlen(expected)), CHECK_STR(text, expected))

static void integers_and_text(void)
{
    PRINTS("-2147483648 18446744073709551615 -1 ffff", "%d %lu %hhd %hx", INT_MIN, ULONG_MAX, 255, -1);
    PRINTS("|+|0|  005|-0005|5    |", "|%+.0d|%#.0o|%05.3d|%05d|%-05d|", 0, 0, 5, -5, 5);
    PRINTS("0b101 0B1 0X00FF 0 017", "%#b %#B %#06X %#x %#o", 5, 1, 255, 0, 15);
    PRINTS("123456789ab 1234567", "%Lx %'d", 0x123456789abLL, 1234567);
    PRINTS("0x10 (nil) (null) |", "%p %p %s %.5s|", (void *)16, NULL, NULL, NULL);
    PRINTS("ab|  c|%|%y", "%.2s|%3c|%5%|%y", (char[2]){'a', 'b'}, 'c');
    PRINTS("c 2.5 a   c", "%3$s %2$Lg %1$c %3$*4$s", 'a', 2.5L, "c", 3);
    errno = ENOENT;
    PRINTS("No such file or directory|No", "%m|%.2m");
    errno = 9999;
    PRINTS("Unknown error 9999", "%m");
    CHECK_FAILS(snprintf(text, sizeof text, "50%"), EINVAL);
#ifdef __KEEL__
    PRINTS("-1 ffff -1 100000000 ff 100000000", "%w8d %w16x %w32d %w64x %wf8x %wf16x",
           255, -1, -1, 1L << 32, -1, 1L << 32);
    CHECK_FAILS(snprintf(text, sizeof text, "%w24d", 1), EINVAL);
    CHECK_FAILS(snprintf(text, sizeof text, "%4097$d", 1), EINVAL);
#endif
    signed char small[2] = {-1, -1};
    long large = -1;
    PRINTS("abc", "a%hhnbc%ln", small, &large);
    CHECK(small[0] == 1 && small[1] == -1 && large == 3);
}

static void floats(void)
{
    PRINTS("0.10000000000000001 2.67 0 2 1e+23", "%.17g %.2f %.0f %.0f %g", 0.1, 2.675, 0.5, 1.5, 1e23);
    PRINTS("0.1000000000000000055511151231257827021181583404541015625000", "%.58f", 0.1);
    PRINTS("-0 0.00000 0.e+00 100000 1e+06 0.0001 1e-05", "%g %#g %#.0e %g %g %g %g",
           -0.0, 0.0, 0.0, 1e5, 1e6, 1e-4, 1e-5);
    PRINTS("  inf|-INF|+nan", "%05f|%E|%+g", INFINITY, -INFINITY, NAN);
    PRINTS("0x1.8p+0 0X2P+0 0x0.0000000000001p-1022 0x0.00p+0", "%a %.0A %a %.2a", 1.5, 1.5, DBL_TRUE_MIN, 0.0);
    PRINTS("4.940656e-324 1.18973e+4932", "%e %Lg", DBL_TRUE_MIN, LDBL_MAX);
    PRINTS(LDBL_MANT_DIG == 64 ? "1.000000000000000000108420217248550443" : "1.000000000000000000000000000000000193",
           "%.36Lf", 1 + LDBL_EPSILON);
    CHECK_EQ(snprintf(text, sizeof text, "%.16500Lf", LDBL_TRUE_MIN), 16502);
    CHECK(strrchr(text, '5') == text + 1 - LDBL_MIN_EXP + LDBL_MANT_DIG);
#ifdef __KEEL__
    PRINTS("1.00000e+06", "%#g", 999999.5);
#endif
    fesetround(FE_UPWARD);
    PRINTS("0.01 -0.00 1.1e+00 0.5", "%.2f %.2f %.1e %.1f", 1e-300, -1e-300, 1.001, 0.5);
    fesetround(FE_TOWARDZERO);
    PRINTS("0.99 -0x1.fp+0", "%.2f %.1a", 0.999, -1.999);
    fesetround(FE_TONEAREST);
}

static void limits(void)
{
    CHECK_FAILS(snprintf(NULL, 0, "%2147483648d", 1), EOVERFLOW);
    CHECK_FAILS(snprintf(NULL, 0, "%.99999999999999999999d", 1), EOVERFLOW);
#ifdef __KEEL__
    /* glibc takes gigabytes or many seconds over these. */
    CHECK_EQ(snprintf(text, 4, "%*d", INT_MAX, 1), INT_MAX);
    CHECK_EQ(snprintf(text, 6, "%.100000000f", 0.5), 100000002);
    CHECK_STR(text, "0.500");
    CHECK_FAILS(snprintf(NULL, 0, "%*dx", INT_MAX, 1), EOVERFLOW);
    CHECK_FAILS(snprintf(NULL, 0, "%*d", INT_MIN, 1), EOVERFLOW);
    CHECK_FAILS(snprintf(NULL, 0, "%.*f", INT_MAX, 1.0), EOVERFLOW);
    PRINTS("0.5", "%.*g", INT_MAX, 0.5);
#endif
}

static void destinations(void)
{
    char *allocated;
    memset(text, '.', 8);
    CHECK(snprintf(text, 0, "abc") == 3 && text[0] == '.' && snprintf(text, 1, "abc") == 3 && text[0] == 0);
    CHECK(snprintf(text, 4, "%s%d", "ab", 123) == 5 && memcmp(text, "ab1\0.", 5) == 0);
    CHECK(sprintf(text, "%s%c|", text, 0) == 5 && memcmp(text, "ab1\0|", 6) == 0);
    CHECK(snprintf(text, SIZE_MAX, "%d", 7) == 1);
    CHECK(asprintf(&allocated, "%s", "") == 0 && allocated[0] == 0);
    free(allocated);
    CHECK(asprintf(&allocated, "%9999d!", 1) == 10000 && strcmp(allocated + 9997, " 1!") == 0);
    free(allocated);
    CHECK_FAILS(fprintf(stdin, "%s", ""), EBADF);
}

int main(void)
{
    integers_and_text();
    floats();
    limits();
    destinations();
}
