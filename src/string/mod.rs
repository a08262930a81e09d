//! Byte and wide strings.

mod api;
mod errors;
mod name_table;
mod path;
mod signals;
mod slices;
mod two_way;
mod version;

pub use api::follow_cases_of_locales;
pub use errors::{ErrorText, error_message, error_name, error_text};
pub use signals::{signal_description, signal_name};
pub use slices::{find_byte, find_last_byte, find_substring};
pub use version::compare_versions;
