//! Changing the environment.
