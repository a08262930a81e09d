//! Every constant, size, offset and prototype in keel's headers against glibc's.

use crate::Problem;
use crate::dwarf::Program;
use crate::toolchain::{Library, Toolchain, output_of};
use object::{Object, ObjectSection, ObjectSymbol};
use std::collections::BTreeMap;

/// A constant expression, with the form in which it is stored.
struct Probe {
    subject: String,
    expression: String,
    is_string: bool,
    /// The probe of the type that has this field. If glibc has the type, it must have the field.
    parent: Option<usize>,
}

fn constant_probes(toolchain: &Toolchain, headers: &Program) -> Vec<Probe> {
    let definitions = output_of(toolchain.compiler(Library::Keel, "").args(["-E", "-dM"]));
    let macros = definitions.lines().filter_map(|line| line.strip_prefix("#define ")?.split_once(' '));
    let macros = macros.filter(|(name, body)| !name.contains('(') && !body.is_empty()).map(|(name, _)| name);
    let names = macros.chain(headers.all(gimli::DW_TAG_enumerator).filter_map(|entry| entry.name.as_deref()));
    let names: Vec<_> = names.filter(|name| !name.starts_with("__") || name.starts_with("__NR_")).collect();

    // An initializer in braces would derail the compiler for the lines after it.
    let expanded = output_of(
        toolchain
            .compiler(Library::Keel, &names.iter().map(|name| format!("@ {name}\n")).collect::<String>())
            .args(["-E", "-P"]),
    );
    let constants = names.iter().zip(expanded.split("\n@").skip(1)).filter(|(_, text)| !text.contains('{'));
    let probe = |(name, text): (&&str, &str)| Probe {
        subject: name.to_string(),
        expression: name.to_string(),
        is_string: text.trim().starts_with('"'),
        parent: None,
    };
    constants.map(probe).collect()
}

fn add_type_probes(headers: &Program, probes: &mut Vec<Probe>) {
    let kinds =
        [(gimli::DW_TAG_typedef, ""), (gimli::DW_TAG_structure_type, "struct "), (gimli::DW_TAG_union_type, "union ")];
    for (entry, keyword) in
        kinds.into_iter().flat_map(|(tag, keyword)| headers.all(tag).map(move |entry| (entry, keyword)))
    {
        let (Some(name), Some(kind)) =
            (&entry.name, if keyword.is_empty() { headers.type_of(entry) } else { Some(entry) })
        else {
            continue;
        };
        let (spelled, parent) = (format!("{keyword}{name}"), probes.len());
        let mut add = |subject: &str, expression, parent| {
            probes.push(Probe { subject: subject.to_owned(), expression, is_string: false, parent })
        };
        add(name, format!("sizeof({spelled})"), None);
        add(name, format!("_Alignof({spelled})"), None);
        if kind.is(gimli::DW_TAG_base_type) {
            add(name, format!("({spelled})-1 < 0"), None);
        }
        for (path, _, size) in headers.fields(kind) {
            // A reserved name is private, but a macro such as `si_pid` may lead to the field that it ends in.
            let reserved = |part: &str| part.starts_with('_');
            let (path, parent) = match path.rsplit('.').next().unwrap() {
                last if reserved(last) => continue,
                last if path.split('.').any(reserved) => (last, None),
                _ => (&*path, Some(parent)),
            };
            add(&format!("{name}.{path}"), format!("offsetof({spelled}, {path})"), parent);
            if size.is_some() {
                add(&format!("{name}.{path}"), format!("sizeof((({spelled} *)0)->{path})"), None);
            }
        }
    }
}

/// The value of each probe that the library's headers can evaluate.
fn evaluate(toolchain: &Toolchain, library: Library, probes: &[Probe]) -> BTreeMap<usize, String> {
    let line = |(index, Probe { expression, is_string, .. }): (usize, &Probe)| {
        if *is_string {
            return format!("const char probe_{index}[] = {expression};");
        }
        let is_real = format!("__builtin_classify_type(({expression})) == 8");
        format!(
            "const __auto_type probe_{index} = __builtin_choose_expr({is_real}, ({expression}), (long)({expression}));"
        )
    };
    toolchain.compile_valid(library, &probes.iter().enumerate().map(line).collect::<Vec<_>>());
    let bytes = std::fs::read(toolchain.folder.join("probe.o")).unwrap();
    let file = object::File::parse(&*bytes).unwrap();
    let values = file.symbols().filter_map(|symbol| {
        let index: usize = symbol.name().ok()?.strip_prefix("probe_")?.parse().ok()?;
        let value =
            file.section_by_index(symbol.section_index()?).ok()?.data_range(symbol.address(), symbol.size()).ok()??;
        let number = value.try_into().ok().filter(|_| !probes[index].is_string).map(i64::from_le_bytes);
        Some((index, number.map_or_else(|| value.escape_ascii().to_string(), |number| number.to_string())))
    });
    values.collect()
}

pub fn compare_values(toolchain: &Toolchain) -> Vec<Problem> {
    let headers = Program::read(&toolchain.describe_headers());
    let mut probes = constant_probes(toolchain, &headers);
    add_type_probes(&headers, &mut probes);
    let [keel, glibc] = [Library::Keel, Library::Glibc].map(|library| evaluate(toolchain, library, &probes));
    let compared = keel.keys().filter(|index| glibc.contains_key(index)).count();
    assert!(compared > 8000, "only {compared} values were compared");

    let problems = keel.iter().filter_map(|(index, value)| {
        let Probe { subject, expression, parent, .. } = &probes[*index];
        let what = match glibc.get(index) {
            Some(other) if other != value => format!("{expression} is {value}, and {other} in glibc"),
            None if parent.is_some_and(|parent| glibc.contains_key(&parent)) => "glibc has no such field".to_owned(),
            _ => return None,
        };
        Some((subject.clone(), what))
    });
    problems.collect()
}

/// Repeats keel's prototypes after glibc's headers, where the compiler rejects any with another type.
pub fn compare_prototypes(toolchain: &Toolchain) -> Vec<Problem> {
    let (names, lines): (Vec<_>, Vec<_>) = toolchain.prototypes().into_iter().unzip();
    let lines: Vec<_> = names
        .iter()
        .zip(lines)
        .map(|(name, line)| line.replacen(&format!("{name} ("), &format!("({name}) ("), 1))
        .collect();
    let errors = toolchain.compile_valid(Library::Glibc, &lines).into_iter();
    errors
        .filter(|(_, message)| message.contains("conflicting types"))
        .map(|(index, message)| (names[index].clone(), message))
        .collect()
}
