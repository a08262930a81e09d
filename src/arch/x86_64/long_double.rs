//! The format of `long double`: x87 extended precision, padded to 16 bytes.

/// Bits of precision, the leading one included.
pub const PRECISION: u32 = 64;
/// Whether the leading bit is stored.
pub const EXPLICIT_LEADING_BIT: bool = true;
