//! Asking for and changing a stream's position. The file's offset is never cached, as others may share it.

use super::layout::UNKNOWN_OFFSET;
use super::{Stream, Whence, flag};
use crate::kernel::{Errno, Result};

impl Stream {
    /// The position of the next byte to be read or written.
    pub fn position(&self) -> Result<i64> {
        let will_append = self.has(flag::APPEND) && self.pending() != 0;
        let offset = self.move_offset(0, if will_append { Whence::End } else { Whence::Current })?;
        let position = offset.checked_add(self.pending() as i64 - self.unread() as i64).ok_or(Errno::EOVERFLOW)?;
        if position < 0 { Err(Errno::EINVAL) } else { Ok(position) }
    }

    /// Moves the position. A failure loses no input.
    pub fn seek(&self, offset: i64, whence: Whence) -> Result<()> {
        match self.recoder() {
            Some(recoder) => (recoder.seek)(self, offset, whence),
            None => self.seek_bytes(offset, whence),
        }
    }

    /// The same, heedless of the state of an encoding.
    #[inline]
    pub(super) fn seek_bytes(&self, offset: i64, whence: Whence) -> Result<()> {
        self.stop_writing()?;
        if !self.seek_in_buffer(offset, whence) {
            let ahead = if whence == Whence::Current { self.unread() as i64 } else { 0 };
            self.move_offset(offset.checked_sub(ahead).ok_or(Errno::EINVAL)?, whence)?;
            self.drop_input();
        }
        self.clear(flag::AT_END);
        Ok(())
    }

    /// Moves within what was read ahead, if the target lies there.
    fn seek_in_buffer(&self, offset: i64, whence: Whence) -> bool {
        // Programs seek by or to zero to see a file afresh, or to bring the descriptor up to date.
        let is_plain_input = !self.window().is_empty() && !self.has(flag::IN_PUSHBACK) && self.device().is_none();
        if offset == 0 || whence == Whence::End || !is_plain_input {
            return false;
        }
        // The program has moved the descriptor, so the buffer may be from elsewhere in the file.
        if self.offset.get() != UNKNOWN_OFFSET {
            return false;
        }
        // Asking also finds out whether the file can seek at all.
        let Ok(position) = self.position() else { return false };
        let step = if whence == Whence::Start { offset.saturating_sub(position) } else { offset };
        let is_inside = (-(self.consumed().len() as i64)..self.window().len() as i64).contains(&step);
        if is_inside {
            self.read_next.update(|next| next.wrapping_offset(step as isize));
        }
        is_inside
    }

    /// Moves to the start, and clears both indicators. Output that is lost on the way sets the error indicator anew.
    pub fn rewind(&self) -> Result<()> {
        let is_lost = self.stop_writing();
        let result = is_lost.and_then(|_| self.seek(0, Whence::Start));
        self.clear_indicators();
        if is_lost == Ok(true) {
            self.mark_failed();
        }
        result
    }
}
