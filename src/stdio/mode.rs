//! The mode string of `fopen`.

#![forbid(unsafe_code)]

use crate::kernel::{Errno, OpenFlags, Result};

/// A mode, as the flags of `open`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mode(OpenFlags);

impl Mode {
    pub const READ: Self = Self(OpenFlags::RDONLY);
    pub const WRITE: Self = Self(OpenFlags::WRONLY);
    pub const UPDATE: Self = Self(OpenFlags::RDWR);

    /// Reads a mode string. Unknown letters after the first, and everything from a comma, are ignored.
    pub fn parse(text: &[u8]) -> Result<Self> {
        let (mut flags, options) = match text {
            [b'r', options @ ..] => (OpenFlags::RDONLY, options),
            [b'w', options @ ..] => (OpenFlags::WRONLY | OpenFlags::CREAT | OpenFlags::TRUNC, options),
            [b'a', options @ ..] => (OpenFlags::WRONLY | OpenFlags::CREAT | OpenFlags::APPEND, options),
            _ => return Err(Errno::EINVAL),
        };
        for option in options {
            match option {
                b'+' => flags = flags & !OpenFlags::ACCMODE | OpenFlags::RDWR,
                b'x' => flags |= OpenFlags::EXCL,
                b'e' => flags |= OpenFlags::CLOEXEC,
                b',' => break,
                _ => {}
            }
        }
        Ok(Self(flags))
    }

    pub fn open_flags(self) -> OpenFlags {
        self.0
    }

    pub fn reads(self) -> bool {
        self.0.reads()
    }

    pub fn writes(self) -> bool {
        self.0.writes()
    }

    pub fn appends(self) -> bool {
        self.0.contains(OpenFlags::APPEND)
    }

    pub fn truncates(self) -> bool {
        self.0.contains(OpenFlags::TRUNC)
    }
}
