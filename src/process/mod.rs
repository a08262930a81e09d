//! Processes, their identities and their limits.
