//! Shell patterns and word expansion.
