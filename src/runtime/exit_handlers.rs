//! The functions that a program registers to run at its end.
