//! The C locale's words and layouts of dates.

#![forbid(unsafe_code)]

/// A name, padded with zeros, and its length in the last byte. Its first three letters are its abbreviation.
#[derive(Clone, Copy)]
pub struct Name([u8; 10]);

const fn names<const N: usize>(words: [&str; N]) -> [Name; N] {
    let mut names = [Name([0; 10]); N];
    let mut index = 0;
    while index < N {
        names[index].0.split_at_mut(words[index].len()).0.copy_from_slice(words[index].as_bytes());
        names[index].0[9] = words[index].len() as u8;
        index += 1;
    }
    names
}

pub static WEEKDAYS: [Name; 7] = names(["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"]);

#[rustfmt::skip]
pub static MONTHS: [Name; 12] = names([
    "January", "February", "March", "April", "May", "June",
    "July", "August", "September", "October", "November", "December",
]);

impl Name {
    pub fn full(&self) -> &[u8] {
        &self.0[..usize::from(self.0[9]).min(9)]
    }

    pub fn abbreviated(&self) -> &[u8] {
        &self.0[..3]
    }
}

/// What a conversion that stands for several others expands to. Each letter there is a conversion.
pub fn expansion(conversion: u8) -> Option<&'static [u8]> {
    Some(match conversion {
        b'c' => b"a b e H:M:S Y",
        b'D' | b'x' => b"m/d/y",
        b'F' => b"Y-m-d",
        b'r' => b"I:M:S p",
        b'R' => b"H:M",
        b'T' | b'X' => b"H:M:S",
        _ => return None,
    })
}
