//! Clocks, calendars and time zones.
