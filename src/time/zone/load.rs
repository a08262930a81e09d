//! From the value of `TZ` to a zone.

use super::{History, Rule, Zone};
use crate::ffi::edited;
use crate::kernel::{Errno, Result, auxv};
use crate::primitives::PathBuffer;
use crate::runtime::env;
use crate::time::embedded::{self, ZONE_FOLDER};
use crate::time::pages::{FileCopy, NamePool};
use core::ffi::CStr;

/// The zone of a program that has no `TZ`.
pub const SYSTEM_ZONE: &CStr = c"/etc/localtime";
/// The largest real file has a few kilobytes.
const MAX_FILE_SIZE: usize = 1 << 20;

/// The zone that `setting` names: a file, else a POSIX rule, else UTC. It fails only when trying again could help.
pub fn load(setting: &[u8], names: &mut NamePool) -> Result<Zone> {
    let [written, clean] = [setting, edited::trimmed(setting)].map(|text| text.strip_prefix(b":").unwrap_or(text));
    let mut zone = from_file(written, names);
    if clean.len() != written.len() && zone.as_ref().is_err_and(|&error| is_lasting(error)) {
        zone = from_file(clean, names);
    }
    let zone = match zone {
        Err(error) if is_lasting(error) => from_rule(clean, names),
        Err(error) => from_rule(clean, names).map_err(|_| error),
        found => found,
    };
    zone.or_else(|error| if is_lasting(error) { Ok(Zone::UTC) } else { Err(error) })
}

fn is_lasting(error: Errno) -> bool {
    !matches!(error, Errno::ENOMEM | Errno::EMFILE | Errno::ENFILE)
}

fn from_rule(setting: &[u8], names: &mut NamePool) -> Result<Zone> {
    // This name works on machines that have no zone files.
    let text = if setting == b"GMT" { b"GMT0" } else { setting };
    Ok(Zone::new(None, Some(Rule::parse_start(text, names)?)))
}

/// Whether a privileged program may read this for its caller: the system's own zone, or a name in the system's folder.
fn is_public(name: &[u8]) -> bool {
    let relative = name.strip_prefix(ZONE_FOLDER).unwrap_or(name);
    name == SYSTEM_ZONE.to_bytes() || !relative.starts_with(b"/") && !relative.contains(&b'.')
}

fn from_file(name: &[u8], names: &mut NamePool) -> Result<Zone> {
    if name.is_empty() || auxv::is_secure() && !is_public(name) {
        return Err(Errno::ENOENT);
    }
    let own_folder =
        env::get_trusted(b"TZDIR").map(CStr::to_bytes).filter(|folder| !edited::trimmed(folder).is_empty());
    let mut file = Err(Errno::ENOENT);
    for folder in edited::spellings(if name.starts_with(b"/") { b"" } else { own_folder.unwrap_or(ZONE_FOLDER) }) {
        let separator: &[u8] = if matches!(folder, [] | [.., b'/']) { b"" } else { b"/" };
        let mut path = PathBuffer::new();
        [folder, separator, name].iter().try_for_each(|part| path.extend(part))?;
        file = FileCopy::read(path.as_c_str(), MAX_FILE_SIZE);
        if !matches!(file, Err(Errno::ENOENT)) {
            break;
        }
    }
    // The host's copy comes first, since laws change after a program is built.
    let file = file.or_else(|error| embedded::finder().and_then(|find| find(name)).ok_or(error))?;
    let (history, rule) = History::parse(file, names)?;
    Ok(Zone::new(Some(history), rule))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn privileged_programs_read_only_the_system_zones() {
        for name in ["Europe/Paris", "/etc/localtime", "/usr/share/zoneinfo/UTC"] {
            assert!(is_public(name.as_bytes()), "{name}");
        }
        for name in ["/tmp/zone", "../zone", "Europe/../../zone", "/usr/share/zoneinfo/../zone", "/etc/localtime2"] {
            assert!(!is_public(name.as_bytes()), "{name}");
        }
    }
}
