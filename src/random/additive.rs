//! The additive feedback generator of `random`.
//!
//! A state is an array of words in the program's memory. The first holds the kind of generator and its position, so
//! the array alone is enough to resume from.

#![forbid(unsafe_code)]

/// A word of a state, which needn't be aligned.
pub type Word = [u8; 4];

const KINDS: usize = 5;

/// One of the five sizes of generator.
#[derive(Clone, Copy)]
pub struct Kind(pub usize);

impl Kind {
    /// The kind that a program starts with.
    pub const DEFAULT: Self = Self(3);

    /// The largest kind whose state fits in `size` bytes.
    pub fn fitting(size: usize) -> Option<Self> {
        (0..KINDS).rev().map(Self).find(|kind| kind.words() * size_of::<Word>() <= size)
    }

    /// The kind of the state that starts with `header`, unless that is damaged.
    pub fn of(header: Word) -> Option<Self> {
        let (kind, rear) = decode(header);
        (rear < kind.words() - 1).then_some(kind)
    }

    /// The length of a state.
    pub const fn words(self) -> usize {
        if self.0 == 0 { 2 } else { 4 << self.0 }
    }

    /// The distance between the two words that each step adds.
    fn separation(self) -> usize {
        if self.0 % 2 == 1 { 3 } else { 1 }
    }
}

fn decode(header: Word) -> (Kind, usize) {
    let header = u32::from_ne_bytes(header) as usize;
    (Kind(header % KINDS), header / KINDS)
}

fn encode(kind: Kind, rear: usize) -> Word {
    ((rear * KINDS + kind.0) as u32).to_ne_bytes()
}

/// The step of ISO C's sample generator.
pub fn congruential_step(state: u32) -> u32 {
    state.wrapping_mul(1_103_515_245).wrapping_add(12345)
}

/// Starts the sequence of `seed` in `state`, which has the length of `kind`.
pub fn seed(state: &mut [Word], kind: Kind, seed: u32) {
    state[0] = encode(kind, 0);
    let mut value = seed.max(1) as i32;
    for word in &mut state[1..] {
        *word = value.to_ne_bytes();
        value = (i64::from(value) * 16807).rem_euclid(i32::MAX.into()) as i32;
    }
    if kind.0 != 0 {
        (0..10 * (kind.words() - 1)).for_each(|_| _ = next(state, kind));
    }
}

/// The next number, of 31 bits.
#[inline]
pub fn next(state: &mut [Word], kind: Kind) -> i32 {
    let (_, rear) = decode(state[0]);
    let words = &mut state[1..];
    if kind.0 == 0 {
        let value = congruential_step(u32::from_ne_bytes(words[0])) as i32 & i32::MAX;
        words[0] = value.to_ne_bytes();
        return value;
    }
    let degree = words.len();
    let ahead = rear + kind.separation();
    let front = if ahead >= degree { ahead - degree } else { ahead };
    let sum = u32::from_ne_bytes(words[front]).wrapping_add(u32::from_ne_bytes(words[rear]));
    words[front] = sum.to_ne_bytes();
    state[0] =
        if rear + 1 == degree { encode(kind, 0) } else { (u32::from_ne_bytes(state[0]) + KINDS as u32).to_ne_bytes() };
    (sum >> 1) as i32
}
