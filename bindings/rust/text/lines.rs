//! The line around an offset.

// Most of these questions come from `check`.
#![cfg_attr(not(feature = "check"), allow(dead_code))]

use super::blanked;

pub fn line_start(text: &str, offset: usize) -> usize {
    text[..offset].rfind('\n').map_or(0, |end| end + 1)
}

/// Before its line break.
pub fn line_end(text: &str, offset: usize) -> usize {
    let rest = &text[offset..];
    offset + rest[..rest.find('\n').unwrap_or(rest.len())].trim_end_matches('\r').len()
}

/// After its line break.
pub fn next_line_start(text: &str, offset: usize) -> usize {
    text[offset..].find('\n').map_or(text.len(), |length| offset + length + 1)
}

/// Whether a character can stand before the first lexeme of a line.
pub fn is_indentation(character: char) -> bool {
    matches!(character, ' ' | '\t' | '\u{FEFF}') || blanked::is_padding(character)
}

pub fn starts_line(text: &str, offset: usize) -> bool {
    matches!(text[..offset].trim_end_matches(is_indentation).chars().next_back(), None | Some('\n'))
}
