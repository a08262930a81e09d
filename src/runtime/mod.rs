//! From the kernel's entry to `main`, and from `exit` back to the kernel.

mod abort;
pub mod embedded;
pub mod env;
pub mod exit;
#[cfg(feature = "c-library")]
mod glibc_start;
pub mod image;
#[cfg(feature = "c-library")]
mod panic;
pub mod probe;
mod relocated;
pub mod start;
pub mod tls;

pub use abort::fatal;
