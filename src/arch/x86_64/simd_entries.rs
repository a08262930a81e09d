//! The entry points of the x86_64 vector ABI. The letter after `_ZGV` says what the caller has: b for SSE2, c for AVX,
//! d for AVX2 and e for AVX-512. The first two use AVX2 and FMA where the processor has them.

#![allow(unsafe_code, improper_ctypes_definitions)]

pub use super::simd::{Doubles2, Doubles4, Doubles8, PlainDoubles, Singles4, Singles8, Singles16};
use crate::arch::simd::patch;
pub use core::arch::x86_64::{__m128i, __m256i, __m512i};
use core::mem::transmute;

macro_rules! patchers {
    ($($register:ident: [$lane:ty; $count:literal], $feature:literal;)*) => {$(
        impl $register {
            /// Has `function` give the `lanes` of `results`. The usual path needs no frame to come here.
            #[cold]
            #[inline(never)]
            #[target_feature(enable = $feature)]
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
    PlainDoubles: [f64; 2], "sse2";
    Doubles2: [f64; 2], "sse2";
    Doubles4: [f64; 4], "avx";
    Doubles8: [f64; 8], "avx512f";
    Singles4: [f32; 4], "sse2";
    Singles8: [f32; 8], "avx";
    Singles16: [f32; 16], "avx512f";
}

type Plain = unsafe extern "C" fn(PlainDoubles, PlainDoubles) -> PlainDoubles;

macro_rules! without_fusing {
    ($($register:ident: [$lane:ty; $count:literal], $feature:literal;)*) => {$(
        impl $register {
            /// Works two lanes at a time as `double`s, which leaves `float`s bits to spare.
            ///
            /// # Safety
            /// `function` needs only SSE2.
            #[inline(never)]
            #[target_feature(enable = $feature)]
            #[allow(clippy::unnecessary_cast)]
            pub unsafe extern "C" fn in_pairs(x: Self, y: Self, function: Plain) -> Self {
                // SAFETY: a register is its lanes, and the caller vouches for the function.
                unsafe {
                    let [mut x, y] = transmute::<[Self; 2], [[[$lane; 2]; $count / 2]; 2]>([x, y]);
                    for (x, y) in x.iter_mut().zip(y) {
                        let [wide_x, wide_y] =
                            transmute::<[[f64; 2]; 2], [PlainDoubles; 2]>([x.map(f64::from), y.map(f64::from)]);
                        *x =
                            transmute::<PlainDoubles, [f64; 2]>(function(wide_x, wide_y)).map(|result| result as $lane);
                    }
                    transmute(x)
                }
            }
        }
    )*};
}

without_fusing! {
    Doubles2: [f64; 2], "sse2";
    Doubles4: [f64; 4], "avx";
    Singles4: [f32; 4], "sse2";
    Singles8: [f32; 8], "avx";
}

/// Defines and exports every form of the function `$name`, whose arguments the ABI spells `$arguments`.
/// A caller of a function of one argument leaves anything in the second's register.
macro_rules! vector_entry_points {
    ($kernel:ident, $arguments:literal, $name:ident) => {
        use $crate::arch::simd_entries::*;

        vector_entry_points!(@compile $kernel:
            plain PlainDoubles double "sse2",
            fused_doubles2 Doubles2 double "avx2,fma",
            fused_doubles4 Doubles4 double "avx2,fma",
            doubles8 Doubles8 double "avx512f",
            fused_singles4 Singles4 single "avx2,fma",
            fused_singles8 Singles8 single "avx2,fma",
            singles16 Singles16 single "avx512f"
        );
        vector_entry_points!(@choose
            doubles2 fused_doubles2 Doubles2 "sse2",
            doubles4 fused_doubles4 Doubles4 "avx",
            singles4 fused_singles4 Singles4 "sse2",
            singles8 fused_singles8 Singles8 "avx"
        );
        vector_entry_points!(@export $arguments $name:
            doubles2 "bN2" "", doubles4 "cN4" "", fused_doubles4 "dN4" "", doubles8 "eN8" "",
            singles4 "bN4" "f", singles8 "cN8" "f", fused_singles8 "dN8" "f", singles16 "eN16" "f"
        );
    };
    (@compile $kernel:ident: $($entry:ident $register:ident $scalar:ident $features:literal),*) => {$(
        #[inline(never)]
        #[target_feature(enable = $features)]
        pub extern "C" fn $entry(x: $register, y: $register) -> $register {
            use $crate::arch::simd::{Kernel, Register};
            let (results, special) = $kernel::apply(x, y);
            match x.mask_bits(special) {
                0 => results,
                lanes => $register::patched(x, y, results, lanes, $kernel::$scalar),
            }
        }
    )*};
    (@choose $($entry:ident $fused:ident $register:ident $features:literal),*) => {$(
        #[target_feature(enable = $features)]
        pub extern "C" fn $entry(x: $register, y: $register) -> $register {
            // SAFETY: the processor is asked for the first, and every one has what the second needs.
            unsafe { if $crate::arch::cpu::has_avx2_fma() { $fused(x, y) } else { $register::in_pairs(x, y, plain) } }
        }
    )*};
    (@export $arguments:literal $name:ident: $($entry:ident $form:literal $suffix:literal),*) => {$(
        $crate::primitives::export!($entry named concat!("_ZGV", $form, $arguments, "_", stringify!($name), $suffix));
    )*};
    // `sincos` takes a pointer for each result. AVX has no integers in its wide registers, so there they come in pairs.
    (@sincos $sine:ident $cosine:ident) => {
        use $crate::arch::simd_entries::*;

        vector_entry_points!(@scatter $sine $cosine:
            doubles2 Doubles2 [f64; 2] "sse2" __m128i(a b),
            doubles4 Doubles4 [f64; 4] "avx" __m128i(a b c d),
            fused_doubles4 Doubles4 [f64; 4] "avx2,fma" __m256i(a b),
            doubles8 Doubles8 [f64; 8] "avx512f" __m512i(a b),
            singles4 Singles4 [f32; 4] "sse2" __m128i(a b c d),
            singles8 Singles8 [f32; 8] "avx" __m128i(a b c d e f g h),
            fused_singles8 Singles8 [f32; 8] "avx2,fma" __m256i(a b c d),
            singles16 Singles16 [f32; 16] "avx512f" __m512i(a b c d)
        );
        vector_entry_points!(@export "vvv" sincos:
            doubles2 "bN2" "", doubles4 "cN4" "", fused_doubles4 "dN4" "", doubles8 "eN8" "",
            singles4 "bN4" "f", singles8 "cN8" "f", fused_singles8 "dN8" "f", singles16 "eN16" "f"
        );
    };
    (
        @scatter $sine:ident $cosine:ident:
        $($entry:ident $register:ident [$lane:ty; $count:literal] $features:literal $pointers:ident($($part:ident)*)),*
    ) => {$(
        #[target_feature(enable = $features)]
        #[allow(clippy::too_many_arguments)]
        unsafe extern "C" fn $entry(x: $register, $($part: $pointers),*) {
            // SAFETY: a register is its lanes, and the caller passes a place for each result.
            unsafe {
                let places: [*mut $lane; 2 * $count] = core::mem::transmute([$($part),*]);
                let results: [$lane; 2 * $count] = core::mem::transmute([$sine::$entry(x, x), $cosine::$entry(x, x)]);
                for lane in 0..$count {
                    *places[lane] = results[lane];
                    *places[$count + lane] = results[$count + lane];
                }
            }
        }
    )*};
}
pub(crate) use vector_entry_points;
