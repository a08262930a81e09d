//! Giving Rust items their C names.

/// Exports a function or static of the same module under weak C names.
///
/// `export!(lstat, lstat64)` exports `lstat` under both names; `export!(ENVIRON as environ, __environ)` only under
/// those after `as`. The item keeps its mangled name, so a program that defines one of the C names itself neither
/// collides with the library nor changes what the library calls.
macro_rules! export {
    ($item:ident as $($name:ident),+ $(,)?) => {
        $(
            #[cfg(feature = "c-library")]
            ::core::arch::global_asm!(
                concat!(".weak ", stringify!($name)),
                concat!(".set ", stringify!($name), ", {}"),
                sym $item,
            );
            #[cfg(feature = "beside-glibc")]
            ::core::arch::global_asm!(
                concat!(".globl keel_", stringify!($name)),
                concat!(".set keel_", stringify!($name), ", {}"),
                sym $item,
            );
        )+
        #[cfg(not(feature = "c-library"))]
        const _: fn() = || _ = &$item;
    };
    ($item:ident $(, $alias:ident)* $(,)?) => {
        $crate::ffi::export!($item as $item $(, $alias)*);
    };
}
pub(crate) use export;

/// Defines and exports functions that are one system call each, and report failure as -1 with `errno`.
///
/// ```ignore
/// export_system_calls! {
///     /// Sets the size of the file at `path`.
///     fn truncate | truncate64(path: *const c_char, size: i64) -> c_int = syscall!(truncate, path, size);
/// }
/// ```
macro_rules! export_system_calls {
    ($(
        $(#[$attribute:meta])*
        fn $name:ident $(| $alias:ident)* ($($argument:ident: $type:ty),* $(,)?) -> $result:ty = $call:expr;
    )*) => {$(
        $(#[$attribute])*
        unsafe extern "C" fn $name($($argument: $type),*) -> $result {
            #[allow(unused_unsafe)]
            // SAFETY: the C function asks of its caller what the system call asks; the kernel validates pointers.
            $crate::ffi::OrErrno::or_errno(unsafe { $call })
        }
        $crate::ffi::export!($name $(, $alias)*);
    )*};
}
pub(crate) use export_system_calls;
