//! Makes source text safe to print.

use std::borrow::Cow;

/// Whether a character reorders the text around it, so that code can look like other code.
pub(crate) fn is_bidirectional_control(character: char) -> bool {
    matches!(character, '\u{200E}' | '\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

/// Whether a terminal would obey a character, other than a tab or line break, and not show it.
pub fn is_obeyed(character: char) -> bool {
    (character.is_control() && character != '\n' && character != '\t') || is_bidirectional_control(character)
}

/// Replaces each character that a terminal would obey with one that it shows. Tabs and line breaks stay.
///
/// ```
/// assert_eq!(tree_sitter_koka::terminal::printable("\x1B[2J"), "␛[2J");
/// ```
pub fn printable(text: &str) -> Cow<'_, str> {
    if !text.contains(is_obeyed) {
        return text.into();
    }
    let picture = |c: char| match c {
        _ if !is_obeyed(c) => c,
        '\0'..' ' => char::from_u32(0x2400 + u32::from(c)).unwrap_or(char::REPLACEMENT_CHARACTER),
        '\x7F' => '␡',
        _ => char::REPLACEMENT_CHARACTER,
    };
    text.replace("\r\n", "\n").chars().map(picture).collect()
}
