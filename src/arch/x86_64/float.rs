//! Floating-point instructions.

#![allow(unsafe_code)]

use super::cpu;
use super::fenv::Rounding;
pub use crate::arch::raise::{Direction, Instructions};
use core::arch::asm;
use core::arch::x86_64::{_mm_cvtsd_f64, _mm_fmadd_sd, _mm_set_sd};

/// Hides `value` from the compiler, so arithmetic on it happens at run time and no earlier than here.
#[inline(always)]
pub fn opaque(mut value: f64) -> f64 {
    // SAFETY: there is no instruction.
    unsafe { asm!("/* {0} */", inout(xmm_reg) value, options(nomem, nostack, preserves_flags)) };
    value
}

/// `x` with `addend` added to its bits, and then only those of `mask` kept. It stays in its register.
#[inline(always)]
pub fn rounded_bits(mut x: f64, addend: u64, mask: u64) -> f64 {
    // SAFETY: the instructions only compute.
    unsafe {
        if addend != 0 {
            let addend = f64::from_bits(addend);
            asm!("paddq {}, {}", inout(xmm_reg) x, in(xmm_reg) addend, options(pure, nomem, nostack, preserves_flags));
        }
        let mask = f64::from_bits(mask);
        asm!("andpd {}, {}", inout(xmm_reg) x, in(xmm_reg) mask, options(pure, nomem, nostack, preserves_flags));
    }
    x
}

/// Proof that the processor has fused multiply-add and the instructions that round to an integer.
#[derive(Clone, Copy)]
pub struct Fused(());

impl Fused {
    /// The proof, if there is one.
    #[inline(always)]
    pub fn detect() -> Option<Self> {
        cpu::has_avx2_fma().then_some(Self(()))
    }

    /// The proof, if [`Self::detect`] has found it before. This takes two instructions.
    #[inline(always)]
    pub fn known() -> Option<Self> {
        (cpu::known_level() == cpu::AVX2).then_some(Self(()))
    }

    /// `a * b + c`, rounded once. It is quick only within [`with_fused`].
    #[inline(always)]
    pub fn mul_add(self, a: f64, b: f64, c: f64) -> f64 {
        // SAFETY: `self` vouches for the instruction.
        unsafe { _mm_cvtsd_f64(_mm_fmadd_sd(_mm_set_sd(a), _mm_set_sd(b), _mm_set_sd(c))) }
    }
}

/// Calls `$function(fused, arguments...)`, compiled for the instructions that `fused` vouches for.
macro_rules! with_fused {
    ($function:ident($fused:expr $(, $argument:ident: $type:ty)*) -> $result:ty) => {{
        #[target_feature(enable = "avx2,fma,bmi1,bmi2")]
        #[inline(never)]
        fn compiled(fused: $crate::arch::float::Fused $(, $argument: $type)*) -> $result {
            $function(fused $(, $argument)*)
        }
        let proof = $fused;
        #[allow(unsafe_code)]
        // SAFETY: a `Fused` exists only where the processor has these features.
        unsafe { compiled(proof $(, $argument)*) }
    }};
}
pub(crate) use with_fused;

macro_rules! instructions {
    ($type:ty, $suffix:literal) => {
        impl Instructions for $type {
            #[inline(always)]
            fn square_root(mut self) -> Self {
                // SAFETY: the instruction only computes.
                unsafe { asm!(concat!("sqrt", $suffix, " {0}, {0}"), inout(xmm_reg) self, options(nomem, nostack)) };
                self
            }

            #[inline(always)]
            fn fused_mul_add(mut self, _: Fused, factor: Self, addend: Self) -> Self {
                // SAFETY: the instruction only computes, and the proof vouches for it.
                unsafe {
                    asm!(
                        concat!("vfmadd213", $suffix, " {}, {}, {}"),
                        inout(xmm_reg) self, in(xmm_reg) factor, in(xmm_reg) addend, options(nomem, nostack),
                    );
                }
                self
            }

            #[inline(always)]
            fn to_integer(mut self, _: Fused, direction: Direction) -> Self {
                macro_rules! round {
                    ($mode:literal) => {
                        asm!(
                            concat!("round", $suffix, " {0}, {0}, ", $mode),
                            inout(xmm_reg) self, options(nomem, nostack),
                        )
                    };
                }
                // SAFETY: the instruction only computes, and the proof vouches for it.
                unsafe {
                    match direction {
                        Direction::Fixed(Rounding::Nearest) => round!(8),
                        Direction::Fixed(Rounding::Downward) => round!(9),
                        Direction::Fixed(Rounding::Upward) => round!(10),
                        Direction::Fixed(Rounding::TowardZero) => round!(11),
                        Direction::CurrentQuietly => round!(12),
                        Direction::Current => round!(4),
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
                        concat!("cvtt", $suffix, "2si {}, {}"),
                        out(reg) integer, in(xmm_reg) self, options(nomem, nostack),
                    );
                }
                integer
            }
        }
    };
}
instructions!(f32, "ss");
instructions!(f64, "sd");
