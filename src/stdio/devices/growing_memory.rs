//! `open_memstream` and `open_wmemstream`: a file in memory that grows, and that the program keeps.

use super::seek_target;
use crate::ffi::HeapVec;
use crate::stdio::stream::{Device, Whence};
use crate::sys::{Errno, Result};
use core::cell::Cell;
use core::mem::MaybeUninit;

/// Positions count elements of type `T`, an integer.
pub struct GrowingMemory<T> {
    /// The contents and a terminator.
    elements: Cell<HeapVec<T>>,
    position: Cell<usize>,
    published_start: *mut *mut T,
    published_length: *mut usize,
}

impl<T: Copy + Default> GrowingMemory<T> {
    /// # Safety
    /// Both variables are writable until the device is closed.
    pub unsafe fn new(published_start: *mut *mut T, published_length: *mut usize) -> Result<Self> {
        let elements = Cell::new(HeapVec::filled(1, T::default())?);
        Ok(Self { elements, position: Cell::new(0), published_start, published_length })
    }

    /// Runs `change`, and tells the program where the contents now are.
    fn update<R>(&self, change: impl FnOnce(&mut HeapVec<T>) -> R) -> R {
        let mut elements = self.elements.take();
        let result = change(&mut elements);
        // SAFETY: the promise made to `new`.
        unsafe {
            self.published_start.write(elements.as_mut_ptr());
            self.published_length.write(self.position.get().min(elements.len().saturating_sub(1)));
        }
        self.elements.set(elements);
        result
    }
}

impl<T: Copy + Default> Device for GrowingMemory<T> {
    fn read(&self, _: &mut [MaybeUninit<u8>]) -> Result<usize> {
        Err(Errno::EBADF)
    }

    fn write(&self, bytes: &[u8]) -> Result<usize> {
        self.update(|elements| {
            let start = self.position.get();
            let end = start + bytes.len() / size_of::<T>();
            if end >= elements.len() {
                elements.resize(end + 1, T::default())?;
            }
            let target = &mut elements[start..end];
            // SAFETY: `bytes` is at least as long as the target, and any bits make an integer.
            unsafe { target.as_mut_ptr().cast::<u8>().copy_from(bytes.as_ptr(), size_of_val(target)) };
            self.position.set(end);
            Ok(bytes.len())
        })
    }

    fn seek(&self, offset: i64, whence: Whence) -> Result<i64> {
        self.update(|elements| {
            let (length, limit) = (elements.len().saturating_sub(1), isize::MAX as usize / size_of::<T>());
            self.position.set(seek_target(offset, whence, self.position.get(), length, limit)?);
            Ok(self.position.get() as i64)
        })
    }

    fn flushed(&self) {
        self.update(|_| ());
    }

    fn close(&self) -> Result<()> {
        self.update(|elements| elements.get_mut(self.position.get()).map(|end| *end = T::default()));
        self.elements.take().into_raw();
        Ok(())
    }

    fn outlives_program(&self) -> bool {
        // The two variables may have been those of `main`.
        false
    }
}
