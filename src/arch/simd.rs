//! What the vector forms of the math functions need from a register of `float`s or `double`s.

pub(crate) use super::simd_entries::vector_entry_points;

/// Rows of two numbers, in both precisions, and by rows as well as by columns.
#[repr(C, align(64))]
#[allow(dead_code)] // Each architecture reads only some of the forms.
pub struct Table {
    pub(super) double_rows: [[f64; 2]; 16],
    pub(super) double_columns: [[f64; 16]; 2],
    pub(super) single_columns: [[f32; 8]; 2],
}

impl Table {
    pub const fn new(single: [[f64; 2]; 8], double_rows: [[f64; 2]; 16]) -> Self {
        let mut table = Self { double_rows, double_columns: [[0.0; _]; _], single_columns: [[0.0; _]; _] };
        let mut place = 0;
        while place < 32 {
            let (row, column) = (place / 2, place % 2);
            table.double_columns[column][row] = double_rows[row][column];
            table.single_columns[column][row % 8] = single[row % 8][column] as f32;
            place += 1;
        }
        table
    }
}

/// A register. Having one proves that the processor has its instructions, so even constants are made from one.
pub trait Register: Copy {
    /// A truth for each lane.
    type Mask: Copy;
    const IS_DOUBLE: bool;
    /// Whether [`Self::mul_add`] rounds only once. It does for every register of `float`s.
    const IS_FUSED: bool;

    fn splat(self, value: f64) -> Self;
    fn splat_bits(self, bits: u64) -> Self;
    fn add(self, other: Self) -> Self;
    fn sub(self, other: Self) -> Self;
    fn mul(self, other: Self) -> Self;
    fn div(self, other: Self) -> Self;
    fn sqrt(self) -> Self;
    fn mul_add(self, factor: Self, addend: Self) -> Self;
    /// The lesser. A NaN in `self` stays.
    fn min(self, limit: Self) -> Self;
    /// The greater. A NaN in `self` stays.
    fn max(self, limit: Self) -> Self;

    fn and(self, other: Self) -> Self;
    fn or(self, other: Self) -> Self;
    fn xor(self, other: Self) -> Self;
    fn add_bits(self, other: Self) -> Self;
    fn sub_bits(self, other: Self) -> Self;
    fn shift_left(self, count: u32) -> Self;
    fn shift_right(self, count: u32) -> Self;

    fn is_less(self, other: Self) -> Self::Mask;
    /// It is true for a NaN.
    fn is_not_less(self, other: Self) -> Self::Mask;
    /// Whether the lowest bit is set. Only [`Self::or_where`] may use the result.
    fn is_odd(self) -> Self::Mask;
    fn either(self, first: Self::Mask, second: Self::Mask) -> Self::Mask;
    /// The lanes of `other` where `mask` is true.
    fn or_where(self, mask: Self::Mask, other: Self) -> Self;
    /// Zero where `mask` is false.
    fn only_where(self, mask: Self::Mask) -> Self;
    /// A bit for each lane, the first lowest.
    fn mask_bits(self, mask: Self::Mask) -> u32;

    /// Both columns of the row that the lowest bits of each lane choose.
    fn look_up(self, table: &Table) -> [Self; 2];
    /// The exponents of positive normal numbers, where there is an instruction for that.
    #[inline(always)]
    fn exponent(self) -> Option<Self> {
        None
    }
    /// Compares the bits as signed integers, where there is an instruction for that.
    #[inline(always)]
    fn is_greater_as_integer(self, _other: Self) -> Option<Self::Mask> {
        None
    }
    /// The one of `values` that the lowest bit of each lane chooses.
    #[inline(always)]
    fn by_parity(self, values: [f64; 2]) -> Self {
        self.splat(values[0]).or_where(self.is_odd(), self.splat(values[1]))
    }
}

/// A function of one vector or two. Those of one ignore `y`.
pub trait Kernel {
    /// The results, and the lanes for which the scalar function must give them instead.
    fn apply<R: Register>(x: R, y: R) -> (R, R::Mask);
    fn single(x: f32, y: f32) -> f32;
    fn double(x: f64, y: f64) -> f64;
}

/// Replaces the `lanes` of `results` by what `function` gives.
#[inline(always)]
pub(super) fn patch<T: Copy, const N: usize>(
    [x, y, mut results]: [[T; N]; 3],
    lanes: u32,
    function: fn(T, T) -> T,
) -> [T; N] {
    for lane in (0..N).filter(|lane| lanes >> lane & 1 != 0) {
        results[lane] = function(x[lane], y[lane]);
    }
    results
}
