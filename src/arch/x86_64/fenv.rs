//! The floating-point control and status registers.
