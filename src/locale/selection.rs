//! Which locale each category has, and the names by which programs ask for that.

#![forbid(unsafe_code)]

use super::installed::Finder;
use super::{Category, Name};
use crate::ffi::{OutBuffer, edited};
use crate::kernel::{Errno, Result};
use crate::locale_data::{ALL_MASK, DataSet, LocaleData, SLOTS, parts_of, take_until};
use crate::runtime::env;
use core::ffi::c_int;

pub const LONGEST_NAME: usize = 255;
/// Room for the longest composite name.
pub const COMPOSITE_SIZE: usize = Category::VARIABLES.len() + SLOTS * (LONGEST_NAME + 1);

#[inline(never)]
pub fn value_of(variable: &[u8]) -> Option<&'static [u8]> {
    env::get_trusted(variable).map(|value| edited::trimmed(value.to_bytes()))
}

fn name_in_environment(category: Category) -> &'static [u8] {
    let value = |variable: &[u8]| value_of(variable).filter(|value| !value.is_empty());
    value(b"LC_ALL").or_else(|| value(category.variable())).or_else(|| value(b"LANG")).unwrap_or(b"C")
}

/// A category's part of `request`: one name, a composite name, or nothing to consult the environment.
fn requested_name(category: Category, request: &[u8]) -> Option<&[u8]> {
    match request {
        [] => Some(name_in_environment(category)),
        _ if take_until(&mut { request }, b'=').len() < request.len() => parts_of(request, b';')
            .find_map(|mut part| (take_until(&mut part, b'=') == category.variable()).then_some(part)),
        _ => Some(request),
    }
}

#[inline(never)]
fn append(output: &mut OutBuffer, parts: &[&[u8]]) {
    parts.iter().for_each(|part| output.extend_truncated(part));
}

/// The locale of one category. Without data it has C's rules, in UTF-8 unless its name is "C".
#[derive(Clone, Copy)]
pub struct Choice {
    pub name: Name,
    pub data: Option<&'static LocaleData>,
}

/// A locale for each category.
#[derive(Clone, Copy)]
pub struct Selection {
    pub names: [Name; SLOTS],
    pub data: DataSet,
}

impl Selection {
    pub const C: Self = Self { names: [Name::C; SLOTS], data: [None; SLOTS] };

    /// The C locale, with C.UTF-8 for the categories in `mask`.
    pub const fn utf8_in(mask: c_int) -> Self {
        let mut selection = Self::C;
        let mut slot = 0;
        while slot < SLOTS {
            if mask >> slot & 1 != 0 {
                selection.names[slot] = Name::C_UTF8;
            }
            slot += 1;
        }
        selection
    }

    pub fn get(&self, category: Category) -> Choice {
        Choice { name: self.names[category.slot()], data: self.data[category.slot()] }
    }

    pub fn set(&mut self, category: Category, choice: Choice) {
        (self.names[category.slot()], self.data[category.slot()]) = (choice.name, choice.data);
    }

    /// This selection with the categories in `mask` changed as `request` says. An unknown name is `ENOENT`.
    pub fn with(mut self, mask: c_int, request: &[u8]) -> Result<Self> {
        let mut finder = Finder::new();
        for category in Category::in_mask(mask) {
            let name = requested_name(category, request).ok_or(Errno::ENOENT)?;
            self.set(category, finder.choose(category, name)?);
        }
        Ok(self)
    }

    /// The name that all categories share, if they do.
    pub fn common_name(&self) -> Option<Name> {
        let first = self.names[0];
        Category::in_mask(ALL_MASK).all(|category| self.names[category.slot()] == first).then_some(first)
    }

    /// Writes `LC_CTYPE=name;LC_NUMERIC=name;...` and a terminator.
    pub fn write_composite(&self, output: &mut OutBuffer) {
        for category in Category::in_mask(ALL_MASK) {
            let end = if category.slot() == SLOTS - 1 { b"\0" } else { b";" };
            append(output, &[category.variable(), b"=", self.names[category.slot()].as_bytes(), end]);
        }
    }
}
