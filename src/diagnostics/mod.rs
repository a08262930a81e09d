//! Error and warning messages for the user.
