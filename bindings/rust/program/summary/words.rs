//! Looks for names in text that has no proper tree.

/// The first place of a word that is not part of a longer name.
pub fn find_word(text: &str, word: &str) -> Option<usize> {
    let continues = |letter: char| letter.is_ascii_alphanumeric() || matches!(letter, '_' | '\'');
    let stands_alone =
        |&start: &usize| !text[..start].ends_with(continues) && !text[start + word.len()..].starts_with(continues);
    text.match_indices(word).map(|(start, _)| start).find(stands_alone)
}

/// Whether code with a syntax error may be meant to declare a name, or to import it.
pub fn may_hide(broken: &str, name: &str) -> bool {
    may_hold_name(broken, name) || find_word(broken, "import").is_some()
}

/// A generated name differs from its source by a capital or by `is-`.
pub fn may_hold_name(broken: &str, name: &str) -> bool {
    let last_part = name.trim_end_matches(')').rsplit(['/', '(']).find(|part| !part.is_empty()).unwrap_or(name);
    let source = last_part.strip_prefix("is-").unwrap_or(last_part);
    if !source.starts_with(char::is_alphabetic) {
        return broken.contains(source);
    }
    find_word(&broken.to_ascii_lowercase(), &source.to_ascii_lowercase()).is_some()
}
