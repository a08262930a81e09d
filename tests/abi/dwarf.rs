//! The types, functions and variables that a C or Rust program's debugging information describes.

use gimli::{AttributeValue, DwAt, DwTag, EndianSlice, LittleEndian};
use object::{Object, ObjectSection, ObjectSymbol};
use std::collections::HashMap;
use std::path::Path;

#[derive(Default)]
pub struct Entry {
    tag: Option<DwTag>,
    pub name: Option<String>,
    /// The entry's type: of a function its result, and of a pointer its target.
    pub target: Option<usize>,
    pub size: Option<u64>,
    pub offset: u64,
    pub is_float: bool,
    pub is_bit_field: bool,
    pub address: Option<u64>,
    /// The entry that describes this function in general.
    pub origin: Option<usize>,
    count: Option<u64>,
    children: Vec<usize>,
}

impl Entry {
    pub fn is(&self, tag: DwTag) -> bool {
        self.tag == Some(tag)
    }

    pub fn is_aggregate(&self) -> bool {
        self.is(gimli::DW_TAG_structure_type) || self.is(gimli::DW_TAG_union_type)
    }
}

pub struct Program {
    entries: HashMap<usize, Entry>,
    pub symbols: HashMap<String, u64>,
}

impl Program {
    pub fn read(path: &Path) -> Self {
        let bytes = std::fs::read(path).unwrap();
        let file = object::File::parse(&*bytes).unwrap();
        let section =
            |id: gimli::SectionId| file.section_by_name(id.name()).map_or(Ok(&[][..]), |section| section.data());
        let dwarf = gimli::Dwarf::load(|id| section(id).map(|data| EndianSlice::new(data, LittleEndian))).unwrap();

        let (mut entries, mut units) = (HashMap::<usize, Entry>::new(), dwarf.units());
        while let Some(header) = units.next().unwrap() {
            let unit = dwarf.unit(header).unwrap();
            let id = |offset: gimli::UnitOffset| offset.to_debug_info_offset(&unit.header).unwrap().0;
            let (mut cursor, mut parents) = (unit.entries(), Vec::new());
            while let Some((descent, found)) = cursor.next_dfs().unwrap() {
                let value = |name: DwAt| found.attr_value(name).unwrap();
                let number = |name| found.attr(name).unwrap().and_then(|attribute| attribute.udata_value());
                let reference = |name| match value(name)? {
                    AttributeValue::UnitRef(offset) => Some(id(offset)),
                    AttributeValue::DebugInfoRef(offset) => Some(offset.0),
                    _ => None,
                };
                let entry = Entry {
                    tag: Some(found.tag()),
                    name: value(gimli::DW_AT_name)
                        .map(|name| dwarf.attr_string(&unit, name).unwrap().to_string_lossy().into_owned()),
                    target: reference(gimli::DW_AT_type),
                    size: number(gimli::DW_AT_byte_size),
                    offset: number(gimli::DW_AT_data_member_location).unwrap_or(0),
                    is_float: value(gimli::DW_AT_encoding) == Some(AttributeValue::Encoding(gimli::DW_ATE_float)),
                    is_bit_field: value(gimli::DW_AT_bit_size).is_some(),
                    address: value(gimli::DW_AT_low_pc).and_then(|address| dwarf.attr_address(&unit, address).unwrap()),
                    origin: reference(gimli::DW_AT_abstract_origin),
                    count: number(gimli::DW_AT_count)
                        .or(number(gimli::DW_AT_upper_bound).map(|last| last.wrapping_add(1))),
                    children: Vec::new(),
                };
                parents.truncate(parents.len().saturating_add_signed(descent - 1));
                if let Some(parent) = parents.last() {
                    entries.get_mut(parent).unwrap().children.push(id(found.offset()));
                }
                parents.push(id(found.offset()));
                entries.insert(id(found.offset()), entry);
            }
        }
        let symbols = file.symbols().filter(|symbol| symbol.is_global());
        Self { entries, symbols: symbols.map(|symbol| (symbol.name().unwrap().to_owned(), symbol.address())).collect() }
    }

    pub fn all(&self, tag: DwTag) -> impl Iterator<Item = &Entry> {
        self.entries.values().filter(move |entry| entry.is(tag))
    }

    pub fn children<'a>(&'a self, entry: &'a Entry, tag: DwTag) -> impl Iterator<Item = &'a Entry> {
        entry.children.iter().map(|id| &self.entries[id]).filter(move |child| child.is(tag))
    }

    pub fn general<'a>(&'a self, function: &'a Entry) -> &'a Entry {
        function.origin.map_or(function, |origin| &self.entries[&origin])
    }

    /// The type of `entry` without names and qualifiers, or `None` for `void`.
    pub fn type_of(&self, entry: &Entry) -> Option<&Entry> {
        use gimli::{DW_TAG_const_type, DW_TAG_restrict_type, DW_TAG_typedef, DW_TAG_volatile_type};
        let found = &self.entries[&entry.target?];
        let is_alias =
            [DW_TAG_typedef, DW_TAG_const_type, DW_TAG_restrict_type, DW_TAG_volatile_type].contains(&found.tag?);
        if is_alias { self.type_of(found) } else { Some(found) }
    }

    pub fn size_of(&self, kind: &Entry) -> Option<u64> {
        if kind.is(gimli::DW_TAG_array_type) {
            let count: Option<u64> =
                self.children(kind, gimli::DW_TAG_subrange_type).map(|range| range.count).product();
            return Some(count? * self.size_of(self.type_of(kind)?)?);
        }
        kind.size.or(kind.is(gimli::DW_TAG_pointer_type).then_some(8))
    }

    /// Each field that isn't a bit field as its path, offset and size, those of inner structs and unions included.
    pub fn fields(&self, aggregate: &Entry) -> Vec<(String, u64, Option<u64>)> {
        let mut fields = Vec::new();
        for member in self.children(aggregate, gimli::DW_TAG_member).filter(|member| !member.is_bit_field) {
            let Some(kind) = self.type_of(member) else { continue };
            let prefix = member.name.as_ref().map_or(String::new(), |name| format!("{name}."));
            fields.extend(member.name.clone().map(|name| (name, member.offset, self.size_of(kind))));
            if kind.is_aggregate() {
                let inner = self.fields(kind).into_iter();
                fields.extend(
                    inner.map(|(path, offset, size)| (format!("{prefix}{path}"), member.offset + offset, size)),
                );
            }
        }
        fields
    }
}
