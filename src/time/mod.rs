//! Clocks, the calendar and time zones.

mod api;
mod calendar;
mod embedded;
mod era;
mod format;
mod local;
mod names;
mod pages;
mod parse;
mod template;
mod variables;
mod zone;

pub use calendar::Tm;
pub use local::to_local;
