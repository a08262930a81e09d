//! The orders 0 and 1, at positive arguments.

use super::piece::Piece;
use super::{Kind, tables};
use crate::arch::float::Instructions;
use crate::math::double::{self, Pair, Plain, Unit, dispatch, is_below, power_of_two};
use crate::math::paired::{self, Angle, Series, Twin, geometric_piece, grid_point};
use core::f64::consts::FRAC_1_SQRT_2;

/// The pieces of the first kind start here.
const GRID_END: f64 = 2.0;
/// Those of the second kind start here.
const LOGARITHM_END: f64 = 0.5;
/// The pieces end here.
const LARGE: f64 = 16.0;

/// How a function is computed before its pieces start.
enum NearOrigin {
    /// A polynomial around each multiple of 1/16.
    Grid(&'static [Series<4, 6>; 33]),
    /// In `x^2`: the factor of the logarithm, and the rest.
    Logarithm(&'static Series<4, 5>, &'static Series<4, 5>),
}

pub struct Function {
    pub kind: Kind,
    pub order: i32,
    near_origin: NearOrigin,
    pieces: &'static [Piece],
    /// In `1/x^2`.
    modulus: &'static Series<2, 10>,
    phase: &'static Series<2, 10>,
}

pub static J0: Function = Function {
    kind: Kind::First,
    order: 0,
    near_origin: NearOrigin::Grid(&tables::J0_GRID),
    pieces: &tables::J0,
    modulus: &tables::MODULUS_0,
    phase: &tables::PHASE_0,
};
pub static J1: Function = Function {
    kind: Kind::First,
    order: 1,
    near_origin: NearOrigin::Grid(&tables::J1_GRID),
    pieces: &tables::J1,
    modulus: &tables::MODULUS_1,
    phase: &tables::PHASE_1,
};
pub static Y0: Function = Function {
    kind: Kind::Second,
    near_origin: NearOrigin::Logarithm(&tables::Y0_FACTOR, &tables::Y0_REST),
    pieces: &tables::Y0,
    ..J0
};
pub static Y1: Function = Function {
    kind: Kind::Second,
    near_origin: NearOrigin::Logarithm(&tables::Y1_FACTOR, &tables::Y1_REST),
    pieces: &tables::Y1,
    ..J1
};

/// The way to compute at some argument. A polynomial comes with the point around which it is.
enum Way<'a> {
    Grid(&'a Series<4, 6>, f64),
    Logarithm(&'a Series<4, 5>, &'a Series<4, 5>),
    Piece(&'a Piece, f64),
    FarOut,
}

impl Function {
    #[inline(always)]
    fn way(&self, unit: impl Unit, x: f64) -> Way<'_> {
        // The pieces are 1/4 wide, but narrow toward the pole of the second kind.
        let (index, middle) = match self.near_origin {
            NearOrigin::Grid(grid) if x < GRID_END => {
                let (index, point) = grid_point(unit, x);
                return Way::Grid(&grid[index.min(32)], point);
            }
            NearOrigin::Logarithm(factor, rest) if x < LOGARITHM_END => return Way::Logarithm(factor, rest),
            NearOrigin::Logarithm(..) if x < 4.0 => geometric_piece(x, LOGARITHM_END, 4),
            _ if x < LARGE => {
                let quarters = (4.0 * x).truncate();
                (self.pieces.len() + quarters as usize - 4 * LARGE as usize, quarters as f64 * 0.25 + 0.125)
            }
            _ => return Way::FarOut,
        };
        self.pieces.get(index).map_or(Way::FarOut, |piece| Way::Piece(piece, middle))
    }

    /// The second kind, from the values of its two series.
    #[inline(always)]
    fn with_logarithm<U: Unit>(&self, x: Twin<U>, factor: Pair, rest: Pair) -> Pair {
        // Both terms are negative.
        let (logarithm, factor, rest) = (paired::log(x.pair, 0), x.with(factor), x.with(rest));
        if self.order == 0 {
            (factor * logarithm).plus(rest)
        } else {
            (factor * x * logarithm).plus(rest * x.inverse())
        }
        .pair
    }

    /// For a large `x` the function is a multiple of the sine of `x`, the phase, and so many times pi/4.
    #[inline(always)]
    fn octants(&self) -> i32 {
        (if self.kind == Kind::First { 1 } else { -1 }) - 2 * self.order
    }

    /// The value for a large `x`, unless it is so near a zero that it isn't good for `precision` bits.
    #[inline(always)]
    fn far_out<U: Unit>(&self, x: Twin<U>, precision: u32) -> Option<Pair> {
        /// The phase is within 2^-73, and the result should have three bits to spare.
        const GOOD_BITS: i32 = 70;
        let (unit, inverse) = (x.unit, x.inverse());
        let square = inverse * inverse;
        let angle = Angle::of(unit, x.pair).plus(unit, (self.phase.at(square) * inverse).pair);
        let wave = angle.plus_octants(self.octants().into()).sin(unit);
        if is_below(wave.high, power_of_two(precision as i32 - GOOD_BITS)) {
            return None;
        }
        Some((self.modulus.at(square) * inverse.sqrt() * wave).pair)
    }

    #[inline(never)]
    fn far_out_in_doubles(&self, x: f64) -> Option<f64> {
        let inverse = 1.0 / x;
        let phase = inverse * self.phase.in_doubles::<12>(inverse * inverse);
        let square = phase * phase;
        let phase_sine = phase * Plain.polynomial(square, &[1.0, -1.0 / 6.0, 1.0 / 120.0, -1.0 / 5040.0]);
        let phase_cosine = Plain.polynomial(square, &[1.0, -0.5, 1.0 / 24.0, -1.0 / 720.0]);
        let (sine, cosine) = double::sin_cos(x);
        let (sine, cosine) = (sine * phase_cosine + cosine * phase_sine, cosine * phase_cosine - sine * phase_sine);
        let wave = match self.octants() {
            1 => sine + cosine,
            -1 => sine - cosine,
            _ => -sine - cosine,
        };
        let modulus = self.modulus.in_doubles::<8>(inverse * inverse) * inverse.square_root() * FRAC_1_SQRT_2;
        if is_below(wave, power_of_two(-16)) { None } else { Some(modulus * wave) }
    }

    /// The value at a `float`, to 2^-39 of its amplitude and 2^-33 of itself, if that is quick to find and in range.
    #[inline(always)]
    pub fn in_doubles(&self, x: f64) -> Option<f64> {
        match self.way(Plain, x) {
            // Its value underflows.
            Way::Grid(..) if x < power_of_two(-120) => None,
            Way::Grid(series, point) => Some(series.in_doubles::<7>(x - point)),
            Way::Logarithm(factor, rest) => {
                let (singular, rest) = (factor.in_doubles::<7>(x * x) * double::log(x), rest.in_doubles::<7>(x * x));
                let value = if self.order == 0 { singular + rest } else { singular * x + rest / x };
                is_below(value, power_of_two(127)).then_some(value)
            }
            Way::Piece(piece, middle) => Some(piece.in_doubles(x, middle)),
            Way::FarOut => self.far_out_in_doubles(x),
        }
    }
}

#[inline(always)]
fn precisely_on(unit: impl Unit, function: &Function, x: Pair, precision: u32) -> Option<Pair> {
    let x = Twin::new(unit, x);
    match function.way(unit, x.high()) {
        Way::Grid(series, point) => Some(series.at(x.offset_from(point)).pair),
        Way::Logarithm(factor, rest) => Some(function.with_logarithm(x, factor.at(x * x).pair, rest.at(x * x).pair)),
        Way::Piece(piece, middle) => Some(piece.at(x, middle).pair),
        Way::FarOut => function.far_out(x, precision),
    }
}
dispatch!(
    /// The value to 2^-68 of its amplitude, if that is good for `precision` bits.
    pub fn precisely(function: &Function, x: Pair, precision: u32) -> Option<Pair> = precisely_on
);

#[inline(always)]
fn roughly_on(unit: impl Unit, function: &Function, x: f64, precision: u32) -> Option<Pair> {
    match function.way(unit, x) {
        Way::Logarithm(factor, rest) => {
            let square = Twin::new(unit, unit.product(x, x));
            let (factor, rest) = (factor.roughly_at(square).normalized(), rest.roughly_at(square).normalized());
            return Some(function.with_logarithm(Twin::new(unit, Pair::of(x)), factor, rest));
        }
        Way::Piece(piece, middle) => {
            if let value @ Some(_) = piece.roughly_at(unit, x, middle) {
                return value;
            }
        }
        Way::Grid(..) | Way::FarOut => {}
    }
    precisely(function, Pair::of(x), precision)
}
dispatch!(
    /// The same to 2^-58.
    pub fn roughly(function: &Function, x: f64, precision: u32) -> Option<Pair> = roughly_on
);

#[inline(always)]
fn for_double_on(unit: impl Unit, function: &Function, x: f64, sign: f64) -> f64 {
    if let NearOrigin::Grid(_) = function.near_origin
        && x < GRID_END
        && let Way::Grid(series, point) = function.way(unit, x)
    {
        let value = series.roughly_at(Twin::new(unit, Pair::of(x - point)));
        return unit.mul_add(value.low, sign, value.high * sign);
    }
    off_the_grid(function, x, sign)
}
dispatch!(
    /// The rounded value at `x * sign`, where `sign` is -1 only for an odd function.
    pub fn for_double(function: &Function, x: f64, sign: f64) -> f64 = for_double_on
);

#[inline(never)]
fn off_the_grid(function: &Function, x: f64, sign: f64) -> f64 {
    match roughly(function, x, f64::MANTISSA_DIGITS) {
        Some(value) => value.scaled(sign).round(),
        None => super::in_wide(function.kind, function.order, x * sign),
    }
}
