//! Users, groups and shadow passwords.
