//! Floating-point instructions.

use core::arch::asm;

/// Hides `value` from the compiler, so arithmetic on it happens at run time and no earlier than here.
#[inline(always)]
pub fn opaque(mut value: f64) -> f64 {
    // SAFETY: there is no instruction.
    unsafe { asm!("/* {0} */", inout(xmm_reg) value, options(nomem, nostack, preserves_flags)) };
    value
}

/// Makes the compiler compute `value`, for the flags that this raises.
#[inline(always)]
pub fn evaluate(value: f64) {
    opaque(value);
}
