//! Code that is linked only if the program both uses its feature and can load a locale.
//!
//! A `Hook` that `setlocale` armed would link every feature's code with `setlocale`. Instead a feature refers weakly to
//! a pointer in `locale/api/gates.c`, the archive member that defines `setlocale` and `newlocale`. Without that member
//! the reference leads nowhere, and without the feature the linker drops the pointer.

#![allow(unsafe_code)]

use core::sync::atomic::AtomicBool;
use core::sync::atomic::Ordering::Relaxed;

static IS_OPEN: AtomicBool = AtomicBool::new(false);

/// Has every gate lead to its code from now on.
///
/// # Safety
/// `gates.c` is linked.
pub unsafe fn open_gates() {
    IS_OPEN.store(true, Relaxed);
}

#[inline(always)]
pub fn are_gates_open() -> bool {
    IS_OPEN.load(Relaxed)
}

/// Defines a function that gives `$value` once a locale has been loaded. `gates.c` must list its name.
macro_rules! gate {
    ($(#[$doc:meta])* $visibility:vis fn $name:ident() -> $type:ty = $value:expr;) => {
        $(#[$doc])*
        #[inline(always)]
        #[allow(unsafe_code)]
        $visibility fn $name() -> Option<$type> {
            #[cfg(feature = "c-library")]
            let value = || {
                unsafe extern "C" {
                    #[link_name = concat!("__keel_gate_", stringify!($name))]
                    static GATE: *const ();
                }
                core::hint::cold_path();
                // SAFETY: open gates are linked, and this one points to `VALUE`. A volatile read stays behind the test.
                unsafe { *(&raw const GATE).read_volatile().cast::<$type>() }
            };
            #[cfg(not(feature = "c-library"))]
            let value = || $name::VALUE;
            $crate::locale_data::are_gates_open().then(value)
        }

        #[allow(unsafe_code)]
        mod $name {
            use super::*;

            pub static VALUE: $type = $value;

            #[cfg(feature = "c-library")]
            core::arch::global_asm!(
                concat!(".weak __keel_gate_", stringify!($name)),
                concat!(".globl __keel_gated_", stringify!($name)),
                concat!(".set __keel_gated_", stringify!($name), ", {}"),
                sym VALUE,
            );
        }
    };
}
pub(crate) use gate;
