//! The functions of math.h whose results are exact or rounded once.

use crate::arch::fenv::Rounding;
use crate::arch::float::Direction;
use crate::ffi::{LongDouble, c_bytes};
use crate::math::exact::{self, Arithmetic, Nans, Pick, pick, to_integer, to_long};
use crate::math::format::Format;
use core::ffi::{c_char, c_int, c_long, c_longlong};

/// Stores the second of two results and returns the first.
///
/// # Safety
/// `place` may be written.
#[inline]
unsafe fn store_second<A, B>((first, second): (A, B), place: *mut B) -> A {
    // SAFETY: the caller vouches for `place`.
    unsafe { place.write(second) };
    first
}

in_each_format! {
    fn [fabs fabsf __keel_fabsl](x: F) -> F { F::with_bits(x.magnitude()) }
    fn [copysign copysignf __keel_copysignl](x: F, y: F) -> F { F::signed(y.has_sign(), x.magnitude()) }
    fn [sqrt sqrtf __keel_sqrtl](x: F) -> F { exact::sqrt(x) }
    fn [fma fmaf __keel_fmal](x: F, y: F, z: F) -> F { x.fma(y, z) }
    fn [fdim fdimf __keel_fdiml](x: F, y: F) -> F { exact::fdim(x, y) }

    fn [ceil ceilf __keel_ceill](x: F) -> F { to_integer(x, Direction::Fixed(Rounding::Upward)) }
    fn [floor floorf __keel_floorl](x: F) -> F { to_integer(x, Direction::Fixed(Rounding::Downward)) }
    fn [trunc truncf __keel_truncl](x: F) -> F { to_integer(x, Direction::Fixed(Rounding::TowardZero)) }
    fn [roundeven roundevenf __keel_roundevenl](x: F) -> F { to_integer(x, Direction::Fixed(Rounding::Nearest)) }
    fn [nearbyint nearbyintf __keel_nearbyintl](x: F) -> F { to_integer(x, Direction::CurrentQuietly) }
    fn [rint rintf __keel_rintl](x: F) -> F { to_integer(x, Direction::Current) }
    fn [round roundf __keel_roundl](x: F) -> F { exact::round(x) }
    fn [lrint lrintf __keel_lrintl](x: F) -> c_long { exact::lrint(x) }
    fn [llrint llrintf __keel_llrintl](x: F) -> c_longlong { exact::lrint(x) }
    fn [lround lroundf __keel_lroundl](x: F) -> c_long { to_long(exact::round(x)) }
    fn [llround llroundf __keel_llroundl](x: F) -> c_longlong { to_long(exact::round(x)) }
    fn [modf modff __keel_modfl](x: F, whole: *mut F) -> F {
        // SAFETY: the caller lends `whole` for writing.
        unsafe { store_second(exact::modf(x), whole) }
    }

    fn [fmod fmodf __keel_fmodl](x: F, y: F) -> F { exact::fmod(x, y) }
    fn [remainder remainderf __keel_remainderl](x: F, y: F) -> F { exact::remquo(x, y).0 }
    fn [drem dremf __keel_dreml](x: F, y: F) -> F { exact::remquo(x, y).0 }
    fn [remquo remquof __keel_remquol](x: F, y: F, quotient: *mut c_int) -> F {
        // SAFETY: the caller lends `quotient` for writing.
        unsafe { store_second(exact::remquo(x, y), quotient) }
    }

    fn [frexp frexpf __keel_frexpl](x: F, exponent: *mut c_int) -> F {
        // SAFETY: the caller lends `exponent` for writing.
        unsafe { store_second(exact::frexp(x), exponent) }
    }
    fn [significand significandf __keel_significandl](x: F) -> F { exact::significand(x) }
    fn [logb logbf __keel_logbl](x: F) -> F { exact::logb(x) }
    fn [ilogb ilogbf __keel_ilogbl](x: F) -> c_int { exact::ilogb(x, c_int::MAX.into()) as c_int }
    fn [llogb llogbf __keel_llogbl](x: F) -> c_long { exact::ilogb(x, c_long::MAX) }
    fn [ldexp ldexpf __keel_ldexpl](x: F, power: c_int) -> F { exact::scale(x, power.into()) }
    fn [scalbn scalbnf __keel_scalbnl](x: F, power: c_int) -> F { exact::scale(x, power.into()) }
    fn [scalbln scalblnf __keel_scalblnl](x: F, power: c_long) -> F { exact::scale(x, power) }
    fn [scalb scalbf __keel_scalbl](x: F, power: F) -> F { exact::scalb(x, power) }
    fn [nan nanf __keel_nanl](tag: *const c_char) -> F {
        // SAFETY: the caller passes a string.
        exact::nan(unsafe { c_bytes(tag) })
    }

    fn [nextafter nextafterf __keel_nextafterl](x: F, y: F) -> F { exact::next_after(x, y) }
    fn [__keel_nexttoward __keel_nexttowardf __keel_nexttowardl](x: F, y: LongDouble) -> F { exact::next_after(x, y) }
    fn [nextup nextupf __keel_nextupl](x: F) -> F { exact::next_toward_infinity(x, false) }
    fn [nextdown nextdownf __keel_nextdownl](x: F) -> F { exact::next_toward_infinity(x, true) }

    fn [fmax fmaxf __keel_fmaxl](x: F, y: F) -> F { pick(x, y, Pick::Larger, Nans::QuietLose) }
    fn [fmaxmag fmaxmagf __keel_fmaxmagl](x: F, y: F) -> F { pick(x, y, Pick::LargerMagnitude, Nans::QuietLose) }
    fn [fmaximum fmaximumf __keel_fmaximuml](x: F, y: F) -> F { pick(x, y, Pick::Larger, Nans::Win) }
    fn [fmaximum_num fmaximum_numf __keel_fmaximum_numl](x: F, y: F) -> F { pick(x, y, Pick::Larger, Nans::Lose) }
    fn [fmaximum_mag fmaximum_magf __keel_fmaximum_magl](x: F, y: F) -> F {
        pick(x, y, Pick::LargerMagnitude, Nans::Win)
    }
    fn [fmaximum_mag_num fmaximum_mag_numf __keel_fmaximum_mag_numl](x: F, y: F) -> F {
        pick(x, y, Pick::LargerMagnitude, Nans::Lose)
    }
    fn [fmin fminf __keel_fminl](x: F, y: F) -> F { pick(x, y, Pick::Smaller, Nans::QuietLose) }
    fn [fminmag fminmagf __keel_fminmagl](x: F, y: F) -> F { pick(x, y, Pick::SmallerMagnitude, Nans::QuietLose) }
    fn [fminimum fminimumf __keel_fminimuml](x: F, y: F) -> F { pick(x, y, Pick::Smaller, Nans::Win) }
    fn [fminimum_num fminimum_numf __keel_fminimum_numl](x: F, y: F) -> F { pick(x, y, Pick::Smaller, Nans::Lose) }
    fn [fminimum_mag fminimum_magf __keel_fminimum_magl](x: F, y: F) -> F {
        pick(x, y, Pick::SmallerMagnitude, Nans::Win)
    }
    fn [fminimum_mag_num fminimum_mag_numf __keel_fminimum_mag_numl](x: F, y: F) -> F {
        pick(x, y, Pick::SmallerMagnitude, Nans::Lose)
    }

    fn [__fpclassify __fpclassifyf __keel___fpclassifyl](x: F) -> c_int { exact::classify(x) }
    fn [__signbit __signbitf __keel___signbitl](x: F) -> c_int { x.has_sign().into() }
    fn [__issignaling __issignalingf __keel___issignalingl](x: F) -> c_int { x.is_signaling().into() }
    fn [__iseqsig __iseqsigf __keel___iseqsigl](x: F, y: F) -> c_int { exact::is_equal_signaling(x, y).into() }
    fn [finite finitef __keel_finitel](x: F) -> c_int { (x.magnitude() < F::INFINITE).into() }
    fn [__finite __finitef __keel___finitel](x: F) -> c_int { (x.magnitude() < F::INFINITE).into() }
    fn [isinf isinff __keel_isinfl](x: F) -> c_int { exact::infinity_sign(x) }
    fn [__isinf __isinff __keel___isinfl](x: F) -> c_int { exact::infinity_sign(x) }
    fn [isnan isnanf __keel_isnanl](x: F) -> c_int { (!x.is_number()).into() }
    fn [__isnan __isnanf __keel___isnanl](x: F) -> c_int { (!x.is_number()).into() }
}
