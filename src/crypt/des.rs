//! The cipher of FIPS 46-3, with the salt that Unix added. The tables number bits from 1, highest first.

#![forbid(unsafe_code)]

const KEY_CHOICE_1: [u8; 56] = [
    57, 49, 41, 33, 25, 17, 9, 1, 58, 50, 42, 34, 26, 18, 10, 2, 59, 51, 43, 35, 27, 19, 11, 3, 60, 52, 44, 36, 63, 55,
    47, 39, 31, 23, 15, 7, 62, 54, 46, 38, 30, 22, 14, 6, 61, 53, 45, 37, 29, 21, 13, 5, 28, 20, 12, 4,
];
const KEY_CHOICE_2: [u8; 48] = [
    14, 17, 11, 24, 1, 5, 3, 28, 15, 6, 21, 10, 23, 19, 12, 4, 26, 8, 16, 7, 27, 20, 13, 2, 41, 52, 31, 37, 47, 55, 30,
    40, 51, 45, 33, 48, 44, 49, 39, 56, 34, 53, 46, 42, 50, 36, 29, 32,
];
const ROUND_PERMUTATION: [u8; 32] = [
    16, 7, 20, 21, 29, 12, 28, 17, 1, 15, 23, 26, 5, 18, 31, 10, 2, 8, 24, 14, 32, 27, 3, 9, 19, 13, 30, 6, 22, 11, 4,
    25,
];

/// The four rows of each selection function, one hexadecimal digit for each column.
const SELECTIONS: [[u64; 4]; 8] = [
    [0xe4d12fb83a6c5907, 0x0f74e2d1a6cb9538, 0x41e8d62bfc973a50, 0xfc8249175b3ea06d],
    [0xf18e6b34972dc05a, 0x3d47f28ec01a69b5, 0x0e7ba4d158c6932f, 0xd8a13f42b67c05e9],
    [0xa09e63f51dc7b428, 0xd709346a285ecbf1, 0xd6498f30b12c5ae7, 0x1ad069874fe3b52c],
    [0x7de3069a1285bc4f, 0xd8b56f03472c1ae9, 0xa690cb7df13e5284, 0x3f06a1d8945bc72e],
    [0x2c417ab6853fd0e9, 0xeb2c47d150fa3986, 0x421bad78f9c5630e, 0xb8c71e2d6f09a453],
    [0xc1af92680d34e75b, 0xaf427c9561de0b38, 0x9ef528c3704a1db6, 0x432c95fabe17608d],
    [0x4b2ef08d3c975a61, 0xd0b7491ae35c2f86, 0x14bdc37eaf680592, 0x6bd814a7950fe23c],
    [0xd2846fb1a93e50c7, 0x1fd8a374c56b0e92, 0x7b419ce206adf358, 0x21e74a8dfc90356b],
];

/// The initial permutation and its inverse.
static BLOCK_PERMUTATIONS: ([u8; 64], [u8; 64]) = {
    let (mut initial, mut inverse) = ([0; 64], [0; 64]);
    let mut index = 0;
    while index < 64 {
        let source = [58, 60, 62, 64, 57, 59, 61, 63][index / 8] - 8 * (index % 8);
        initial[index] = source as u8;
        inverse[source - 1] = index as u8 + 1;
        index += 1;
    }
    (initial, inverse)
};

/// Each selection function followed by the round's permutation.
static MIXES: [[u32; 64]; 8] = {
    let mut mixes = [[0; 64]; 8];
    let mut index = 0;
    while index < 8 * 64 {
        let (function, input) = (index / 64, index % 64);
        let (row, column) = (input >> 4 & 2 | input & 1, input >> 1 & 15);
        let selected = SELECTIONS[function][row] >> (60 - 4 * column) & 15;
        mixes[function][input] = permute(selected << (28 - 4 * function), 32, &ROUND_PERMUTATION) as u32;
        index += 1;
    }
    mixes
};

const fn permute(input: u64, width: u8, mut sources: &[u8]) -> u64 {
    let mut output = 0;
    while let [source, rest @ ..] = sources {
        output = output << 1 | input >> (width - *source) & 1;
        sources = rest;
    }
    output
}

/// The keys of the sixteen rounds.
pub struct Des([u64; 16]);

impl Des {
    pub fn new(key: u64) -> Self {
        const HALF: u64 = (1 << 28) - 1;
        let mut state = permute(key, 64, &KEY_CHOICE_1);
        Self(core::array::from_fn(|round| {
            let turn = if matches!(round, 0 | 1 | 8 | 15) { 1 } else { 2 };
            let rotate = |half: u64| (half << turn | half >> (28 - turn)) & HALF;
            state = rotate(state >> 28) << 28 | rotate(state & HALF);
            permute(state, 56, &KEY_CHOICE_2)
        }))
    }

    /// The cipher that undoes this one.
    pub fn inverse(mut self) -> Self {
        self.0.reverse();
        self
    }

    /// Encrypts `block` `count` times. Each bit of `salt` swaps two bits of every expansion.
    pub fn encrypt(&self, block: u64, salt: u32, count: u32) -> u64 {
        let swaps = u64::from(salt.reverse_bits() >> 8);
        let block = permute(block, 64, &BLOCK_PERMUTATIONS.0);
        let (mut left, mut right) = ((block >> 32) as u32, block as u32);
        for _ in 0..count {
            for key in &self.0 {
                let expanded =
                    (0..8).fold(0, |bits, group| bits << 6 | u64::from(right.rotate_left(4 * group + 5) & 63));
                let differing = (expanded >> 24 ^ expanded) & swaps;
                let input = expanded ^ differing ^ differing << 24 ^ key;
                let mixed =
                    (0..8).fold(0, |bits, group| bits | MIXES[group][(input >> (42 - 6 * group) & 63) as usize]);
                (left, right) = (right, left ^ mixed);
            }
            (left, right) = (right, left);
        }
        permute(u64::from(left) << 32 | u64::from(right), 64, &BLOCK_PERMUTATIONS.1)
    }
}
