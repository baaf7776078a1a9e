//! Unified diffs that both `patch -p0` and `git apply -p0` take.

use std::fmt::Write;
use std::path::Path;
use std::time::Duration;

use similar::TextDiff;

pub fn unified(path: &Path, old: &str, new: &str) -> String {
    /// After this the diff is still right, but may be longer than it need be.
    const PATIENCE: Duration = Duration::from_secs(2);
    // As for `patch`, only a line feed ends a line.
    let [old, new] = [old, new].map(|text| text.split_inclusive('\n').collect::<Vec<_>>());
    let name = header_name(path);
    let diff = TextDiff::configure().timeout(PATIENCE).newline_terminated(true).diff_slices(&old, &new);
    diff.unified_diff().header(&name, &name).to_string()
}

/// Only a tab ends a name with a space in it, and a name with odder characters is quoted as in C.
fn header_name(path: &Path) -> String {
    let mut bytes = path.as_os_str().as_encoded_bytes().to_vec();
    bytes.iter_mut().filter(|byte| std::path::is_separator(char::from(**byte))).for_each(|byte| *byte = b'/');
    let is_plain =
        |name: &&str| name.trim() == *name && !name.contains(|c: char| c.is_control() || c == '"' || c == '\\');
    match str::from_utf8(&bytes).ok().filter(is_plain) {
        Some(name) if name.contains(' ') => format!("{name}\t"),
        Some(name) => name.to_owned(),
        None => {
            let quoted = bytes.iter().fold(String::new(), |mut quoted, &byte| {
                let is_literal = byte.is_ascii_graphic() && !matches!(byte, b'"' | b'\\');
                _ = if is_literal { write!(quoted, "{}", char::from(byte)) } else { write!(quoted, "\\{byte:03o}") };
                quoted
            });
            format!("\"{quoted}\"")
        }
    }
}
