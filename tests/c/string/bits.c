/* stdbit.h and ffs. */
#include "check.h"
#include <strings.h>

#ifdef __KEEL__
#include <stdbit.h>

#define CHECK_WIDTH(type, width)                                                                            \
    do {                                                                                                    \
        type none = 0, all = (type)-1, some = 0x2c, rest = (type)~some;                                     \
        CHECK(stdc_leading_zeros(none) == width && stdc_leading_zeros(some) == width - 6);                  \
        CHECK(stdc_leading_ones(all) == width && stdc_leading_ones(rest) == width - 6);                     \
        CHECK(stdc_trailing_zeros(none) == width && stdc_trailing_zeros(some) == 2);                        \
        CHECK(stdc_trailing_ones(all) == width && stdc_trailing_ones(rest) == 2);                           \
        CHECK(stdc_first_leading_zero(all) == 0 && stdc_first_leading_zero(rest) == width - 5);             \
        CHECK(stdc_first_leading_one(none) == 0 && stdc_first_leading_one(some) == width - 5);              \
        CHECK(stdc_first_trailing_zero(all) == 0 && stdc_first_trailing_zero(rest) == 3);                   \
        CHECK(stdc_first_trailing_one(none) == 0 && stdc_first_trailing_one(some) == 3);                    \
        CHECK(stdc_count_zeros(some) == width - 3 && stdc_count_ones(some) == 3);                           \
        CHECK(!stdc_has_single_bit(none) && !stdc_has_single_bit(some) && stdc_has_single_bit((type)64));   \
        CHECK(stdc_bit_width(none) == 0 && stdc_bit_width(some) == 6 && stdc_bit_width(all) == width);      \
        CHECK(stdc_bit_floor(none) == 0 && stdc_bit_floor(some) == 32);                                     \
        CHECK(stdc_bit_ceil(none) == 1 && stdc_bit_ceil(some) == 64 && stdc_bit_ceil(all) == 0);            \
    } while (0)
#endif

int main(void)
{
    CHECK(ffs(0) == 0 && ffs(12) == 3 && ffs(-2147483647 - 1) == 32);
    CHECK(ffsl(0) == 0 && ffsl(1L << 40) == 41 && ffsll(-1) == 1);
#ifdef __KEEL__
    CHECK_WIDTH(unsigned char, 8);
    CHECK_WIDTH(unsigned short, 16);
    CHECK_WIDTH(unsigned, 32);
    CHECK_WIDTH(unsigned long, 64);
    CHECK_WIDTH(unsigned long long, 64);
#else
    SKIP("this glibc has no stdbit.h");
#endif
    return 0;
}
