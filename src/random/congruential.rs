//! The 48-bit linear congruential generator of `drand48`.

#![forbid(unsafe_code)]

/// 48 bits, the lowest first.
pub type State = [u16; 3];

/// `struct drand48_data`. All zeros is a valid generator, with the standard multiplier and addend.
#[repr(C)]
pub struct Generator {
    pub __x: State,
    pub __old_x: State,
    __c: u16,
    __init: u16,
    __a: u64,
}

fn join(parts: State) -> u64 {
    u64::from(parts[2]) << 32 | u64::from(parts[1]) << 16 | u64::from(parts[0])
}

impl Generator {
    pub const ZERO: Self = Self { __x: [0; 3], __old_x: [0; 3], __c: 0, __init: 0, __a: 0 };

    /// The 48 bits that follow `state`.
    #[inline]
    pub fn step(&self, state: State) -> u64 {
        let (multiplier, addend) = if self.__init == 0 { (0x5_deec_e66d, 0xb) } else { (self.__a, self.__c) };
        join(state).wrapping_mul(multiplier).wrapping_add(addend.into()) & ((1 << 48) - 1)
    }

    /// Restarts from `state` with the standard parameters.
    pub fn restart(&mut self, state: State) {
        (self.__x, self.__init) = (state, 0);
    }

    /// Sets the state, the multiplier and the addend.
    pub fn configure(&mut self, [x0, x1, x2, a0, a1, a2, addend]: [u16; 7]) {
        (self.__x, self.__a, self.__c, self.__init) = ([x0, x1, x2], join([a0, a1, a2]), addend, 1);
    }
}

/// A state as a number in [0, 1).
pub fn fraction(state: u64) -> f64 {
    state as i64 as f64 / (1u64 << 48) as f64
}

/// The top 31 bits of a state.
pub fn unsigned(state: u64) -> i64 {
    (state >> 17) as i64
}

/// The top 32 bits of a state, with the first as the sign.
pub fn signed(state: u64) -> i64 {
    ((state >> 16) as i32).into()
}
