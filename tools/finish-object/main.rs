//! Edits the crate's one object so that programs link less of it, and jump less: `finish-object OBJECT [FUNCTION...]`.
//!
//! On x86_64 each `FUNCTION` must be an entry point that the `dispatch` pass can join. The passes recognise what the
//! compiler emits, so each fails when it no longer does, and the object is then left as it was.

mod broad_constants;
mod constants;
mod dispatch;
mod elf;
mod relax;

use elf::Object;
use object::elf::EM_X86_64;
use std::process::ExitCode;
use std::{env, fs};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn finish(path: &str, functions: &[String]) -> Result<()> {
    let in_pass = |name: &str, result: Result<()>| result.map_err(|error| format!("pass `{name}`: {error}"));
    let mut object = Object::read(&fs::read(path)?)?;
    if object.header.e_machine == EM_X86_64 {
        in_pass("relax", relax::mark_relaxable(&mut object))?;
        in_pass("dispatch", dispatch::join_versions(&mut object, functions))?;
    }
    in_pass("constants", constants::split(&mut object))?;
    in_pass("constants", broad_constants::split(&mut object))?;
    Ok(fs::write(path, object.write()?)?)
}

fn main() -> ExitCode {
    let arguments: Vec<String> = env::args().skip(1).collect();
    match arguments.split_first() {
        Some((path, functions)) => match finish(path, functions) {
            Ok(()) => return ExitCode::SUCCESS,
            Err(error) => eprintln!("finish-object: {path}: {error}"),
        },
        None => eprintln!("usage: finish-object OBJECT [FUNCTION...]"),
    }
    ExitCode::FAILURE
}
