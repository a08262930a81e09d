//! The format of `long double`: IEEE binary128.

/// Bits of precision, the leading one included.
pub const PRECISION: u32 = 113;
/// Whether the leading bit is stored.
pub const EXPLICIT_LEADING_BIT: bool = false;
