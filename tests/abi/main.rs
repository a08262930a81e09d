//! Checks that grow with the library: the headers against glibc's, against the Rust code, and against the archive.
//! A difference that is meant is listed, with its reason, in `allowed.txt`.

mod dwarf;
mod exports;
mod glibc;
mod signatures;
mod toolchain;

use libtest_mimic::{Arguments, Trial};
use std::process::ExitCode;
use toolchain::Toolchain;

/// The name that a problem is about, and what is wrong with it.
type Problem = (String, String);

fn is_allowed(check: &str, name: &str) -> bool {
    let rules = include_str!("allowed.txt").lines().filter_map(|line| line.strip_prefix(check)?.strip_prefix(':'));
    rules.flat_map(str::split_whitespace).any(|rule| rule == name)
}

fn main() -> ExitCode {
    type Check = fn(&Toolchain) -> Vec<Problem>;
    let checks: [(&str, Check); 6] = [
        ("signatures", signatures::compare),
        ("values", glibc::compare_values),
        ("prototypes", glibc::compare_prototypes),
        ("undefined", exports::declared_but_undefined),
        ("undeclared", exports::defined_but_undeclared),
        ("musl", exports::missing_from_musl),
    ];
    let trials = checks.into_iter().flat_map(|(name, check)| {
        ["x86_64", "aarch64"].map(|arch| {
            Trial::test(format!("{arch}::{name}"), move || {
                let problems = check(&Toolchain::new(arch, name));
                let problems = problems.iter().filter(|(subject, _)| !is_allowed(name, subject));
                let report: String = problems.map(|(subject, what)| format!("{subject}: {what}\n")).collect();
                if report.is_empty() { Ok(()) } else { Err(report.into()) }
            })
        })
    });
    libtest_mimic::run(&Arguments::from_args(), trials.collect()).exit_code()
}
