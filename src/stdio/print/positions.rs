//! Arguments named by position. To reach one, it takes knowing how all before it are passed.

#![forbid(unsafe_code)]

use super::spec::Conversion;
use crate::ffi::CCursor;
use crate::stdio::arguments::{Arguments, Class};
use crate::stdio::unit::{MOST_ARGUMENTS, Unit};
use crate::sys::{Errno, Result};

/// The class of each argument. One that the format never mentions counts as an integer.
pub struct Positions {
    /// Two bits for each.
    classes: [u8; MOST_ARGUMENTS / 4],
    /// The index of the argument for the next use that names none.
    next_unnamed: usize,
}

impl Positions {
    #[inline]
    pub const fn new() -> Self {
        Self { classes: [0; _], next_unnamed: 0 }
    }

    fn index(&mut self, position: usize) -> usize {
        position.checked_sub(1).unwrap_or_else(|| {
            self.next_unnamed += 1;
            self.next_unnamed - 1
        })
    }

    #[inline(never)]
    fn record(&mut self, position: Option<usize>, class: Class) -> Result<()> {
        let Some(index) = position.map(|position| self.index(position)) else { return Ok(()) };
        *self.classes.get_mut(index / 4).ok_or(Errno::EINVAL)? |= (class as u8) << (index % 4 * 2);
        Ok(())
    }

    /// Learns the classes from the whole of `format`.
    #[inline]
    pub fn learn<U: Unit>(&mut self, mut format: CCursor<U>) -> Result<()> {
        let mut conversion = Conversion::new();
        while format.any(|unit| unit.byte() == b'%') {
            conversion.read(&mut format)?;
            self.record(conversion.width_at, Class::Integer)?;
            self.record(conversion.precision_at, Class::Integer)?;
            if let Some(class) = conversion.spec.class() {
                self.record(Some(conversion.value_at), class)?;
            }
        }
        Ok(())
    }

    /// Has the next use that names no argument take the one with `index`.
    pub fn resume_at(&mut self, index: usize) {
        self.next_unnamed = index;
    }

    /// Makes the argument at `position` the next.
    #[inline(never)]
    pub fn select(&mut self, arguments: &mut Arguments, position: usize) {
        arguments.seek(self.index(position), |index| {
            match self.classes.get(index / 4).map_or(0, |four| four >> (index % 4 * 2) & 3) {
                0 => Class::Integer,
                1 => Class::Double,
                _ => Class::LongDouble,
            }
        });
    }
}
