//! The registers of SSE2, AVX2 with FMA, and AVX-512F, for the vector forms of the math functions.

#![allow(unsafe_code)]

use crate::arch::simd::{Register, Table};
use core::arch::x86_64::*;
use core::mem::transmute;

macro_rules! registers {
    ($($name:ident($vector:ty),)*) => {$(
        /// Only an entry point that has the instructions for it gets one, from its caller.
        #[derive(Clone, Copy)]
        #[repr(transparent)]
        pub struct $name(pub(super) $vector);
    )*};
}

registers! {
    PlainDoubles(__m128d),
    Doubles2(__m128d),
    Doubles4(__m256d),
    Doubles8(__m512d),
    Singles4(__m128),
    Singles8(__m256),
    Singles16(__m512),
}

/// Methods whose bodies are instructions.
macro_rules! methods {
    ($($name:ident($this:ident $(, $argument:ident: $type:ty)*) -> $result:ty = $body:expr;)*) => {$(
        #[inline(always)]
        #[allow(unused_unsafe, clippy::missing_transmute_annotations)]
        fn $name($this $(, $argument: $type)*) -> $result {
            // SAFETY: the register vouches for the instructions, vectors of one size have no invalid values, and
            // whatever is loaded lies in a table.
            unsafe { $body }
        }
    )*};
}

/// What all registers do alike, given the names of their instructions.
macro_rules! common {
    (
        $lane:ty, $bits:ty: $splat:ident $splat_bits:ident $add:ident $sub:ident $mul:ident $div:ident $sqrt:ident
        $min:ident $max:ident $and:ident $or:ident $xor:ident $add_bits:ident $sub_bits:ident $left:ident $right:ident
    ) => {
        const IS_DOUBLE: bool = size_of::<$lane>() == 8;
        methods! {
            splat(self, value: f64) -> Self = Self($splat(value as $lane));
            splat_bits(self, bits: u64) -> Self = transmute($splat_bits(bits as $bits));
            add(self, other: Self) -> Self = Self($add(self.0, other.0));
            sub(self, other: Self) -> Self = Self($sub(self.0, other.0));
            mul(self, other: Self) -> Self = Self($mul(self.0, other.0));
            div(self, other: Self) -> Self = Self($div(self.0, other.0));
            sqrt(self) -> Self = Self($sqrt(self.0));
            min(self, limit: Self) -> Self = Self($min(limit.0, self.0));
            max(self, limit: Self) -> Self = Self($max(limit.0, self.0));
            and(self, other: Self) -> Self = transmute($and(transmute(self), transmute(other)));
            or(self, other: Self) -> Self = transmute($or(transmute(self), transmute(other)));
            xor(self, other: Self) -> Self = transmute($xor(transmute(self), transmute(other)));
            add_bits(self, other: Self) -> Self = transmute($add_bits(transmute(self), transmute(other)));
            sub_bits(self, other: Self) -> Self = transmute($sub_bits(transmute(self), transmute(other)));
            shift_left(self, count: u32) -> Self = transmute($left(transmute(self), _mm_cvtsi32_si128(count as i32)));
            shift_right(self, count: u32) -> Self = transmute($right(transmute(self), _mm_cvtsi32_si128(count as i32)));
        }
    };
}

/// The same for AVX2's registers, whose masks are registers too.
macro_rules! common_to_avx2 {
    ($fused:ident $compare:ident $blend:ident $signs:ident $greater:ident) => {
        type Mask = Self;
        const IS_FUSED: bool = true;
        methods! {
            mul_add(self, factor: Self, addend: Self) -> Self = Self($fused(self.0, factor.0, addend.0));
            is_less(self, other: Self) -> Self = Self($compare::<_CMP_LT_OQ>(self.0, other.0));
            is_not_less(self, other: Self) -> Self = Self($compare::<_CMP_NLT_UQ>(self.0, other.0));
            is_odd(self) -> Self = self.shift_left(if Self::IS_DOUBLE { 63 } else { 31 });
            either(self, first: Self, second: Self) -> Self = first.or(second);
            or_where(self, mask: Self, other: Self) -> Self = Self($blend(self.0, other.0, mask.0));
            only_where(self, mask: Self) -> Self = self.and(mask);
            mask_bits(self, mask: Self) -> u32 = $signs(mask.0) as u32;
            is_greater_as_integer(self, other: Self) -> Option<Self> =
                Some(transmute($greater(transmute(self), transmute(other))));
        }
    };
}

macro_rules! common_to_avx512 {
    ($mask:ty: $fused:ident $compare:ident $test:ident $blend:ident $keep:ident $greater:ident $exponent:ident) => {
        type Mask = $mask;
        const IS_FUSED: bool = true;
        methods! {
            mul_add(self, factor: Self, addend: Self) -> Self = Self($fused(self.0, factor.0, addend.0));
            is_less(self, other: Self) -> $mask = $compare::<_CMP_LT_OQ>(self.0, other.0);
            is_not_less(self, other: Self) -> $mask = $compare::<_CMP_NLT_UQ>(self.0, other.0);
            is_odd(self) -> $mask = $test(transmute(self), transmute(self.splat_bits(1)));
            either(self, first: $mask, second: $mask) -> $mask = first | second;
            or_where(self, mask: $mask, other: Self) -> Self = Self($blend(mask, self.0, other.0));
            only_where(self, mask: $mask) -> Self = Self($keep(mask, self.0));
            mask_bits(self, mask: $mask) -> u32 = mask.into();
            is_greater_as_integer(self, other: Self) -> Option<$mask> =
                Some($greater(transmute(self), transmute(other)));
            exponent(self) -> Option<Self> = Some(Self($exponent(self.0)));
        }
    };
}

#[inline(always)]
fn row(table: &Table, index: u64) -> __m128d {
    // SAFETY: two doubles are a vector.
    unsafe { transmute(table.double_rows[index as usize % 16]) }
}

#[inline(always)]
fn look_up_two(indices: __m128d, table: &Table) -> [__m128d; 2] {
    // SAFETY: any vector is two integers, and every processor has these instructions.
    unsafe {
        let [first, second] = transmute::<__m128d, [u64; 2]>(indices);
        let (first, second) = (row(table, first), row(table, second));
        [_mm_unpacklo_pd(first, second), _mm_unpackhi_pd(first, second)]
    }
}

impl Register for PlainDoubles {
    type Mask = Self;
    const IS_FUSED: bool = false;
    common!(
        f64, i64: _mm_set1_pd _mm_set1_epi64x _mm_add_pd _mm_sub_pd _mm_mul_pd _mm_div_pd _mm_sqrt_pd _mm_min_pd
        _mm_max_pd _mm_and_si128 _mm_or_si128 _mm_xor_si128 _mm_add_epi64 _mm_sub_epi64 _mm_sll_epi64 _mm_srl_epi64
    );
    methods! {
        mul_add(self, factor: Self, addend: Self) -> Self = self.mul(factor).add(addend);
        is_less(self, other: Self) -> Self = Self(_mm_cmplt_pd(self.0, other.0));
        is_not_less(self, other: Self) -> Self = Self(_mm_cmpnlt_pd(self.0, other.0));
        is_odd(self) -> Self = self.splat_bits(0).sub_bits(self.and(self.splat_bits(1)));
        either(self, first: Self, second: Self) -> Self = first.or(second);
        or_where(self, mask: Self, other: Self) -> Self = self.xor(self.xor(other).and(mask));
        only_where(self, mask: Self) -> Self = self.and(mask);
        mask_bits(self, mask: Self) -> u32 = _mm_movemask_pd(mask.0) as u32;
        look_up(self, table: &Table) -> [Self; 2] = transmute(look_up_two(self.0, table));
    }
}

impl Register for Doubles2 {
    common!(
        f64, i64: _mm_set1_pd _mm_set1_epi64x _mm_add_pd _mm_sub_pd _mm_mul_pd _mm_div_pd _mm_sqrt_pd _mm_min_pd
        _mm_max_pd _mm_and_si128 _mm_or_si128 _mm_xor_si128 _mm_add_epi64 _mm_sub_epi64 _mm_sll_epi64 _mm_srl_epi64
    );
    common_to_avx2!(_mm_fmadd_pd _mm_cmp_pd _mm_blendv_pd _mm_movemask_pd _mm_cmpgt_epi64);
    methods! {
        look_up(self, table: &Table) -> [Self; 2] = transmute(look_up_two(self.0, table));
        by_parity(self, values: [f64; 2]) -> Self =
            Self(_mm_permutevar_pd(transmute(values), transmute(self.shift_left(1))));
    }
}

impl Register for Doubles4 {
    common!(
        f64, i64: _mm256_set1_pd _mm256_set1_epi64x _mm256_add_pd _mm256_sub_pd _mm256_mul_pd _mm256_div_pd
        _mm256_sqrt_pd _mm256_min_pd _mm256_max_pd _mm256_and_si256 _mm256_or_si256 _mm256_xor_si256 _mm256_add_epi64
        _mm256_sub_epi64 _mm256_sll_epi64 _mm256_srl_epi64
    );
    common_to_avx2!(_mm256_fmadd_pd _mm256_cmp_pd _mm256_blendv_pd _mm256_movemask_pd _mm256_cmpgt_epi64);
    methods! {
        look_up(self, table: &Table) -> [Self; 2] = {
            let indices: [u64; 4] = transmute(self);
            let even = _mm256_set_m128d(row(table, indices[2]), row(table, indices[0]));
            let odd = _mm256_set_m128d(row(table, indices[3]), row(table, indices[1]));
            [Self(_mm256_unpacklo_pd(even, odd)), Self(_mm256_unpackhi_pd(even, odd))]
        };
        by_parity(self, values: [f64; 2]) -> Self =
            Self(_mm256_permutevar_pd(transmute([values; 2]), transmute(self.shift_left(1))));
    }
}

impl Register for Doubles8 {
    common!(
        f64, i64: _mm512_set1_pd _mm512_set1_epi64 _mm512_add_pd _mm512_sub_pd _mm512_mul_pd _mm512_div_pd
        _mm512_sqrt_pd _mm512_min_pd _mm512_max_pd _mm512_and_si512 _mm512_or_si512 _mm512_xor_si512 _mm512_add_epi64
        _mm512_sub_epi64 _mm512_sll_epi64 _mm512_srl_epi64
    );
    common_to_avx512!(
        u8: _mm512_fmadd_pd _mm512_cmp_pd_mask _mm512_test_epi64_mask _mm512_mask_blend_pd _mm512_maskz_mov_pd
        _mm512_cmpgt_epi64_mask _mm512_getexp_pd
    );
    methods! {
        look_up(self, table: &Table) -> [Self; 2] = {
            let [[a, b], [c, d]]: [[__m512d; 2]; 2] = transmute(table.double_columns);
            [Self(_mm512_permutex2var_pd(a, transmute(self), b)), Self(_mm512_permutex2var_pd(c, transmute(self), d))]
        };
    }
}

impl Register for Singles4 {
    common!(
        f32, i32: _mm_set1_ps _mm_set1_epi32 _mm_add_ps _mm_sub_ps _mm_mul_ps _mm_div_ps _mm_sqrt_ps _mm_min_ps
        _mm_max_ps _mm_and_si128 _mm_or_si128 _mm_xor_si128 _mm_add_epi32 _mm_sub_epi32 _mm_sll_epi32 _mm_srl_epi32
    );
    common_to_avx2!(_mm_fmadd_ps _mm_cmp_ps _mm_blendv_ps _mm_movemask_ps _mm_cmpgt_epi32);
    methods! {
        look_up(self, table: &Table) -> [Self; 2] = {
            let [first, second] = Singles8(_mm256_castps128_ps256(self.0)).look_up(table);
            [Self(_mm256_castps256_ps128(first.0)), Self(_mm256_castps256_ps128(second.0))]
        };
        by_parity(self, values: [f64; 2]) -> Self =
            Self(_mm_permutevar_ps(transmute([[values[0] as f32, values[1] as f32]; 2]), transmute(self)));
    }
}

impl Register for Singles8 {
    common!(
        f32, i32: _mm256_set1_ps _mm256_set1_epi32 _mm256_add_ps _mm256_sub_ps _mm256_mul_ps _mm256_div_ps
        _mm256_sqrt_ps _mm256_min_ps _mm256_max_ps _mm256_and_si256 _mm256_or_si256 _mm256_xor_si256 _mm256_add_epi32
        _mm256_sub_epi32 _mm256_sll_epi32 _mm256_srl_epi32
    );
    common_to_avx2!(_mm256_fmadd_ps _mm256_cmp_ps _mm256_blendv_ps _mm256_movemask_ps _mm256_cmpgt_epi32);
    methods! {
        look_up(self, table: &Table) -> [Self; 2] = {
            let [first, second]: [__m256; 2] = transmute(table.single_columns);
            [Self(_mm256_permutevar8x32_ps(first, transmute(self))),
                Self(_mm256_permutevar8x32_ps(second, transmute(self)))]
        };
        by_parity(self, values: [f64; 2]) -> Self =
            Self(_mm256_permutevar_ps(transmute([[values[0] as f32, values[1] as f32]; 4]), transmute(self)));
    }
}

impl Register for Singles16 {
    common!(
        f32, i32: _mm512_set1_ps _mm512_set1_epi32 _mm512_add_ps _mm512_sub_ps _mm512_mul_ps _mm512_div_ps
        _mm512_sqrt_ps _mm512_min_ps _mm512_max_ps _mm512_and_si512 _mm512_or_si512 _mm512_xor_si512 _mm512_add_epi32
        _mm512_sub_epi32 _mm512_sll_epi32 _mm512_srl_epi32
    );
    common_to_avx512!(
        u16: _mm512_fmadd_ps _mm512_cmp_ps_mask _mm512_test_epi32_mask _mm512_mask_blend_ps _mm512_maskz_mov_ps
        _mm512_cmpgt_epi32_mask _mm512_getexp_ps
    );
    methods! {
        look_up(self, table: &Table) -> [Self; 2] = {
            let [first, second] = table.single_columns;
            let index = transmute(self);
            [Self(_mm512_permutexvar_ps(index, transmute([first; 2]))),
                Self(_mm512_permutexvar_ps(index, transmute([second; 2])))]
        };
    }
}
