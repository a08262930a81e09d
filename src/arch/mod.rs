//! All assembly and vector code. Both architectures offer the same items.

#[cfg(target_arch = "aarch64")]
mod aarch64;
#[cfg(target_arch = "x86_64")]
mod x86_64;

mod raise;
pub mod signal_types;
pub mod simd;
pub mod string;

#[cfg(target_arch = "aarch64")]
pub use aarch64::*;
#[cfg(target_arch = "x86_64")]
pub use x86_64::*;

use crate::primitives::Trusted;
use core::sync::atomic::AtomicUsize;
use linux_raw_sys::general::{CLONE_VFORK, CLONE_VM, SIGCHLD};

/// The secret with which saved pointers are mangled. Start-up chooses it, and it never changes.
pub static POINTER_GUARD: Trusted<AtomicUsize> = Trusted::zero();

/// The `clone` flags of a child that borrows the caller's memory until it runs a program or ends.
pub const VFORK_FLAGS: usize = (CLONE_VM | CLONE_VFORK | SIGCHLD) as usize;
