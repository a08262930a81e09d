//! The entry points of the aarch64 vector ABI, for NEON.

#![allow(unsafe_code, improper_ctypes_definitions)]

pub use super::simd::{Doubles, Singles};
use crate::arch::simd::patch;
use core::mem::transmute;

macro_rules! patchers {
    ($($register:ident: [$lane:ty; $count:literal];)*) => {$(
        impl $register {
            /// Has `function` give the `lanes` of `results`. The usual path needs no frame to come here.
            #[cold]
            #[inline(never)]
            pub extern "C" fn patched(
                x: Self, y: Self, results: Self, lanes: u32, function: fn($lane, $lane) -> $lane,
            ) -> Self {
                // SAFETY: a register is its lanes.
                unsafe {
                    transmute(patch(transmute::<[Self; 3], [[$lane; $count]; 3]>([x, y, results]), lanes, function))
                }
            }
        }
    )*};
}

patchers! {
    Doubles: [f64; 2];
    Singles: [f32; 4];
}

/// Calls the function at `x16`. The vector convention has a function keep all of `q8` to `q23`, which Rust's don't.
#[unsafe(naked)]
pub extern "C" fn keeping_vectors() {
    core::arch::naked_asm!(
        ".cfi_startproc",
        "stp x29, x30, [sp, #-272]!",
        ".cfi_def_cfa_offset 272",
        ".cfi_offset x29, -272",
        ".cfi_offset x30, -264",
        "mov x29, sp",
        "stp q8, q9, [sp, #16]",
        "stp q10, q11, [sp, #48]",
        "stp q12, q13, [sp, #80]",
        "stp q14, q15, [sp, #112]",
        "stp q16, q17, [sp, #144]",
        "stp q18, q19, [sp, #176]",
        "stp q20, q21, [sp, #208]",
        "stp q22, q23, [sp, #240]",
        "blr x16",
        "ldp q8, q9, [sp, #16]",
        "ldp q10, q11, [sp, #48]",
        "ldp q12, q13, [sp, #80]",
        "ldp q14, q15, [sp, #112]",
        "ldp q16, q17, [sp, #144]",
        "ldp q18, q19, [sp, #176]",
        "ldp q20, q21, [sp, #208]",
        "ldp q22, q23, [sp, #240]",
        "ldp x29, x30, [sp], #272",
        ".cfi_def_cfa_offset 0",
        ".cfi_restore x29",
        ".cfi_restore x30",
        "ret",
        ".cfi_endproc",
    )
}

/// Defines and exports every form of the function `$name`, whose arguments the ABI spells `$arguments`.
/// A caller of a function of one argument leaves anything in the second's register.
macro_rules! vector_entry_points {
    ($kernel:ident, $arguments:literal, $name:ident) => {
        use $crate::arch::simd_entries::*;

        vector_entry_points!(@compile $kernel: doubles Doubles double, singles Singles single);
        vector_entry_points!(@export $arguments $name:
            two_doubles doubles "N2" "" "",
            four_singles singles "N4" "f" "",
            // The upper lanes repeat the lower, so that they are special only if those are.
            two_singles singles "N2" "f" "mov v0.d[1], v0.d[0]; mov v1.d[1], v1.d[0]"
        );
    };
    (@compile $kernel:ident: $($entry:ident $register:ident $scalar:ident),*) => {$(
        extern "C" fn $entry(x: $register, y: $register) -> $register {
            use $crate::arch::simd::{Kernel, Register};
            let (results, special) = $kernel::apply(x, y);
            match x.mask_bits(special) {
                0 => results,
                lanes => $register::patched(x, y, results, lanes, $kernel::$scalar),
            }
        }
    )*};
    (
        @export $arguments:literal $name:ident: $($entry:ident $target:ident $form:literal $suffix:literal $start:literal),*
    ) => {$(
        #[unsafe(naked)]
        extern "C" fn $entry() {
            ::core::arch::naked_asm!(
                $start,
                "adrp x16, {target}",
                "add x16, x16, :lo12:{target}",
                "b {keeping_vectors}",
                target = sym $target,
                keeping_vectors = sym keeping_vectors,
            )
        }
        $crate::primitives::export!($entry named concat!("_ZGVn", $form, $arguments, "_", stringify!($name), $suffix));
        #[cfg(feature = "c-library")]
        ::core::arch::global_asm!(concat!(".variant_pcs _ZGVn", $form, $arguments, "_", stringify!($name), $suffix));
    )*};
}
pub(crate) use vector_entry_points;
