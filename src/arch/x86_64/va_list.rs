//! The System V `va_list`.

/// A `va_list`. A C parameter of that type arrives as `&mut VaList`; `clone` is `va_copy`.
#[repr(C)]
#[derive(Clone)]
pub struct VaList {
    integer_offset: u32,
    vector_offset: u32,
    stack: *const u8,
    saved_registers: *const u8,
}

const INTEGER_END: u32 = 6 * 8;
const VECTOR_END: u32 = INTEGER_END + 8 * 16;

impl VaList {
    #[inline]
    fn stack_slot(&mut self, size: usize) -> *const u8 {
        let slot = self.stack.map_addr(|address| (address + size - 1) & !(size - 1));
        self.stack = slot.wrapping_add(size);
        slot
    }

    /// Steps over an integer or pointer, and returns where it is.
    #[inline]
    pub(crate) fn integer_slot(&mut self) -> *const u8 {
        if self.integer_offset >= INTEGER_END {
            return self.stack_slot(8);
        }
        self.integer_offset += 8;
        self.saved_registers.wrapping_add(self.integer_offset as usize - 8)
    }

    /// Steps over a `double`, and returns where it is.
    #[inline]
    pub(crate) fn double_slot(&mut self) -> *const u8 {
        if self.vector_offset >= VECTOR_END {
            return self.stack_slot(8);
        }
        self.vector_offset += 16;
        self.saved_registers.wrapping_add(self.vector_offset as usize - 16)
    }

    /// Steps over a `long double`, and returns where it is.
    #[inline]
    pub(crate) fn long_double_slot(&mut self) -> *const u8 {
        self.stack_slot(16)
    }
}
