//! Numbers with a locale's decimal mark, groups and digits. Only a program that loads a locale links this.

#![forbid(unsafe_code)]

use super::spec::Spec;
use super::store_float;
use crate::locale_data::{Category, current_data, packed_point};
use crate::number_parsing::{Integer, Localized, Notation, Parsed, Source, Units, parse_integer, read_head};
use crate::stdio::arguments::Pointer;

/// Ten or zero, and whether `0b` starts a binary number.
type Base = (u32, bool);

/// Gives what `store_float` does, unless the C locale's notation applies.
type ReadFloat = fn(&mut dyn Units, &Spec, is_wide: bool, Option<Pointer>) -> Option<Option<bool>>;

pub struct Readers {
    pub float: ReadFloat,
    /// Gives an integer that fills its whole field.
    pub integer: fn(&mut dyn Units, &Spec, is_wide: bool, Base) -> Option<Integer>,
}

pub static READERS: Readers = Readers { float: read_float, integer: read_integer };

#[inline(never)]
fn read(units: &mut dyn Units, spec: &Spec, is_wide: bool, parse: &mut dyn FnMut(&mut dyn Source)) {
    Localized::read(units, &Notation::for_scanning(spec.has_groups, spec.has_own_digits, is_wide), parse);
}

fn read_float(units: &mut dyn Units, spec: &Spec, is_wide: bool, target: Option<Pointer>) -> Option<Option<bool>> {
    let differs = spec.is_localized() || packed_point(current_data(Category::NUMERIC), is_wide) != b'.'.into();
    let mut outcome = None;
    if differs {
        read(units, spec, is_wide, &mut |source| {
            let head = read_head(source);
            outcome = Some(store_float(source, head, spec.length, target));
        });
    }
    outcome
}

fn read_integer(units: &mut dyn Units, spec: &Spec, is_wide: bool, (base, has_binary): Base) -> Option<Integer> {
    let mut integer = None;
    read(units, spec, is_wide, &mut |source| {
        let parsed = parse_integer(source, base, has_binary);
        integer = parsed.filter(|parsed| parsed.end == source.taken()).map(|Parsed { value, .. }| value);
    });
    integer
}
