//! Making an x86_64 `va_list`.

use std::marker::PhantomData;

#[repr(C)]
pub struct VaList<'a> {
    integer_offset: u32,
    vector_offset: u32,
    stack: *const u128,
    saved_registers: *const u8,
    arguments: PhantomData<&'a [u128]>,
}

impl<'a> VaList<'a> {
    /// A list that has used up its registers. Each element holds one `long double`, or two of any other argument.
    pub fn new(arguments: &'a [u128]) -> Self {
        Self {
            integer_offset: 6 * 8,
            vector_offset: 6 * 8 + 8 * 16,
            stack: arguments.as_ptr(),
            saved_registers: std::ptr::null(),
            arguments: PhantomData,
        }
    }
}
