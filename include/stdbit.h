#ifndef _STDBIT_H
#define _STDBIT_H 1

#include <bits/size_t.h>
#include <stdint.h>

#define __STDC_VERSION_STDBIT_H__ 202311L
#define __STDC_ENDIAN_LITTLE__ 1234
#define __STDC_ENDIAN_BIG__ 4321
#define __STDC_ENDIAN_NATIVE__ __STDC_ENDIAN_LITTLE__

#ifdef __cplusplus
#define __KEEL_BOOL bool
#else
#define __KEEL_BOOL _Bool
#endif

/* Declares the five functions of one operation. `result` maps the argument's type to the result's. */
#define __KEEL_BIT_FUNCTIONS(result, name)                                   \
    result(unsigned char) name##_uc(unsigned char) __THROW __KEEL_CONST;     \
    result(unsigned short) name##_us(unsigned short) __THROW __KEEL_CONST;   \
    result(unsigned int) name##_ui(unsigned int) __THROW __KEEL_CONST;       \
    result(unsigned long) name##_ul(unsigned long) __THROW __KEEL_CONST;     \
    __extension__ result(unsigned long long) name##_ull(unsigned long long) __THROW __KEEL_CONST
#define __KEEL_BIT_COUNT(type) unsigned int
#define __KEEL_BIT_TEST(type) __extension__ __KEEL_BOOL
#define __KEEL_BIT_VALUE(type) type

__BEGIN_DECLS

__KEEL_BIT_FUNCTIONS(__KEEL_BIT_COUNT, stdc_leading_zeros);
__KEEL_BIT_FUNCTIONS(__KEEL_BIT_COUNT, stdc_leading_ones);
__KEEL_BIT_FUNCTIONS(__KEEL_BIT_COUNT, stdc_trailing_zeros);
__KEEL_BIT_FUNCTIONS(__KEEL_BIT_COUNT, stdc_trailing_ones);
__KEEL_BIT_FUNCTIONS(__KEEL_BIT_COUNT, stdc_first_leading_zero);
__KEEL_BIT_FUNCTIONS(__KEEL_BIT_COUNT, stdc_first_leading_one);
__KEEL_BIT_FUNCTIONS(__KEEL_BIT_COUNT, stdc_first_trailing_zero);
__KEEL_BIT_FUNCTIONS(__KEEL_BIT_COUNT, stdc_first_trailing_one);
__KEEL_BIT_FUNCTIONS(__KEEL_BIT_COUNT, stdc_count_zeros);
__KEEL_BIT_FUNCTIONS(__KEEL_BIT_COUNT, stdc_count_ones);
__KEEL_BIT_FUNCTIONS(__KEEL_BIT_TEST, stdc_has_single_bit);
__KEEL_BIT_FUNCTIONS(__KEEL_BIT_COUNT, stdc_bit_width);
__KEEL_BIT_FUNCTIONS(__KEEL_BIT_VALUE, stdc_bit_floor);
__KEEL_BIT_FUNCTIONS(__KEEL_BIT_VALUE, stdc_bit_ceil);

__END_DECLS

#ifndef __cplusplus
#define __KEEL_BIT_GENERIC(name, value)                                                                 \
    (__extension__ _Generic((value), unsigned char: name##_uc, unsigned short: name##_us,               \
                            unsigned int: name##_ui, unsigned long: name##_ul, unsigned long long: name##_ull)(value))

#define stdc_leading_zeros(value) __KEEL_BIT_GENERIC(stdc_leading_zeros, value)
#define stdc_leading_ones(value) __KEEL_BIT_GENERIC(stdc_leading_ones, value)
#define stdc_trailing_zeros(value) __KEEL_BIT_GENERIC(stdc_trailing_zeros, value)
#define stdc_trailing_ones(value) __KEEL_BIT_GENERIC(stdc_trailing_ones, value)
#define stdc_first_leading_zero(value) __KEEL_BIT_GENERIC(stdc_first_leading_zero, value)
#define stdc_first_leading_one(value) __KEEL_BIT_GENERIC(stdc_first_leading_one, value)
#define stdc_first_trailing_zero(value) __KEEL_BIT_GENERIC(stdc_first_trailing_zero, value)
#define stdc_first_trailing_one(value) __KEEL_BIT_GENERIC(stdc_first_trailing_one, value)
#define stdc_count_zeros(value) __KEEL_BIT_GENERIC(stdc_count_zeros, value)
#define stdc_count_ones(value) __KEEL_BIT_GENERIC(stdc_count_ones, value)
#define stdc_has_single_bit(value) __KEEL_BIT_GENERIC(stdc_has_single_bit, value)
#define stdc_bit_width(value) __KEEL_BIT_GENERIC(stdc_bit_width, value)
#define stdc_bit_floor(value) __KEEL_BIT_GENERIC(stdc_bit_floor, value)
#define stdc_bit_ceil(value) __KEEL_BIT_GENERIC(stdc_bit_ceil, value)
#endif

#endif
