//! The arguments of printf and scanf. The promise that they match the format is made once, so the engines are safe code.

#![allow(unsafe_code)]

use super::unit::{Length, Unit};
use crate::arch::string::find;
use crate::ffi::{CCursor, HeapVec, LongDouble, OutBuffer, VaList, slice};

/// How an argument is passed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Class {
    Integer,
    Double,
    LongDouble,
}

/// The arguments that follow a format.
pub struct Arguments {
    first: VaList,
    next: VaList,
    taken: usize,
    /// Runs before `%n` stores anything.
    count_check: Option<(fn(usize), usize)>,
}

impl Arguments {
    /// # Safety
    /// They are only handed to an engine along with a format that describes them.
    #[inline]
    pub unsafe fn new(list: &VaList) -> Self {
        Self { first: list.clone(), next: list.clone(), taken: 0, count_check: None }
    }

    /// Has `check(subject)` run before each `%n`.
    #[inline]
    pub fn check_counts(&mut self, check: fn(usize), subject: usize) {
        self.count_check = Some((check, subject));
    }

    /// How many arguments precede the next.
    #[inline]
    pub fn taken(&self) -> usize {
        self.taken
    }

    /// Makes the argument with `index` the next, given how each one before it is passed.
    pub fn seek(&mut self, index: usize, class_of: impl Fn(usize) -> Class) {
        if index < self.taken {
            self.next = self.first.clone();
            self.taken = 0;
        }
        while self.taken < index {
            match class_of(self.taken) {
                Class::Integer => _ = self.integer(),
                Class::Double => _ = self.double(),
                Class::LongDouble => _ = self.long_double(),
            }
        }
    }

    /// The next integer of any type. Bits beyond its width are arbitrary.
    #[inline]
    pub fn integer(&mut self) -> u64 {
        self.taken += 1;
        // SAFETY: the format says so.
        unsafe { self.next.integer() }
    }

    #[inline]
    pub fn double(&mut self) -> f64 {
        self.taken += 1;
        // SAFETY: the format says so.
        unsafe { self.next.double() }
    }

    #[inline]
    pub fn long_double(&mut self) -> LongDouble {
        self.taken += 1;
        // SAFETY: the format says so.
        unsafe { self.next.long_double() }
    }

    #[inline]
    pub fn pointer(&mut self) -> Pointer {
        Pointer(self.integer() as *mut u8)
    }

    /// The next argument, as the target of printf's `%n`.
    pub fn count_pointer(&mut self) -> Pointer {
        if let Some((check, subject)) = self.count_check {
            check(subject);
        }
        self.pointer()
    }
}

/// A pointer argument, to be used as its conversion says.
#[derive(Clone, Copy)]
pub struct Pointer(*mut u8);

impl Pointer {
    #[inline]
    pub fn is_null(self) -> bool {
        self.0.is_null()
    }

    /// The string's bytes, up to `limit`. An array that long needs no terminator.
    #[inline]
    pub fn bytes<'a>(self, limit: usize) -> &'a [u8] {
        // SAFETY: the format promises a string, or an array of `limit` bytes.
        unsafe {
            let end = find(self.0, 0, limit);
            slice(self.0, if end.is_null() { limit } else { end.addr() - self.0.addr() })
        }
    }

    /// The string's elements, each read only when it is asked for.
    #[inline]
    pub fn elements<'a, U: Unit>(self) -> CCursor<'a, U> {
        // SAFETY: the format promises a string, or an array that lasts as long as the precision asks for more.
        unsafe { CCursor::new(self.0.cast()) }
    }

    #[inline]
    pub fn store<T>(self, value: T) {
        // SAFETY: the format promises an object of this type.
        unsafe { self.0.cast::<T>().write_unaligned(value) }
    }

    #[inline]
    pub fn store_integer(self, length: Length, value: u64) {
        match length {
            Length::Char => self.store(value as u8),
            Length::Short => self.store(value as u16),
            Length::Default => self.store(value as u32),
            Length::Long | Length::LongLong => self.store(value),
        }
    }

    /// The array that scanf fills.
    #[inline]
    pub fn array<'a, U: Unit>(self) -> OutBuffer<'a, U> {
        // SAFETY: the format promises room for whatever it matches.
        unsafe { OutBuffer::new(self.0.cast(), usize::MAX) }
    }

    /// Stores the address of `elements`, which become the program's.
    pub fn store_allocation<U>(self, elements: HeapVec<U>) {
        self.store(elements.into_raw());
    }
}
