//! What an installed locale says of characters: its classes, case mappings, widths and encoding.

#![forbid(unsafe_code)]

use super::ctype_tables::ByteTables;
use super::single_byte::SingleByte;
use super::table::Table;
use super::{Charset, Class};
use crate::kernel::Result;
use crate::locale_data::{Items, Name, lasting, parts_of};

// The items of `LC_CTYPE`.
const BYTE_CLASSES: usize = 0;
const BYTE_UPPER: usize = 1;
const BYTE_LOWER: usize = 3;
const CLASS_NAMES: usize = 10;
const MAPPING_NAMES: usize = 11;
const WIDTHS: usize = 12;
/// These two hold the index of the item that is the first class, or the first mapping.
const FIRST_CLASS: usize = 17;
const FIRST_MAPPING: usize = 18;

/// `localedef` allows 32 classes and 16 mappings.
const MOST_TABLES: usize = 32;

/// Tables and their names, each of which is terminated.
pub struct NamedTables {
    names: &'static [u8],
    tables: &'static [Table],
}

impl NamedTables {
    #[inline(never)]
    fn read(items: &Items<'static>, names: usize, first: usize, make: fn(&'static [u32]) -> Table) -> Result<Self> {
        let names = items.bytes(names);
        let count = parts_of(names, 0).take(MOST_TABLES).take_while(|name| !name.is_empty()).count();
        let first = items.word(first) as usize;
        Ok(Self { names, tables: lasting::keep_each(count, |index| make(items.words(first + index)))? })
    }

    fn find(&self, name: &[u8]) -> Option<&'static Table> {
        parts_of(self.names, 0).zip(self.tables).find(|(known, _)| *known == name).map(|(_, table)| table)
    }
}

pub struct Rules {
    /// It has no characters if the encoding is UTF-8.
    pub(super) single_byte: SingleByte,
    pub(super) codeset: Name,
    pub(super) byte_tables: ByteTables,
    pub(super) widths: Table,
    standard_classes: &'static [Table; Class::ALL.len()],
    pub(super) upper: &'static Table,
    pub(super) lower: &'static Table,
    classes: NamedTables,
    mappings: NamedTables,
    /// A pointer, so that only a program that loads locales links the function.
    find: fn(&NamedTables, &[u8]) -> Option<&'static Table>,
}

impl Rules {
    /// The charset of a locale's `LC_CTYPE`, unless its encoding is unsupported or it lacks a table.
    #[inline(never)]
    pub fn load(items: &Items<'static>) -> Result<Option<Charset>> {
        let is_utf8 = items.codeset() == b"UTF-8";
        let (Some(single_byte), Some(byte_tables)) = (
            if is_utf8 { Some(SingleByte::EMPTY) } else { SingleByte::named(items.codeset()).transpose()? },
            ByteTables::new(items.words(BYTE_CLASSES), items.words(BYTE_LOWER), items.words(BYTE_UPPER)),
        ) else {
            return Ok(None);
        };
        let classes = NamedTables::read(items, CLASS_NAMES, FIRST_CLASS, Table::of_class)?;
        let mappings = NamedTables::read(items, MAPPING_NAMES, FIRST_MAPPING, Table::of_mapping)?;
        let (Some(standard_classes), [upper, lower, ..]) = (classes.tables.first_chunk(), mappings.tables) else {
            return Ok(None);
        };
        let codeset = Name::keep(items.codeset())?;
        let (widths, find) = (Table::of_widths(items.words(WIDTHS)), NamedTables::find);
        let rules =
            Self { single_byte, codeset, byte_tables, widths, standard_classes, upper, lower, classes, mappings, find };
        Ok(Some(Charset::installed(lasting::keep(rules)?, is_utf8)))
    }

    /// The file has the classes in the order of their bits, were those big-endian.
    #[inline]
    pub(super) fn class(&self, class: Class) -> &Table {
        &self.standard_classes[(class as usize ^ 8).min(Class::ALL.len() - 1)]
    }

    /// The table that gives 1 for the members of the class `name`.
    #[inline]
    pub fn class_named(&self, name: &[u8]) -> Option<&'static Table> {
        (self.find)(&self.classes, name)
    }

    #[inline]
    pub fn mapping_named(&self, name: &[u8]) -> Option<&'static Table> {
        (self.find)(&self.mappings, name)
    }
}
