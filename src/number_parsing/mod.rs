//! Reading numbers from text: the `strtol` and `strtod` families.

mod api;
mod float;
mod integer;
mod localized;
mod source;

pub use float::{Float, Head, finish_float, powers_of_five, read_head};
pub use integer::{Integer, parse_integer};
pub use localized::{Localized, Notation, Units};
pub use source::{Parsed, Source};
