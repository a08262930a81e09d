//! The floating-point control and status registers.

#![allow(unsafe_code)]

pub use crate::arch::raise::raise;
use core::arch::asm;

/// `FE_INVALID`.
pub const INVALID: i32 = 1;
/// `FE_DIVBYZERO`.
pub const DIVIDE_BY_ZERO: i32 = 2;
/// `FE_OVERFLOW`.
pub const OVERFLOW: i32 = 4;
/// `FE_UNDERFLOW`.
pub const UNDERFLOW: i32 = 8;
/// `FE_INEXACT`.
pub const INEXACT: i32 = 0x10;
/// `FE_ALL_EXCEPT`.
pub const ALL: i32 = 0x1f;
/// Whether a result that rounds up to the smallest normal number, given an unbounded exponent, escapes underflow.
pub const TINY_AFTER_ROUNDING: bool = false;

const ROUNDING_BITS: u32 = 0xc0_0000;
const TRAP_SHIFT: u32 = 8;

/// `fexcept_t`.
pub type SavedFlags = u32;

/// A rounding direction, with the value of its `FE_` macro.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rounding {
    Nearest = 0,
    Upward = 0x40_0000,
    Downward = 0x80_0000,
    TowardZero = 0xc0_0000,
}

/// `femode_t`.
#[repr(transparent)]
#[derive(Clone, Copy)]
pub struct Modes(u32);

/// `fenv_t`.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct Environment {
    __fpcr: u32,
    __fpsr: u32,
}

#[inline(always)]
fn status() -> u32 {
    let word: u64;
    // SAFETY: the instruction only reads the register.
    unsafe { asm!("mrs {}, fpsr", out(reg) word, options(nomem, nostack, preserves_flags)) };
    word as u32
}

#[inline(always)]
fn set_status(word: u32) {
    // SAFETY: the register holds only flags.
    unsafe { asm!("msr fpsr, {}", in(reg) u64::from(word), options(nomem, nostack)) };
}

impl Modes {
    /// The modes that a program starts with.
    pub const DEFAULT: Self = Self(0);

    /// The modes in force.
    #[inline]
    pub fn current() -> Self {
        let word: u64;
        // SAFETY: the instruction only reads the register.
        unsafe { asm!("mrs {}, fpcr", out(reg) word, options(nomem, nostack, preserves_flags)) };
        Self(word as u32)
    }

    /// Puts these modes in force, and keeps the flags. Most processors ignore the traps.
    #[inline]
    pub fn install(self) {
        // SAFETY: the library's arithmetic is written for any mode.
        unsafe { asm!("msr fpcr, {}", in(reg) u64::from(self.0), options(nomem, nostack)) };
    }

    /// These modes with another rounding direction.
    #[inline]
    pub fn with_rounding(self, rounding: Rounding) -> Self {
        Self(self.0 & !ROUNDING_BITS | rounding as u32)
    }

    /// The exceptions that trap.
    #[inline]
    pub fn traps(self) -> i32 {
        (self.0 >> TRAP_SHIFT) as i32 & ALL
    }

    /// These modes with exactly the exceptions in `traps` trapping.
    #[inline]
    pub fn with_traps(self, traps: i32) -> Self {
        Self(self.0 & !((ALL as u32) << TRAP_SHIFT) | ((traps & ALL) as u32) << TRAP_SHIFT)
    }
}

impl Environment {
    /// The environment that a program starts with.
    pub const DEFAULT: Self = Self { __fpcr: 0, __fpsr: 0 };

    /// The environment in force.
    pub fn current() -> Self {
        Self { __fpcr: Modes::current().0, __fpsr: status() }
    }

    /// Puts these modes and flags in force, without trapping.
    pub fn install(&self) {
        Modes(self.__fpcr).install();
        set_status(self.__fpsr);
    }
}

/// The current rounding direction.
#[inline]
pub fn rounding() -> Rounding {
    match Modes::current().0 & ROUNDING_BITS {
        0 => Rounding::Nearest,
        0x40_0000 => Rounding::Upward,
        0x80_0000 => Rounding::Downward,
        _ => Rounding::TowardZero,
    }
}

/// The exception flags that are set.
#[inline]
pub fn flags() -> i32 {
    status() as i32 & ALL
}

/// Whether the flag that an inexact operation on `double` would raise is already set.
#[inline(always)]
pub fn is_inexact_raised() -> bool {
    status() as i32 & INEXACT != 0
}

/// Makes `wanted` the exception flags, without trapping.
#[inline]
pub fn set_flags(wanted: i32) {
    set_status(status() & !(ALL as u32) | (wanted & ALL) as u32);
}
