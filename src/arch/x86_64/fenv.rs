//! The floating-point control and status registers. Every change goes to both the x87 and the SSE unit.

#![allow(unsafe_code)]

pub use crate::arch::raise::raise;
use core::arch::asm;

/// `FE_INVALID`.
pub const INVALID: i32 = 1;
/// `FE_DIVBYZERO`.
pub const DIVIDE_BY_ZERO: i32 = 4;
/// `FE_OVERFLOW`.
pub const OVERFLOW: i32 = 8;
/// `FE_UNDERFLOW`.
pub const UNDERFLOW: i32 = 0x10;
/// `FE_INEXACT`.
pub const INEXACT: i32 = 0x20;
/// `FE_ALL_EXCEPT`.
pub const ALL: i32 = 0x3d;
/// Whether a result that rounds up to the smallest normal number, given an unbounded exponent, escapes underflow.
pub const TINY_AFTER_ROUNDING: bool = true;

const ROUNDING_BITS: u16 = 0xc00;
const SSE_ROUNDING_SHIFT: u32 = 3;
const SSE_MASK_SHIFT: u32 = 7;
/// The standard flags and the one for subnormal operands.
const SSE_FLAGS: u32 = 0x3f;

/// `fexcept_t`.
pub type SavedFlags = u16;

/// A rounding direction, with the value of its `FE_` macro.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rounding {
    Nearest = 0,
    Upward = 0x800,
    Downward = 0x400,
    TowardZero = 0xc00,
}

/// `femode_t`.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct Modes {
    __control_word: u16,
    __reserved: u16,
    __mxcsr: u32,
}

/// `fenv_t`: what `fnstenv` stores, then the SSE register.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct Environment {
    __control_word: u16,
    __reserved1: u16,
    __status_word: u16,
    __reserved2: u16,
    __tags: u16,
    __reserved3: u16,
    __last_operation: [u32; 4],
    __mxcsr: u32,
}

#[inline(always)]
fn x87_control() -> u16 {
    let mut word = 0u16;
    // SAFETY: the instruction writes two bytes.
    unsafe { asm!("fnstcw [{}]", in(reg) &raw mut word, options(nostack, preserves_flags)) };
    word
}

#[inline(always)]
fn x87_status() -> u16 {
    let word;
    // SAFETY: the instruction only reads the status word.
    unsafe { asm!("fnstsw ax", out("ax") word, options(nomem, nostack, preserves_flags)) };
    word
}

#[inline(always)]
fn sse_register() -> u32 {
    let mut word = 0u32;
    // SAFETY: the instruction writes four bytes.
    unsafe { asm!("stmxcsr [{}]", in(reg) &raw mut word, options(nostack, preserves_flags)) };
    word
}

#[inline(always)]
fn set_sse_register(word: u32) {
    // SAFETY: the reserved half is clear, and the library's arithmetic is written for any mode.
    unsafe { asm!("ldmxcsr [{}]", in(reg) &(word & 0xffff), options(nostack, readonly)) };
}

impl Modes {
    /// The modes that a program starts with.
    pub const DEFAULT: Self = Self { __control_word: 0x37f, __reserved: 0, __mxcsr: 0x1f80 };

    /// The modes in force.
    #[inline]
    pub fn current() -> Self {
        Self { __control_word: x87_control(), __reserved: 0, __mxcsr: sse_register() }
    }

    /// Puts these modes in force, and keeps the flags.
    #[inline]
    pub fn install(self) {
        // SAFETY: the instruction reads two bytes, and Rust doesn't use the x87 unit.
        unsafe { asm!("fldcw [{}]", in(reg) &self.__control_word, options(nostack, readonly)) };
        set_sse_register(self.__mxcsr & !SSE_FLAGS | sse_register() & SSE_FLAGS);
    }

    /// These modes with another rounding direction.
    #[inline]
    pub fn with_rounding(mut self, rounding: Rounding) -> Self {
        self.__control_word = self.__control_word & !ROUNDING_BITS | rounding as u16;
        self.__mxcsr &= !(u32::from(ROUNDING_BITS) << SSE_ROUNDING_SHIFT);
        self.__mxcsr |= (rounding as u32) << SSE_ROUNDING_SHIFT;
        self
    }

    /// The exceptions that trap.
    #[inline]
    pub fn traps(self) -> i32 {
        !i32::from(self.__control_word) & ALL
    }

    /// These modes with exactly the exceptions in `traps` trapping.
    #[inline]
    pub fn with_traps(mut self, traps: i32) -> Self {
        self.__control_word = (self.__control_word | ALL as u16) & !((traps & ALL) as u16);
        self.__mxcsr = (self.__mxcsr | (ALL as u32) << SSE_MASK_SHIFT) & !(((traps & ALL) as u32) << SSE_MASK_SHIFT);
        self
    }
}

impl Environment {
    /// The environment that a program starts with.
    pub const DEFAULT: Self = Self {
        __control_word: Modes::DEFAULT.__control_word,
        __reserved1: 0,
        __status_word: 0,
        __reserved2: 0,
        __tags: 0xffff,
        __reserved3: 0,
        __last_operation: [0; 4],
        __mxcsr: Modes::DEFAULT.__mxcsr,
    };

    /// The environment in force.
    pub fn current() -> Self {
        let mut saved = Self::DEFAULT;
        // SAFETY: `fnstenv` writes 28 bytes. It also masks every exception, which reloading undoes.
        unsafe { asm!("fnstenv [{0}]", "fldenv [{0}]", in(reg) &raw mut saved, options(nostack)) };
        saved.__mxcsr = sse_register();
        saved
    }

    /// Puts these modes and flags in force, without trapping.
    pub fn install(&self) {
        // An unmasked x87 flag would trap at the next x87 instruction, so the SSE register holds all the flags.
        // SAFETY: the instruction only clears the x87 flags.
        unsafe { asm!("fnclex", options(nomem, nostack)) };
        Modes { __control_word: self.__control_word, __reserved: 0, __mxcsr: self.__mxcsr }.install();
        set_sse_register(self.__mxcsr | u32::from(self.__status_word) & ALL as u32);
    }
}

/// The current rounding direction.
#[inline]
pub fn rounding() -> Rounding {
    match x87_control() & ROUNDING_BITS {
        0 => Rounding::Nearest,
        0x400 => Rounding::Downward,
        0x800 => Rounding::Upward,
        _ => Rounding::TowardZero,
    }
}

/// The exception flags that are set.
#[inline]
pub fn flags() -> i32 {
    (sse_register() as i32 | i32::from(x87_status())) & ALL
}

/// Whether the flag that an inexact operation on `double` would raise is already set.
#[inline(always)]
pub fn is_inexact_raised() -> bool {
    sse_register() as i32 & INEXACT != 0
}

/// Makes `wanted` the exception flags, without trapping.
#[inline]
pub fn set_flags(wanted: i32) {
    if i32::from(x87_status()) & ALL != 0 {
        // SAFETY: the instruction only clears the x87 flags.
        unsafe { asm!("fnclex", options(nomem, nostack)) };
    }
    set_sse_register(sse_register() & !(ALL as u32) | (wanted & ALL) as u32);
}
