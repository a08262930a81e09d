//! Clocks, the calendar and time zones.

mod api;
