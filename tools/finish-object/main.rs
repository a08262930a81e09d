//! Edits the crate's one object so that programs link less of it, and jump less: `finish-object OBJECT`.

mod constants;
mod dispatch;
mod elf;
mod relax;

use std::{env, fs, io};

fn main() -> io::Result<()> {
    let path = env::args_os().nth(1).ok_or(io::Error::other("usage: finish-object OBJECT"))?;
    let mut object = fs::read(&path)?;
    relax::mark_relaxable(&mut object);
    fs::write(&path, constants::split(dispatch::join_versions(object)))
}
