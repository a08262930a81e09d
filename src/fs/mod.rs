//! Files, descriptors and directories.

mod api;
