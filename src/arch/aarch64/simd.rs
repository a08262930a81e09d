//! NEON's registers, for the vector forms of the math functions.

#![allow(unsafe_code)]

use crate::arch::simd::{Register, Table};
use core::arch::aarch64::*;
use core::mem::transmute;

#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Doubles(float64x2_t);

#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Singles(float32x4_t);

/// Methods whose bodies are instructions.
macro_rules! methods {
    ($($name:ident($this:ident $(, $argument:ident: $type:ty)*) -> $result:ty = $body:expr;)*) => {$(
        #[inline(always)]
        #[allow(unused_unsafe, clippy::missing_transmute_annotations)]
        fn $name($this $(, $argument: $type)*) -> $result {
            // SAFETY: every processor has the instructions, and vectors of one size have no invalid values.
            unsafe { $body }
        }
    )*};
}

/// What both registers do alike, given the names of their instructions.
macro_rules! common {
    (
        $lane:ty, $bits:ty, $count:literal: $add:ident $sub:ident $mul:ident $div:ident $sqrt:ident $fused:ident
        $min:ident $max:ident $less:ident $add_bits:ident $sub_bits:ident $shift:ident $test:ident
    ) => {
        type Mask = Self;
        const IS_DOUBLE: bool = $count == 2;
        const IS_FUSED: bool = true;
        methods! {
            splat(self, value: f64) -> Self = transmute([value as $lane; $count]);
            splat_bits(self, bits: u64) -> Self = transmute([bits as $bits; $count]);
            add(self, other: Self) -> Self = Self($add(self.0, other.0));
            sub(self, other: Self) -> Self = Self($sub(self.0, other.0));
            mul(self, other: Self) -> Self = Self($mul(self.0, other.0));
            div(self, other: Self) -> Self = Self($div(self.0, other.0));
            sqrt(self) -> Self = Self($sqrt(self.0));
            mul_add(self, factor: Self, addend: Self) -> Self = Self($fused(addend.0, self.0, factor.0));
            min(self, limit: Self) -> Self = Self($min(self.0, limit.0));
            max(self, limit: Self) -> Self = Self($max(self.0, limit.0));
            and(self, other: Self) -> Self = transmute(vandq_u32(transmute(self), transmute(other)));
            or(self, other: Self) -> Self = transmute(vorrq_u32(transmute(self), transmute(other)));
            xor(self, other: Self) -> Self = transmute(veorq_u32(transmute(self), transmute(other)));
            add_bits(self, other: Self) -> Self = transmute($add_bits(transmute(self), transmute(other)));
            sub_bits(self, other: Self) -> Self = transmute($sub_bits(transmute(self), transmute(other)));
            shift_left(self, count: u32) -> Self =
                transmute($shift(transmute(self), transmute(self.splat_bits(count.into()))));
            shift_right(self, count: u32) -> Self =
                transmute($shift(transmute(self), transmute(self.splat_bits(u64::from(count).wrapping_neg()))));
            is_less(self, other: Self) -> Self = transmute($less(self.0, other.0));
            is_not_less(self, other: Self) -> Self = self.is_less(other).xor(self.splat_bits(u64::MAX));
            is_odd(self) -> Self = transmute($test(transmute(self), transmute(self.splat_bits(1))));
            either(self, first: Self, second: Self) -> Self = first.or(second);
            or_where(self, mask: Self, other: Self) -> Self =
                transmute(vbslq_u32(transmute(mask), transmute(other), transmute(self)));
            only_where(self, mask: Self) -> Self = self.and(mask);
            mask_bits(self, mask: Self) -> u32 =
                vaddvq_u32(vandq_u32(transmute(mask), transmute(if Self::IS_DOUBLE { [1u32, 0, 2,
                    0] } else { [1, 2, 4, 8] })));
        }
    };
}

impl Register for Doubles {
    common!(
        f64, u64, 2: vaddq_f64 vsubq_f64 vmulq_f64 vdivq_f64 vsqrtq_f64 vfmaq_f64 vminq_f64 vmaxq_f64 vcltq_f64
        vaddq_u64 vsubq_u64 vshlq_u64 vtstq_u64
    );
    methods! {
        look_up(self, table: &Table) -> [Self; 2] = {
            let [first, second]: [u64; 2] = transmute(self);
            let [first, second]: [float64x2_t; 2] =
                transmute([table.double_rows[first as usize % 16], table.double_rows[second as usize % 16]]);
            [Self(vzip1q_f64(first, second)), Self(vzip2q_f64(first, second))]
        };
    }
}

impl Register for Singles {
    common!(
        f32, u32, 4: vaddq_f32 vsubq_f32 vmulq_f32 vdivq_f32 vsqrtq_f32 vfmaq_f32 vminq_f32 vmaxq_f32 vcltq_f32
        vaddq_u32 vsubq_u32 vshlq_u32 vtstq_u32
    );
    methods! {
        look_up(self, table: &Table) -> [Self; 2] = {
            let row = transmute(self.and(self.splat_bits(7)));
            let bytes = transmute(vmlaq_n_u32(vdupq_n_u32(0x0302_0100), row, 0x0404_0404));
            let [first, second]: [uint8x16x2_t; 2] = transmute(table.single_columns);
            transmute([vqtbl2q_u8(first, bytes), vqtbl2q_u8(second, bytes)])
        };
    }
}
