//! The C entry points.

mod queue;
mod system_v;
