/* Prints what the strtod and strtol families make of COUNT generated strings. Usage: numbers COUNT [SEED] */
#define _GNU_SOURCE
#include "generator.h"
#include <errno.h>
#include <fenv.h>
#include <float.h>
#include <wchar.h>

static char text[24000];
static wchar_t wide[sizeof text];

static const struct format {
    int precision, least_exponent, greatest_exponent;
} formats[] = {
    {FLT_MANT_DIG, FLT_MIN_EXP, FLT_MAX_EXP},
    {DBL_MANT_DIG, DBL_MIN_EXP, DBL_MAX_EXP},
    {LDBL_MANT_DIG, LDBL_MIN_EXP, LDBL_MAX_EXP},
};

static char *put_digits(char *end, const char *alphabet, long count)
{
    while (count--)
        *end++ = alphabet[below(strlen(alphabet))];
    *end = 0;
    return end;
}

/* Writes bits * 2^exponent exactly, as decimal digits. Returns their power of ten. */
static long put_exactly(char **end, unsigned __int128 bits, long exponent)
{
    static uint32_t limbs[1400];
    int count = 0;
    for (; bits; bits /= 1000000000)
        limbs[count++] = (uint32_t)(bits % 1000000000);
    for (long left = labs(exponent); left > 0;) {
        uint64_t factor = 1, carry = 0;
        for (; left > 0 && factor < 200000000; left--)
            factor *= exponent < 0 ? 5 : 2;
        for (int index = 0; index < count; index++, carry /= 1000000000)
            limbs[index] = (uint32_t)((carry += limbs[index] * factor) % 1000000000);
        if (carry)
            limbs[count++] = (uint32_t)carry;
    }
    *end = put_decimal(*end, limbs[--count]);
    while (count) {
        char padded[12];
        put_decimal(padded, 1000000000L + limbs[--count]);
        *end = stpcpy(*end, padded + 1);
    }
    return exponent < 0 ? exponent : 0;
}

/* glibc 2.36 loses the last bit of a subnormal value that has one bit more than the format's precision. */
static int glibc_misrounds_subnormals_of(long bits)
{
    return bits == FLT_MANT_DIG + 1 || bits == DBL_MANT_DIG + 1 || bits == LDBL_MANT_DIG + 1;
}

/* A value at which some rounding changes, or one just beside it. */
static void put_boundary(char *end)
{
    const struct format *format = &formats[below(3)];
    unsigned __int128 bits = below(4) ? (unsigned __int128)random_bits() << 64 | random_bits() : ~(unsigned __int128)below(2);
    long exponent = between(-70, 70);
    /* The ends of long double's range take thousands of digits, so they are rare. */
    if (below(format->greatest_exponent > 1024 ? 40 : 2) == 0) {
        long choices[] = {between(format->least_exponent, format->greatest_exponent), format->greatest_exponent,
                          format->least_exponent - 1, format->least_exponent - below(format->precision + 3)};
        exponent = PICK(choices);
    }
    long width = format->precision + between(0, 2);
    if (exponent < format->least_exponent - 1)
        width -= format->least_exponent - exponent;
    if (width < 1)
        width = 1;
    bits = (bits | (unsigned __int128)1 << 127) >> (128 - width);
    for (; !(bits & 1); bits >>= 1)
        width--;
    if (glibc_misrounds_subnormals_of(width) && exponent < FLT_MIN_EXP)
        bits = bits << 1 | 1, width++;

    char *start = end;
    long power = put_exactly(&end, bits, exponent - width);
    if (below(3) == 0) {
        char *cut = start + (below(2) ? between(1, 40) : below(end - start) + 1);
        if (cut < end)
            power += end - cut, end = cut;
        if (below(2) && end[-1] < '9')
            end[-1]++;
    } else if (below(2)) {
        int lower = below(2) && end[-1] > '0';
        end[-1] -= lower;
        *end++ = '.';
        end = put_digits(put_digits(end, lower ? "9" : "0", below(50) ? below(30) : below(9000)), "0129", 1);
    }
    put_decimal(stpcpy(end, "e"), power);
}

static void put_plain(char *end, const char *alphabet, const char *exponent_letters, long range)
{
    static const int lengths[] = {3, 8, 12, 22, 45};
    end = put_digits(put_digits(end, "0", below(8) ? 0 : below(25)), alphabet, below(PICK(lengths)));
    if (below(4))
        end = put_digits(put_digits(stpcpy(end, "."), "0", below(8) ? 0 : below(25)), alphabet, below(PICK(lengths)));
    if (below(2))
        put_decimal(put_digits(end, exponent_letters, 1), between(-range, range));
}

static void put_hexadecimal(char *start, long range)
{
    static const char *const alphabets[] = {"0123456789abcdefABCDEF", "0008", "ffff8"};
    long first = -1, last = -1, position = 0;
    put_plain(start, PICK(alphabets), "pP", range);
    for (; *start && !strchr("pP", *start); start++)
        for (int bit = 8; bit && *start != '.'; bit /= 2, position++)
            if ((*start <= '9' ? *start - '0' : (*start | 32) - 'a' + 10) & bit)
                first = first < 0 ? position : first, last = position;
    if (glibc_misrounds_subnormals_of(last - first + 1))
        strcpy(start, "p200");
}

static void put_fragments(char *end)
{
    static const char *const fragments[] = {
        "0", "1", "7", "9", "00", ".", "e", "E", "p", "x", "0x", "0X", "+", "-", " ", "\t", "inf", "INFINITY", "init",
        "nan", "NaN(", "nan(12)", "nan(0x1f)", "(", ")", "_", "f", "z", "b", "\xe9", "1e", "999999999999999999999e",
        "9223372036854775807", "9223372036854775808", "18446744073709551615", "18446744073709551616",
        "7fffffffffffffff", "e99999999999999999999", "e-99999999999999999999",
    };
    for (long count = between(1, 5); count; count--)
        end = stpcpy(end, PICK(fragments));
}

static void generate(void)
{
    static const long ranges[] = {5, 30, 50, 340, 1100, 5000, 16600};
    static const char *const decimal[] = {"0123456789", "0123456789", "09", "0005"};
    char *end = put_digits(text, "+--", below(2));
    switch (below(8)) {
    case 0:
        return put_fragments(end);
    case 1:
        return put_hexadecimal(stpcpy(end, "0x"), PICK(ranges));
    case 2:
    case 3:
    case 4:
        return put_plain(end, PICK(decimal), "eE", PICK(ranges));
    default:
        return put_boundary(end);
    }
}

/* Shows the first `size` bytes of the result, the end, errno and the exception flags. */
#define SHOW_CALL(type, size, string, function, ...)                    \
    do {                                                                \
        __typeof__(&*string) end;                                       \
        long words[2] = {0, 0};                                         \
        errno = 0;                                                      \
        feclearexcept(FE_ALL_EXCEPT);                                   \
        type value = function(string, &end, ##__VA_ARGS__);             \
        int flags = fetestexcept(FE_ALL_EXCEPT), error = errno;         \
        memcpy(words, &value, size);                                    \
        show("|");                                                      \
        show_number(words[0]), show_number(words[1]);                   \
        show_number(end - string);                                      \
        /* glibc reports a NaN's payload that is too long as ERANGE. */ \
        show_number(value != value ? 0 : error), show_number(flags);    \
    } while (0)

int main(int argc, char **argv)
{
    static const int modes[] = {FE_TONEAREST, FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
    static const int bases[] = {0, 0, 10, 10, 16, 8, 2, 36, 11};
    const size_t long_double_size = LDBL_MANT_DIG == 64 ? 10 : 16;
    seed_state = argc > 2 ? strtoul(argv[2], 0, 10) : 1;
    for (long count = argc > 1 ? atol(argv[1]) : 1000; count; count--) {
        generate();
        int mode = PICK(modes), base = PICK(bases);
        show(text), show_number(mode), show_number(base);
        fesetround(mode);
        SHOW_CALL(float, 4, text, strtof);
        SHOW_CALL(double, 8, text, strtod);
        SHOW_CALL(long double, long_double_size, text, strtold);
        SHOW_CALL(long, 8, text, strtol, base);
        SHOW_CALL(unsigned long, 8, text, strtoul, base);
        if (below(8) == 0) {
            for (size_t index = 0; (wide[index] = (unsigned char)text[index]); index++)
                ;
            SHOW_CALL(double, 8, wide, wcstod);
            SHOW_CALL(long double, long_double_size, wide, wcstold);
            SHOW_CALL(long, 8, wide, wcstol, base);
        }
        fesetround(FE_TONEAREST);
        end_line();
    }
    flush_output();
}
