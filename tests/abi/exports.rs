//! What the headers declare against what the archive defines.

use crate::Problem;
use crate::dwarf::Program;
use crate::toolchain::{Library, Toolchain, output_of};
use std::collections::BTreeSet;
use std::path::Path;
use std::process::Command;

fn defined(toolchain: &Toolchain) -> BTreeSet<String> {
    toolchain.symbols(&["--defined-only", "--extern-only"], &toolchain.tree.join("lib/libc.a"))
}

/// The symbols that a program refers to if it uses every function and variable.
fn declared(toolchain: &Toolchain) -> BTreeSet<String> {
    let headers = Program::read(&toolchain.describe_headers());
    let variables = headers.all(gimli::DW_TAG_variable).filter_map(|entry| entry.name.as_deref());
    let names = variables.map(|name| name.strip_prefix("probe_").unwrap_or(name)).collect::<BTreeSet<_>>();
    let uses: String =
        names.iter().map(|name| format!("const void *use_{name}(void) {{ return &{name}; }}\n")).collect();
    output_of(toolchain.compiler(Library::Keel, &uses).args(["-c", "-fno-pic"]));
    toolchain.symbols(&["--undefined-only"], &toolchain.folder.join("probe.o"))
}

fn public_difference(all: &BTreeSet<String>, known: &BTreeSet<String>, what: &str) -> Vec<Problem> {
    let is_public = |name: &&String| name.starts_with(|first: char| first.is_ascii_alphabetic()) && !name.contains('.');
    all.difference(known).filter(is_public).map(|name| (name.clone(), what.to_owned())).collect()
}

pub fn declared_but_undefined(toolchain: &Toolchain) -> Vec<Problem> {
    declared(toolchain)
        .difference(&defined(toolchain))
        .map(|name| (name.clone(), "is not in libc.a".to_owned()))
        .collect()
}

pub fn defined_but_undeclared(toolchain: &Toolchain) -> Vec<Problem> {
    public_difference(&defined(toolchain), &declared(toolchain), "is in no header")
}

pub fn missing_from_musl(toolchain: &Toolchain) -> Vec<Problem> {
    let musl = Path::new("/usr/lib/x86_64-linux-musl/libc.so");
    let names = output_of(Command::new("nm").args(["--dynamic", "--defined-only", "--format=just-symbols"]).arg(musl));
    let mut names: BTreeSet<_> = names.lines().map(String::from).collect();
    assert!(names.len() > 1500);
    if toolchain.arch != "x86_64" {
        names.retain(|name| !["arch_prctl", "ioperm", "iopl"].contains(&&**name));
    }
    public_difference(&names, &defined(toolchain), "is in musl, and not in libc.a")
}
