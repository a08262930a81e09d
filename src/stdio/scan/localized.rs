//! Numbers with a locale's decimal mark, groups and digits. Only a program that loads a locale links this.

#![forbid(unsafe_code)]

use super::spec::Spec;
use crate::locale_data::{Category, current_data, packed_point};
use crate::number_parsing::{Head, Integer, Localized, Notation, Parsed, Source, Units, parse_integer, read_head};

/// Takes the start of a floating-point number, and the source of its rest.
pub type Finish<'a> = &'a mut dyn FnMut(&mut dyn Source, Head);

/// Ten or zero, and whether `0b` starts a binary number.
type Base = (u32, bool);

pub struct Readers {
    /// Calls `Finish` unless the C locale's notation applies, and says whether it did.
    pub float: fn(&mut dyn Units, &Spec, is_wide: bool, Finish) -> bool,
    /// Gives an integer that fills its whole field.
    pub integer: fn(&mut dyn Units, &Spec, is_wide: bool, Base) -> Option<Integer>,
}

pub static READERS: Readers = Readers { float: read_float, integer: read_integer };

#[inline(never)]
fn read(units: &mut dyn Units, spec: &Spec, is_wide: bool, parse: &mut dyn FnMut(&mut dyn Source)) {
    Localized::read(units, &Notation::for_scanning(spec.has_groups, spec.has_own_digits, is_wide), parse);
}

fn read_float(units: &mut dyn Units, spec: &Spec, is_wide: bool, finish: Finish) -> bool {
    let differs = spec.is_localized() || packed_point(current_data(Category::NUMERIC), is_wide) != b'.'.into();
    if differs {
        read(units, spec, is_wide, &mut |source| {
            let head = read_head(source);
            finish(source, head);
        });
    }
    differs
}

fn read_integer(units: &mut dyn Units, spec: &Spec, is_wide: bool, (base, has_binary): Base) -> Option<Integer> {
    let mut integer = None;
    read(units, spec, is_wide, &mut |source| {
        let parsed = parse_integer(source, base, has_binary);
        integer = parsed.filter(|parsed| parsed.end == source.taken()).map(|Parsed { value, .. }| value);
    });
    integer
}
