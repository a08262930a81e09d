//! The library's own use of memory from `malloc`.

mod lasting;
mod owned;
mod published;

pub use lasting::Lasting;
pub use owned::{HeapBox, HeapVec, allocator};
pub use published::{Published, Shared};
