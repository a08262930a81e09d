//! The AAPCS64 `va_list`.

/// A `va_list`. A C parameter of that type arrives as `&mut VaList`; `clone` is `va_copy`.
#[repr(C)]
#[derive(Clone)]
pub struct VaList {
    stack: *const u8,
    integer_top: *const u8,
    vector_top: *const u8,
    integer_offset: i32,
    vector_offset: i32,
}

impl VaList {
    #[inline]
    fn stack_slot(&mut self, size: usize) -> *const u8 {
        let slot = self.stack.map_addr(|address| (address + size - 1) & !(size - 1));
        self.stack = slot.wrapping_add(size);
        slot
    }

    #[inline]
    fn vector_slot(&mut self, size: usize) -> *const u8 {
        if self.vector_offset >= 0 {
            return self.stack_slot(size);
        }
        self.vector_offset += 16;
        self.vector_top.wrapping_offset(self.vector_offset as isize - 16)
    }

    /// Steps over an integer or pointer, and returns where it is.
    #[inline]
    pub(crate) fn integer_slot(&mut self) -> *const u8 {
        if self.integer_offset >= 0 {
            return self.stack_slot(8);
        }
        self.integer_offset += 8;
        self.integer_top.wrapping_offset(self.integer_offset as isize - 8)
    }

    /// Steps over a `double`, and returns where it is.
    #[inline]
    pub(crate) fn double_slot(&mut self) -> *const u8 {
        self.vector_slot(8)
    }

    /// Steps over a `long double`, and returns where it is.
    #[inline]
    pub(crate) fn long_double_slot(&mut self) -> *const u8 {
        self.vector_slot(16)
    }
}
