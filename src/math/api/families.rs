//! Defining a function in every format, under all of its names.
//!
//! A name is the function's with the suffix of a type, and types of the same format share one definition. Those for
//! `long double` and `_Float128` are named `__keel_*` and pass bits; the shims of `shim_functions.h` give them their C
//! names. An attribute before a function changes its names:
//!
//! | attribute | effect |
//! |---|---|
//! | `#[finite]` | adds the names such as `__expf_finite`, which `-ffast-math` used before glibc 2.31 |
//! | `#[internal]` | one name for each format |
//! | `#[classic]`, `#[classic finite]` | only `float`, `double` and `long double` |
//! | `#[each_type(head, tail), each_format(head, tail)]` | exactly these, with the suffix between the two parts |

/// Defines and exports functions from one text each, which calls the format `F`.
macro_rules! in_each_format {
    ($($(#[$($names:tt)*])? fn $name:ident $arguments:tt $(-> $result:ty)? $body:block)*) => {$(
        family!($(#[$($names)*])? $name $arguments $(-> $result)?, $body $body $body);
    )*};
}

/// The same for `double` and `float` alone, from one body or from two. The shims define the longer forms.
macro_rules! in_short_formats {
    ($(fn $name:ident $arguments:tt -> $result:ty $body:block)*) => {$(
        in_short_formats!($name $arguments -> $result, $body $body);
    )*};
    ($name:ident $arguments:tt -> $result:ty, $double:block $single:block) => {
        mod $name {
            use super::*;
            in_format!(binary64: f64, $name $arguments -> $result $double as ["" "f64" "f32x"] []);
            in_format!(binary32: f32, $name $arguments -> $result $single as ["f" "f32"] []);
        }
    };
}

/// Defines and exports a function from three bodies: for `double`, for `float`, and for the longer formats.
macro_rules! family {
    (#[classic $($names:tt)*] $($function:tt)*) => {
        family!(@ false, [""] ["f"] [$($names)*] $($function)*);
    };
    ($(#[$($names:tt)*])? $name:ident $($function:tt)*) => {
        family!(@ true, ["" "f64" "f32x"] ["f" "f32"] [$($($names)*)?] $name $($function)*);
    };
    (
        @ $has_quad:tt, $doubles:tt $singles:tt $names:tt
        $name:ident $arguments:tt $(-> $result:ty)?, $double:block $single:block $long:block
    ) => {
        #[allow(non_snake_case)]
        mod $name {
            use super::*;
            in_format!(binary64: f64, $name $arguments $(-> $result)? $double as $doubles $names);
            in_format!(binary32: f32, $name $arguments $(-> $result)? $single as $singles $names);
            in_format!(long_double: crate::ffi::LongDouble, $name $arguments $(-> $result)? $long as ["l"] [shimmed]);
            #[cfg(all($has_quad, target_arch = "x86_64"))]
            in_format!(binary128: crate::ffi::Quad, $name $arguments $(-> $result)? $long as ["f128"] [shimmed]);
        }
    };
}

/// Defines and exports one function, with `F` standing for the given type.
macro_rules! in_format {
    ($module:ident: $format:ty, $name:ident $arguments:tt $(-> $result:ty)? $body:block as $suffixes:tt $names:tt) => {
        #[allow(non_snake_case)]
        mod $module {
            use super::*;
            type F = $format;
            unsafe extern "C" fn $name $arguments $(-> $result)? $body
            export_with_suffixes!($name $suffixes $names);
        }
    };
    ($format:ty, $name:ident $arguments:tt $(-> $result:ty)? $body:block) => {
        in_format!($name: $format, $name $arguments $(-> $result)? $body as [""] []);
    };
}

/// Exports a function, given the suffixes of the types that have its format and the text of its attribute.
macro_rules! export_with_suffixes {
    ($name:ident $suffixes:tt []) => {
        export_with_suffixes!($name $suffixes [each_type(stringify!($name), "")]);
    };
    ($name:ident $suffixes:tt [finite]) => {
        export_with_suffixes!($name $suffixes []);
        export_with_suffixes!($name $suffixes [each_format(concat!("__", stringify!($name)), "_finite")]);
    };
    ($name:ident $suffixes:tt [internal]) => {
        export_with_suffixes!($name $suffixes [each_format(stringify!($name), "")]);
    };
    ($name:ident $suffixes:tt [shimmed]) => {
        export_with_suffixes!($name $suffixes [each_format(concat!("__keel_", stringify!($name)), "")]);
    };
    ($name:ident [$($suffix:literal)+] [each_type($head:expr, $tail:expr)]) => {
        crate::ffi::export!($name named $(concat!($head, $suffix, $tail)),+);
    };
    ($name:ident [$suffix:literal $($other:literal)*] [each_format($head:expr, $tail:expr)]) => {
        crate::ffi::export!($name named concat!($head, $suffix, $tail));
    };
    ($name:ident $suffixes:tt [$($kind:ident $parts:tt),+]) => {
        $(export_with_suffixes!($name $suffixes [$kind $parts]);)+
    };
}
