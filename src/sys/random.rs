//! Random bytes from the kernel.

use super::{Result, retry_interrupted, syscall};

/// Fills `buffer` from the kernel's generator.
pub fn fill(mut buffer: &mut [u8], flags: u32) -> Result<()> {
    while !buffer.is_empty() {
        // SAFETY: the kernel writes only inside the buffer.
        let count = retry_interrupted(|| unsafe { syscall!(getrandom, buffer.as_mut_ptr(), buffer.len(), flags) })?;
        buffer = buffer.get_mut(count..).unwrap_or_default();
    }
    Ok(())
}
