//! `locale.alias`: lines of an alias and a locale's name.

#![forbid(unsafe_code)]

/// The name that `alias` stands for, whatever its case.
pub fn expand<'a>(file: &'a [u8], alias: &[u8]) -> Option<&'a [u8]> {
    let mut lines = file.split(|&byte| byte == b'\n').map(<[u8]>::trim_ascii_start);
    lines.find_map(|line| {
        let (first, rest) = line.split_at_checked(alias.len())?;
        let is_match = rest.first()?.is_ascii_whitespace() && first.eq_ignore_ascii_case(alias);
        let name = (is_match && !line.starts_with(b"#")).then(|| rest.trim_ascii_start())?;
        name.split(u8::is_ascii_whitespace).next().filter(|name| !name.is_empty())
    })
}
