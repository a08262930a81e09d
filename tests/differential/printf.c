/* Random printf calls, narrow and wide, in every rounding mode. */
#include "stdio_cases.h"

#include <fenv.h>
#include <float.h>
#include <math.h>

static char format[256];

/* Makes the call through vsnprintf, with or without room, or through vswprintf. */
static void call(int unused, ...)
{
    static char text[24000];
    static wchar_t wide_format[COUNT_OF(format)], wide_text[COUNT_OF(text)];
    va_list arguments;
    va_start(arguments, unused);
    show(format, strlen(format));
    errno = below(40);
    if (one_in(6)) {
        mbstowcs(wide_format, format, COUNT_OF(wide_format));
        int length = vswprintf(wide_text, COUNT_OF(wide_text), wide_format, arguments);
        printf(" wide %d ", length);
        for (int index = 0; index < length; index++)
            text[index] = (char)(wide_text[index] ^ wide_text[index] >> 8);
        show(text, length < 0 ? 0 : (size_t)length);
    } else {
        size_t size = one_in(8) ? (size_t)below(20) + 1 : sizeof text;
        int length = vsnprintf(text, size, format, arguments);
        printf(" %d ", length);
        show(text, length < 0 ? 0 : (size_t)length < size ? (size_t)length + 1 : size);
    }
    va_end(arguments);
}

/* Starts a conversion with some of `flags`, and maybe a width and a precision. */
static void start(const char *flags, int most_precision)
{
    append(format, "%s%%", ONE_OF("", "", "x", "some text ", "%%", "\xc3\xa9"));
    append_some_of(format, flags, one_in(2) ? 0 : below(4));
    if (one_in(3))
        append(format, "%d", below(40) + 1);
    if (most_precision && !one_in(4))
        append(format, ".%.0d", below(one_in(20) ? most_precision : 22));
}

static uint64_t any_integer(void)
{
    uint64_t bits = one_in(10) ? (uint64_t)1 << below(64) : random_bits();
    bits = (bits >> below(64)) - (uint64_t)one_in(4);
    return one_in(3) ? -bits : bits;
}

static long double scaled(long double value, int exponent)
{
    char power[16];
    sprintf(power, "0x1p%d", exponent / 2);
    return value * strtold(power, NULL) * strtold(power, NULL) * (exponent % 2 ? 2 : 1);
}

static double any_double(void)
{
    static const double special[] = {0, INFINITY, NAN, DBL_MAX, DBL_MIN, DBL_TRUE_MIN, 0.5, 1, 9.5, 1e22, 1e23};
    char text[64] = "";
    uint64_t bits = random_bits();
    double value;
    switch (below(8)) {
    case 0:
        value = special[below(COUNT_OF(special))];
        break;
    case 1:
        value = (double)scaled((double)(bits >> 44), -below(24));
        break;
    case 2:
    case 3:
        append_some_of(text, ONE_OF("0123456789", "9", "05", "49"), below(18) + 1);
        append(text, "e%d", one_in(4) ? below(600) - 320 : below(30) - 22);
        value = strtod(text, NULL);
        break;
    case 4:
        value = (double)scaled((double)(bits >> 11), below(130) - 110);
        break;
    default:
        bits >>= one_in(16) ? below(64) : 0;
        memcpy(&value, &bits, sizeof value);
    }
    return one_in(4) ? -value : value;
}

static long double any_long_double(void)
{
    static const long double special[] = {LDBL_MAX, LDBL_MIN, LDBL_TRUE_MIN, 0.1L, 1 - LDBL_EPSILON / 2};
    if (one_in(3))
        return one_in(40) ? special[below(COUNT_OF(special))] : any_double();
    long double value = (long double)random_bits();
    value = value * 0x1p64L + (long double)random_bits();
    return scaled(one_in(4) ? -value : value, (one_in(30) ? below(32800) - 16450 : below(300) - 150) - 128);
}

static void float_case(void)
{
    static const int modes[] = {FE_TONEAREST, FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
    const char *letter = ONE_OF("e", "f", "g", "e", "f", "g", "a", "E", "F", "G", "A");
    double value = any_double();
    long double long_value = any_long_double();
    /* glibc drops the zeros of %#g when rounding carries into the exponent form. */
    start(strchr("gG", *letter) ? "-+ 0'" : "-+ #0'", 1200);
    fesetround(modes[below(COUNT_OF(modes))]);
    if (one_in(4)) {
        append(format, "L%s", letter);
        call(0, long_value);
    } else {
        append(format, "%s%s", ONE_OF("", "l"), letter);
        call(0, value);
    }
    fesetround(FE_TONEAREST);
}

static void integer_case(void)
{
    start("-+ #0'", 100);
    if (one_in(12)) {
        append(format, "p");
    } else {
        append(format, "%s", ONE_OF("", "", "hh", "h", "l", "ll", "j", "z", "t", "L", "q", "Z"));
        append_some_of(format, "diouxXbB", 1);
    }
    append(format, "%s", ONE_OF("", "|"));
    call(0, any_integer());
}

static void text_case(void)
{
    static const wchar_t *const wide[] = {L"", L"plain", L"gr\xfc\xdf \x20ac \x1f600!", NULL};
    int kind = below(5);
    start("-+ 0", 30);
    append(format, "%s", (const char *[]){"s", "c", "ls", "lc", "m"}[kind]);
    if (kind == 0)
        call(0, ONE_OF("", "a", "hello, world", "a rather longer string than most", NULL));
    else if (kind == 2)
        call(0, wide[below(COUNT_OF(wide))]);
    else
        call(0, kind == 1 ? below(128) : (int[]){'a', 0xe9, 0x20ac, 0x1f600}[below(4)]);
}

/* Uses the arguments in any order, and then all of them, as POSIX requires. */
static void positional_case(void)
{
    static const char *const conversions[] = {"d", "d", "Lg", "s", "f", "lx", "e", "c"};
    for (int count = below(5); count > 0; count--) {
        int index = below(COUNT_OF(conversions));
        const char *width = ONE_OF("", "7", "*1$", "-*2$"), *precision = ONE_OF("", ".3", ".*1$", ".*2$");
        append(format, "%%%d$%s%s%s,", index + 1, width, precision, conversions[index]);
    }
    for (int index = COUNT_OF(conversions); index > 0; index--)
        append(format, "%%%d$%s", index, conversions[index - 1]);
    int first = below(30) - 10, second = below(30) - 10;
    uint64_t number = any_integer();
    call(0, first, second, 1.0L / (first | 1), "text", first / 7.0, number, second * 1e10, 'k');
}

static void star_case(void)
{
    int width = below(40) - 20, precision = below(30) - 8, count = -1;
    double value = any_double();
    append(format, "%%");
    append_some_of(format, "-+ 0", below(3));
    append(format, "*.*%s|%%n%%*.*d", ONE_OF("f", "e", "g", "a"));
    call(0, width, precision, value, &count, precision, width, width * precision);
    printf(" %d", count);
}

static void one_case(void)
{
    static void (*const kinds[])(void) = {float_case,   float_case, float_case,      float_case, integer_case,
                                          integer_case, text_case,  positional_case, star_case};
    format[0] = 0;
    kinds[below(COUNT_OF(kinds))]();
}

int main(int argc, char **argv)
{
    return run_cases(argc, argv, one_case);
}
