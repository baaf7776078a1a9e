//! The differences between two texts.

use std::fmt::Write;
use std::ops::Range;
use std::path::Path;
use std::time::Duration;

use similar::{DiffTag, TextDiff};

/// After this a diff is still right, but may be longer than it need be.
const PATIENCE: Duration = Duration::from_secs(2);

/// As for `patch`, only a line feed ends a line.
fn lines(text: &str) -> Vec<&str> {
    text.split_inclusive('\n').collect()
}

/// A diff that both `patch -p0` and `git apply -p0` take.
pub fn unified(path: &Path, old: &str, new: &str) -> String {
    let (old, new, name) = (lines(old), lines(new), header_name(path));
    let diff = TextDiff::configure().timeout(PATIENCE).newline_terminated(true).diff_slices(&old, &new);
    diff.unified_diff().header(&name, &name).to_string()
}

/// Each run of lines that differs, as its bytes in the old text and what the new one has there.
pub fn changes<'a>(old: &str, new: &'a str) -> Vec<(Range<usize>, &'a str)> {
    let (old_lines, new_lines) = (lines(old), lines(new));
    let diff = TextDiff::configure().timeout(PATIENCE).diff_slices(&old_lines, &new_lines);
    let (mut changes, mut in_old, mut in_new) = (Vec::new(), 0, 0);
    for (tag, removed, added) in diff.ops().iter().map(|operation| operation.as_tag_tuple()) {
        let length = |lines: &[&str]| lines.iter().map(|line| line.len()).sum::<usize>();
        let (old_end, new_end) = (in_old + length(&old_lines[removed]), in_new + length(&new_lines[added]));
        changes.extend((tag != DiffTag::Equal).then(|| (in_old..old_end, &new[in_new..new_end])));
        (in_old, in_new) = (old_end, new_end);
    }
    changes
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
