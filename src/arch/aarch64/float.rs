//! Floating-point instructions.

#![allow(unsafe_code)]

use super::fenv::Rounding;
pub use crate::arch::raise::{Direction, Instructions};
use core::arch::aarch64::{vdup_n_f64, vfma_f64, vget_lane_f64};
use core::arch::asm;

/// Hides `value` from the compiler, so arithmetic on it happens at run time and no earlier than here.
#[inline(always)]
pub fn opaque(mut value: f64) -> f64 {
    // SAFETY: there is no instruction.
    unsafe { asm!("/* {0:d} */", inout(vreg) value, options(nomem, nostack, preserves_flags)) };
    value
}

/// `x` with `addend` added to its bits, and then only those of `mask` kept.
#[inline(always)]
pub fn rounded_bits(x: f64, addend: u64, mask: u64) -> f64 {
    f64::from_bits(x.to_bits().wrapping_add(addend) & mask)
}

/// Proof that the processor has fused multiply-add and the instructions that round to an integer, as all do.
#[derive(Clone, Copy)]
pub struct Fused(());

impl Fused {
    /// The proof.
    #[inline(always)]
    pub fn detect() -> Option<Self> {
        Some(Self(()))
    }

    /// The proof.
    #[inline(always)]
    pub fn known() -> Option<Self> {
        Self::detect()
    }

    /// `a * b + c`, rounded once.
    #[inline(always)]
    pub fn mul_add(self, a: f64, b: f64, c: f64) -> f64 {
        // SAFETY: NEON is always present.
        unsafe { vget_lane_f64::<0>(vfma_f64(vdup_n_f64(c), vdup_n_f64(a), vdup_n_f64(b))) }
    }
}

/// Calls `$function(fused, arguments...)`, out of line.
macro_rules! with_fused {
    ($function:ident($fused:expr $(, $argument:ident: $type:ty)*) -> $result:ty) => {{
        #[inline(never)]
        fn compiled(fused: $crate::arch::float::Fused $(, $argument: $type)*) -> $result {
            $function(fused $(, $argument)*)
        }
        compiled($fused $(, $argument)*)
    }};
}
pub(crate) use with_fused;

macro_rules! instructions {
    ($type:ty, $width:literal) => {
        impl Instructions for $type {
            #[inline(always)]
            fn square_root(mut self) -> Self {
                // SAFETY: the instruction only computes.
                unsafe {
                    asm!(
                        concat!("fsqrt {0:", $width, "}, {0:", $width, "}"),
                        inout(vreg) self, options(nomem, nostack),
                    );
                }
                self
            }

            #[inline(always)]
            fn fused_mul_add(mut self, _: Fused, factor: Self, addend: Self) -> Self {
                // SAFETY: the instruction only computes.
                unsafe {
                    asm!(
                        concat!("fmadd {0:", $width, "}, {0:", $width, "}, {1:", $width, "}, {2:", $width, "}"),
                        inout(vreg) self, in(vreg) factor, in(vreg) addend, options(nomem, nostack),
                    );
                }
                self
            }

            #[inline(always)]
            fn to_integer(mut self, _: Fused, direction: Direction) -> Self {
                macro_rules! round {
                    ($name:literal) => {
                        asm!(
                            concat!($name, " {0:", $width, "}, {0:", $width, "}"),
                            inout(vreg) self, options(nomem, nostack),
                        )
                    };
                }
                // SAFETY: the instruction only computes.
                unsafe {
                    match direction {
                        Direction::Fixed(Rounding::Nearest) => round!("frintn"),
                        Direction::Fixed(Rounding::Downward) => round!("frintm"),
                        Direction::Fixed(Rounding::Upward) => round!("frintp"),
                        Direction::Fixed(Rounding::TowardZero) => round!("frintz"),
                        Direction::CurrentQuietly => round!("frinti"),
                        Direction::Current => round!("frintx"),
                    }
                }
                self
            }

            #[inline(always)]
            fn truncate(self) -> i64 {
                let integer;
                // SAFETY: the instruction only computes.
                unsafe {
                    asm!(
                        concat!("fcvtzs {0}, {1:", $width, "}"),
                        out(reg) integer, in(vreg) self, options(nomem, nostack),
                    );
                }
                integer
            }
        }
    };
}
instructions!(f32, "s");
instructions!(f64, "d");
