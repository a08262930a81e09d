//! libmvec: the forms of the math functions that compilers call from vectorised loops. Each is written once, for any
//! register of either precision, and is within 1 ulp when rounding is to nearest. Lanes with unusual arguments or
//! results go to the scalar function. `tools/math_tables/vector.py` makes the tables.

mod api;
mod erf;
mod exp;
mod inverse_trig;
mod lanes;
mod log;
mod roots;
mod tables;
mod trig;
